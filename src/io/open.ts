import { InputError } from '../core/errors.ts';
import type { Domain } from '../experiment/domain.ts';
import { readExperiment } from '../experiment/json.ts';
import { LIMITS } from '../experiment/limits.ts';
import { readLink } from '../experiment/link.ts';
import type { Experiment } from '../experiment/schema.ts';
import { readGmsh } from './gmsh.ts';
import { decodeText } from './text.ts';
import { readVertexList } from './vertex-list.ts';

const isLink = (text: string): boolean => /^\s*<?(https?:\/\/|#?(domain|z|title|note|(lesson|view)\.\w+)=)/i.test(text);

/** An experiment saved as JSON, or as its link. */
export function readExperimentFile(bytes: Uint8Array): Experiment {
  const text = decodeText(bytes, { wordsMatter: true });
  return isLink(text) ? readLink(text) : readExperiment(text);
}

const startOf = (bytes: Uint8Array): string =>
  String.fromCharCode(...bytes.subarray(0, 200).filter((byte) => byte > 0 && byte < 127));

/** The plate in a Gmsh file or a list of vertices, told apart by their contents. */
export function readDomainFile(bytes: Uint8Array): Domain {
  if (startOf(bytes).trimStart().startsWith('$')) return readGmsh(bytes);
  const text = decodeText(bytes);
  if (/\b(Point|Rectangle|Disk|SetFactory)\s*\(/.test(text)) {
    throw new InputError('This is a Gmsh script, not a mesh. Run "gmsh -2" on it, and open the .msh file.');
  }
  return readVertexList(text);
}

/** Whatever a file that is opened or dropped holds: a whole experiment, or only a plate. */
export function openFile(bytes: Uint8Array): { experiment: Experiment } | { domain: Domain } {
  if (bytes.length > LIMITS.meshFileBytes)
    throw new InputError(`A file may have at most ${LIMITS.meshFileBytes} bytes.`);
  const start = startOf(bytes);
  return /^\s*\{\s*["}]/.test(start) || isLink(start)
    ? { experiment: readExperimentFile(bytes) }
    : { domain: readDomainFile(bytes) };
}
