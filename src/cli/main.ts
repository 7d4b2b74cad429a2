import { version } from '../../package.json';
import { InputError } from '../core/errors.ts';
import { quoted, suggestion } from '../core/wording.ts';
import { type Command, helpOf, readArguments, usageOf } from './command.ts';
import { linkCommand } from './link.ts';
import { runCommand } from './run.ts';
import { serveCommand } from './serve.ts';
import { verifyCommand } from './verify.ts';

const commands: Command[] = [serveCommand, runCommand, linkCommand, verifyCommand];

function overview(): string {
  return [
    'Platelab: a finite element playground for thin plates.',
    '',
    ...commands.flatMap((command) => [`  ${usageOf(command)}`, `      ${command.summary}`]),
    '',
    'With no command it serves the page. Exit status: 0 done, 1 failed, 2 refused input.',
  ].join('\n');
}

/** Left to end by itself, Node would first finish compiling and collecting garbage. */
function exitOnceWritten(status: number): void {
  process.stdout.write('', () => process.stderr.write('', () => process.exit(status)));
}

async function main(args: string[]): Promise<number> {
  const isNamed = args.length > 0 && !args[0].startsWith('-');
  const command = isNamed ? commands.find(({ name }) => name === args[0]) : serveCommand;
  if (!command) {
    const names = commands.map(({ name }) => name);
    throw new InputError(`There is no command ${quoted(args[0])}. ${suggestion(args[0], names)}`);
  }
  if (args.includes('--version')) console.log(version);
  else if (args.includes('--help') || args.includes('-h')) console.log(isNamed ? helpOf(command) : overview());
  else {
    const status = (await command.run(readArguments(command, args.slice(isNamed ? 1 : 0)))) ?? 0;
    if (command !== serveCommand) exitOnceWritten(status);
    return status;
  }
  return 0;
}

// A reader that stops early, such as `head`, is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));

main(process.argv.slice(2)).then(
  (status) => {
    process.exitCode = status;
  },
  (error: unknown) => {
    console.error(`platelab: ${error instanceof Error ? error.message : error}`);
    process.exitCode = error instanceof InputError ? 2 : 1;
  },
);
