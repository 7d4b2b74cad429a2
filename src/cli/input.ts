import { accessSync, closeSync, constants, existsSync, openSync, readSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { InputError } from '../core/errors.ts';
import { LIMITS } from '../experiment/limits.ts';
import { readLink } from '../experiment/link.ts';
import { type Experiment, parseExperiment } from '../experiment/schema.ts';
import { OTHER_SIDES } from '../experiment/supports.ts';
import { describeSupports } from '../io/gmsh.ts';
import { readDomainFile, readExperimentFile } from '../io/open.ts';
import type { Arguments, Flag } from './command.ts';

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

function fileFault(verb: string, path: string, error: unknown, reasons = REASONS): InputError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new InputError(`Cannot ${verb} ${path}: ${reasons[code] ?? message}.`);
}

/** A file's bytes; `-` is standard input. It reads in pieces, so that an endless stream is refused too. */
export function readBytes(path: string, mostBytes: number): Buffer {
  try {
    const file = path === '-' ? 0 : openSync(path, 'r');
    const pieces: Buffer[] = [];
    const piece = Buffer.alloc(1 << 16);
    for (let total = 0, count = readSync(file, piece); count > 0; count = readSync(file, piece)) {
      total += count;
      if (total > mostBytes) throw new Error(`it has more than ${mostBytes} bytes`);
      pieces.push(Buffer.from(piece.subarray(0, count)));
    }
    if (file !== 0) closeSync(file);
    return Buffer.concat(pieces);
  } catch (error) {
    throw fileFault('read', path, error);
  }
}

/** Refuses, before any solving, a file that could not be written. */
export function checkWritable(path: string): void {
  try {
    if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) throw new Error(REASONS.EISDIR);
    accessSync(existsSync(path) ? path : dirname(path), constants.W_OK);
  } catch (error) {
    throw fileFault('write', path, error, { ...REASONS, ENOENT: 'there is no such folder' });
  }
}

export function loadExperiment(fileOrLink: string): Experiment {
  const isLink = /https?:\/\/|[#=]/.test(fileOrLink) && !existsSync(fileOrLink);
  // UTF-16 takes two bytes for each character.
  return isLink ? readLink(fileOrLink) : readExperimentFile(readBytes(fileOrLink, 2 * LIMITS.experimentCharacters));
}

export const PLATE_FLAGS: Record<string, Flag> = {
  mesh: { value: 'FILE.msh', help: 'Replace the domain by a Gmsh mesh, or by a list of vertices' },
  edges: { value: 'SUPPORTS', help: 'Replace the supports: clamped, or by name: left=clamped,default=free' },
};

function edgesOf(text: string): unknown {
  const entries = text.split(',').map((entry) => entry.trim());
  if (!text.includes('=')) return entries.length > 1 ? entries : entries[0];
  return Object.fromEntries(
    entries.map((entry) => /^(.*?)\s*=\s*([^=]*)$/s.exec(entry)?.slice(1) ?? [OTHER_SIDES, entry]),
  );
}

/** The experiment that a command names, with what the flags replace in it. */
export function experimentOf({ operand = '', flags }: Arguments): Experiment {
  const loaded = loadExperiment(operand);
  if (flags.mesh === undefined && flags.edges === undefined) return loaded;
  const experiment = parseExperiment({
    ...loaded,
    domain:
      typeof flags.mesh === 'string' ? readDomainFile(readBytes(flags.mesh, LIMITS.meshFileBytes)) : loaded.domain,
    edges: typeof flags.edges === 'string' ? edgesOf(flags.edges) : loaded.edges,
  });
  if (experiment.domain.shape === 'mesh') console.error(describeSupports(experiment));
  return experiment;
}
