import { accessSync, closeSync, constants, existsSync, openSync, readSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { InputError } from '../core/errors.ts';
import { quoted } from '../core/wording.ts';
import { LIMITS } from '../experiment/limits.ts';
import { readLink } from '../experiment/link.ts';
import { type Experiment, openStep, parseExperiment } from '../experiment/schema.ts';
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
function readBytes(path: string, mostBytes: number): Buffer {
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

function loadExperiment(fileOrLink: string): Experiment {
  const isLink = /https?:\/\/|[#=]/.test(fileOrLink) && !existsSync(fileOrLink);
  // UTF-16 takes two bytes for each character.
  return isLink ? readLink(fileOrLink) : readExperimentFile(readBytes(fileOrLink, 2 * LIMITS.experimentCharacters));
}

export const PLATE_FLAGS: Record<string, Flag> = {
  step: { value: 'N', help: 'Of a lesson, take this step' },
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

/** The experiment itself; or, of a lesson, the step that is asked for or open. */
function atStep(experiment: Experiment, wanted: Arguments['flags'][string]): Experiment {
  const { lesson } = experiment;
  if (wanted !== undefined && !lesson) throw new InputError('--step needs a lesson, but this is a single experiment.');
  if (!lesson) return experiment;
  if (wanted !== undefined && !/^\d+$/.test(String(wanted))) {
    throw new InputError(`--step must be a whole number, not ${quoted(String(wanted))}.`);
  }
  const step = Number(wanted ?? lesson.step);
  const chosen = wanted === undefined ? experiment : openStep({ ...lesson, step });
  console.error(`This is a lesson: taking step ${step} of ${lesson.steps.length}. Choose another with --step.`);
  return chosen;
}

/** The experiment that a command names, with what the flags replace in it. */
export function experimentOf({ operand = '', flags }: Arguments): Experiment {
  const loaded = atStep(loadExperiment(operand), flags.step);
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
