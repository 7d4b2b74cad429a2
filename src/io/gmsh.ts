import { InputError } from '../core/errors.ts';
import { usedVertices } from '../core/mesh/imported.ts';
import { frameAround, type Point } from '../core/mesh/outline.ts';
import { listOf, quoted } from '../core/wording.ts';
import { type Domain, domainSchema, geometryOf } from '../experiment/domain.ts';
import { checked } from '../experiment/issues.ts';
import { LIMITS } from '../experiment/limits.ts';
import type { Experiment } from '../experiment/schema.ts';
import { supportsOf } from '../experiment/supports.ts';
import { damagedMesh } from './gmsh-cursor.ts';
import { type GmshContents, readSections } from './gmsh-sections.ts';
import { decodeText } from './text.ts';

export type MeshDomain = Extract<Domain, { shape: 'mesh' }>;

const keyOf = (tags: number[]): string => String(tags.toSorted((a, b) => a - b));

/** Format 2.2 lists a cell once for each of its physical groups. */
function distinctCells({ elements }: GmshContents): number[][] {
  const cells = elements.flatMap(({ corners }) => (corners.length > 2 ? [corners] : []));
  if (cells.length === 0) {
    throw new InputError(
      'This mesh has no surface: it holds no triangle or quadrilateral. Mesh it with "gmsh -2", and put the surface into a Physical Surface or save all elements ("-save_all").',
    );
  }
  return [...new Map(cells.map((cell) => [keyOf(cell), cell])).values()];
}

function flatPoints(tags: number[], { nodes }: GmshContents): Point[] {
  const places = tags.map((tag) => {
    const place = nodes.get(tag);
    if (!place?.every(Number.isFinite)) throw damagedMesh(`a cell uses node ${tag}, which has no coordinates`);
    return place;
  });
  const points = places.map(([x, y]): Point => [x, y]);
  const { size } = frameAround(points);
  const lifted = places.find(([, , z]) => Math.abs(z - places[0][2]) > 1e-6 * size);
  if (lifted) {
    throw new InputError(
      `A plate must lie in a plane z = constant, but this mesh has z = ${places[0][2]} and ${lifted[2]}.`,
    );
  }
  return points;
}

/** The boundary edges of each physical group of curves. A group without a name is called by its number. */
function namedEdges(cells: number[][], { elements, names }: GmshContents): Map<string, number[][]> {
  const lines = elements.filter(({ corners }) => corners.length === 2);
  const onLines = new Set(lines.flatMap(({ corners }) => corners));
  const uses = new Map<string, number>();
  for (const cell of cells) {
    for (const [k, from] of cell.entries()) {
      const key = onLines.has(from) && keyOf([from, cell[(k + 1) % cell.length]]);
      if (key) uses.set(key, (uses.get(key) ?? 0) + 1);
    }
  }
  const named = new Map<string, number[][]>();
  for (const { corners, groups } of lines) {
    for (const group of uses.get(keyOf(corners)) === 1 ? groups : []) {
      const name = names.get(group) ?? String(group);
      if (!named.has(name)) named.set(name, []);
      named.get(name)?.push(corners);
    }
  }
  return named;
}

/** The plate in a Gmsh file, with the physical groups on its boundary as named sides. */
export function readGmsh(bytes: Uint8Array): MeshDomain {
  if (bytes.length > LIMITS.meshFileBytes) {
    throw new InputError(`A Gmsh file may have at most ${LIMITS.meshFileBytes} bytes.`);
  }
  const isBinary = /^\$MeshFormat\s+\S+ 1 /.test(String.fromCharCode(...bytes.subarray(0, 40)));
  const contents = readSections(isBinary ? bytes : new TextEncoder().encode(decodeText(bytes)));
  const cells = distinctCells(contents);
  const tags = usedVertices(cells);
  if (cells.length > LIMITS.meshCells || tags.length > LIMITS.meshPoints) {
    throw new InputError(
      `A mesh may have at most ${LIMITS.meshCells} cells and ${LIMITS.meshPoints} vertices, not ${cells.length} and ${tags.length}. Import a coarser one, and raise the level.`,
    );
  }
  const numbers = new Map(tags.map((tag, number) => [tag, number]));
  const renumbered = (lists: number[][]): unknown => lists.map((list) => list.map((tag) => numbers.get(tag)));
  return checked(domainSchema, {
    shape: 'mesh',
    points: flatPoints(tags, contents),
    cells: renumbered(cells),
    sides: Object.fromEntries([...namedEdges(cells, contents)].map(([name, edges]) => [name, renumbered(edges)])),
  }) as MeshDomain;
}

/** Which support each named side of a mesh gets, and which the sides without a name, as one sentence. */
export function describeSupports({ domain, edges }: Experiment): string {
  const geometry = geometryOf(domain);
  const holders = new Map<string, Set<string>>();
  for (const [side, support] of supportsOf(edges, geometry).entries()) {
    const names = geometry.sideNames?.[side].map(quoted) ?? [];
    const holder = names.length > 0 ? names.join(' + ') : 'sides without a name';
    holders.set(holder, (holders.get(holder) ?? new Set<string>()).add(support));
  }
  return `Supports: ${[...holders].map(([holder, supports]) => `${holder}: ${listOf([...supports], 'and')}`).join('; ')}.`;
}
