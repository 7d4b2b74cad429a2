import { once } from 'node:events';
import { existsSync, realpathSync } from 'node:fs';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InputError } from '../core/errors.ts';
import { quoted } from '../core/wording.ts';
import type { Command } from './command.ts';

export const HOST = '127.0.0.1';
export const DEFAULT_PORT = 4173;

async function listen(server: Server, port: number): Promise<boolean> {
  try {
    await once(server.listen(port, HOST), 'listening');
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EADDRINUSE') return false;
    throw error;
  }
}

export const serveCommand: Command = {
  name: 'serve',
  summary: 'Serves the page on this machine and prints its address.',
  flags: { port: { value: 'N', help: `The port (${DEFAULT_PORT}, or any free one if that is taken)` } },
  async run({ flags }) {
    const port = String(flags.port ?? DEFAULT_PORT);
    if (!/^\d+$/.test(port) || Number(port) > 65_535)
      throw new InputError(`--port must be a number up to 65535, not ${quoted(port)}.`);
    const page = fileURLToPath(new URL('../page', import.meta.url));
    if (!existsSync(join(page, 'index.html'))) throw new Error('The page has not been built. Run "npm run build".');
    const root = realpathSync.native(page);
    const { createServer } = await import('node:http');
    const { respond } = await import('./page-files.ts');
    const server = createServer((request, response) => void respond(root, request, response));
    if (!(await listen(server, Number(port)))) {
      if (flags.port) throw new Error(`Port ${port} is in use. Choose another with --port.`);
      await listen(server, 0);
    }
    console.log(`http://${HOST}:${(server.address() as AddressInfo).port}/`);
    console.error('Platelab is running at this address. Press Ctrl+C to stop.');
    return 0;
  },
};
