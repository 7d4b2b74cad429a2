import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { readFile, realpath } from 'node:fs/promises';
import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InputError } from '../core/errors.ts';
import { quoted } from '../core/wording.ts';
import type { Command } from './command.ts';

export const HOST = '127.0.0.1';
export const DEFAULT_PORT = 4173;

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.webmanifest': 'application/manifest+json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
  '.woff': 'font/woff',
  '.ttf': 'font/ttf',
};

async function respond(root: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
  if (request.method !== 'GET' && request.method !== 'HEAD') {
    response.writeHead(405, { allow: 'GET, HEAD' }).end();
    return;
  }
  try {
    const path = decodeURIComponent((request.url ?? '/').replace(/\?.*/s, ''));
    const file = await realpath(join(root, path.endsWith('/') ? `${path}index.html` : path));
    if (!file.startsWith(root + sep)) throw new Error('Outside the page.');
    const body = await readFile(file);
    const type = TYPES[extname(file)] ?? 'application/octet-stream';
    response.writeHead(200, { 'content-type': type, 'cache-control': 'no-cache', 'x-content-type-options': 'nosniff' });
    response.end(body);
  } catch {
    response.writeHead(404, { 'content-type': 'text/plain' }).end('Not found');
  }
}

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
    const root = await realpath(page);
    const { createServer } = await import('node:http');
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
