import { existsSync, readFileSync, statSync } from 'node:fs';
import { InputError } from '../core/errors.ts';
import { readExperiment } from '../experiment/json.ts';
import { LIMITS } from '../experiment/limits.ts';
import { readLink } from '../experiment/link.ts';
import type { Experiment } from '../experiment/schema.ts';

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

/** A file's bytes; `-` is standard input. */
export function readBytes(path: string, mostBytes: number): Buffer {
  try {
    if (path !== '-' && statSync(path).size > mostBytes) throw new Error(`it has more than ${mostBytes} bytes`);
    return readFileSync(path === '-' ? 0 : path);
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new InputError(`Cannot read ${path}: ${REASONS[code] ?? message}.`);
  }
}

export function loadExperiment(fileOrLink: string): Experiment {
  const isLink = /^https?:\/\/|[#=]/.test(fileOrLink) && !existsSync(fileOrLink);
  return isLink ? readLink(fileOrLink) : readExperiment(readBytes(fileOrLink, LIMITS.experimentCharacters).toString());
}
