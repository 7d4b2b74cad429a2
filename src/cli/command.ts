import { type ParseArgsConfig, parseArgs } from 'node:util';
import { InputError } from '../core/errors.ts';
import { quoted, suggestion } from '../core/wording.ts';

export interface Flag {
  /** The name of its value in the help; a flag without one is a switch. */
  value?: string;
  help: string;
}

export interface Arguments {
  operand?: string;
  flags: Record<string, string | true | undefined>;
}

export interface Command {
  name: string;
  /** As the help shows it: in square brackets if it may be left out. */
  operand?: string;
  summary: string;
  flags: Record<string, Flag>;
  /** Returns the exit status, 0 by default. */
  run(args: Arguments): Promise<number | undefined>;
}

const flagUsage = ([name, { value }]: [string, Flag]): string => (value ? `--${name} ${value}` : `--${name}`);

export function usageOf({ name, operand, flags }: Command): string {
  return ['platelab', name, operand ?? [], Object.entries(flags).map((flag) => `[${flagUsage(flag)}]`)]
    .flat()
    .join(' ');
}

export function helpOf(command: Command): string {
  const flags = Object.entries(command.flags).map((flag) => `  ${flagUsage(flag).padEnd(18)} ${flag[1].help}`);
  return [`Usage: ${usageOf(command)}`, '', command.summary, '', ...flags].join('\n');
}

export function readArguments(command: Command, args: string[]): Arguments {
  const options: ParseArgsConfig['options'] = {};
  for (const [name, { value }] of Object.entries(command.flags)) options[name] = { type: value ? 'string' : 'boolean' };
  const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true });
  const flags: Arguments['flags'] = {};
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    if (!Object.hasOwn(command.flags, token.name)) {
      const known = Object.keys(command.flags).map((name) => `--${name}`);
      throw new InputError(
        `"${command.name}" has no flag ${quoted(token.rawName)}. ${suggestion(token.rawName, known)}`,
      );
    }
    const { value } = command.flags[token.name];
    if ((value === undefined) !== (token.value === undefined)) {
      throw new InputError(value ? `${token.rawName} needs a value: ${value}.` : `${token.rawName} takes no value.`);
    }
    flags[token.name] = token.value ?? true;
  }
  const isRequired = command.operand !== undefined && !command.operand.startsWith('[');
  if (positionals.length > (command.operand ? 1 : 0) || (isRequired && positionals.length === 0)) {
    throw new InputError(`Usage: ${usageOf(command)}`);
  }
  return { operand: positionals[0], flags };
}
