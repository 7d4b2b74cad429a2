import { type SolidMesh, solidCellCount } from './solid-mesh.ts';

interface Tetrahedron {
  vertices: number[];
  tag: number;
  parent: number;
}

export const TETRAHEDRON_EDGES = [
  [0, 1],
  [0, 2],
  [0, 3],
  [1, 2],
  [1, 3],
  [2, 3],
];

/** More than any mesh has, so that two vertices make one key. */
const KEY_BASE = 2 ** 26;

/**
 * Maubach's bisection of the marked tetrahedra, and of every one that is left with a new vertex on an edge. Starting
 * from Kuhn's tetrahedra this ends in a conforming mesh, and only three shapes ever occur.
 */
export function bisectTetrahedra(mesh: SolidMesh, marked: Iterable<number>): SolidMesh {
  const points = [...mesh.points];
  const midpoints = new Map<number, number>();
  const keyOf = (a: number, b: number): number => Math.min(a, b) * KEY_BASE + Math.max(a, b);
  const halvesOf = ({ vertices, tag, parent }: Tetrahedron): Tetrahedron[] => {
    const [a, b] = [vertices[0], vertices[tag]];
    const middle =
      midpoints.get(keyOf(a, b)) ??
      points.push(...[0, 1, 2].map((axis) => (points[3 * a + axis] + points[3 * b + axis]) / 2)) / 3 - 1;
    midpoints.set(keyOf(a, b), middle);
    return [vertices.with(tag, middle), vertices.toSpliced(tag + 1, 0, middle).slice(1)].map((half) => ({
      vertices: half,
      tag: tag > 1 ? tag - 1 : 3,
      parent,
    }));
  };
  const hangs = ({ vertices }: Tetrahedron): boolean =>
    TETRAHEDRON_EDGES.some(([i, j]) => midpoints.has(keyOf(vertices[i], vertices[j])));

  const chosen = new Set(marked);
  let cells = Array.from({ length: solidCellCount(mesh) }, (_, parent): Tetrahedron[] => {
    const whole = {
      vertices: [...mesh.cellVertices.subarray(4 * parent, 4 * parent + 4)],
      tag: (mesh.tags as Uint8Array)[parent],
      parent,
    };
    return chosen.has(parent) ? halvesOf(whole) : [whole];
  }).flat();
  for (let before = 0; before < cells.length; ) {
    before = cells.length;
    cells = cells.flatMap((cell) => (hangs(cell) ? halvesOf(cell) : cell));
  }
  return {
    ...mesh,
    points: Float64Array.from(points),
    cellVertices: Int32Array.from(cells.flatMap(({ vertices }) => vertices)),
    tags: Uint8Array.from(cells, ({ tag }) => tag),
    parentCell: Int32Array.from(cells, ({ parent }) => parent),
  };
}
