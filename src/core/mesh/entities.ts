/** Cells that all have equally many vertices, in two or three dimensions. */
export interface Cells {
  dimension: 2 | 3;
  points: Float64Array;
  corners: number;
  cellVertices: Int32Array;
}

/** The edges or the faces of such cells. */
export interface Entities {
  count: number;
  /** [cell * perCell + local] */
  ofCell: Int32Array;
  /** The first and the second cell that meet each; for a facet the second is −1 on the boundary. */
  cells: Int32Array;
}

/** Numbers the entities that each cell has between the given local vertices. Three vertices identify any face. */
export function entitiesOf(
  { points, dimension, corners, cellVertices }: Cells,
  locals: readonly (readonly number[])[],
): Entities {
  const vertices = points.length / dimension;
  const ofCell = new Int32Array((cellVertices.length / corners) * locals.length);
  const cells = new Int32Array(2 * ofCell.length).fill(-1);
  // For each lowest vertex: the entities that it starts, as pairs of a key for the next two vertices and a number.
  const started = Array.from({ length: vertices }, (): number[] => []);
  let count = 0;
  for (let at = 0; at < ofCell.length; at++) {
    const cell = Math.floor(at / locals.length);
    const [lowest, second, third = 0] = locals[at % locals.length]
      .map((k) => cellVertices[corners * cell + k])
      .sort((a, b) => a - b);
    const key = -1 - (second * vertices + third);
    const found = started[lowest].indexOf(key);
    if (found < 0) started[lowest].push(key, count);
    ofCell[at] = found < 0 ? count++ : started[lowest][found + 1];
    cells[2 * ofCell[at] + (found < 0 ? 0 : 1)] = cell;
  }
  return { count, ofCell, cells: cells.subarray(0, 2 * count) };
}

/** Facet i of a simplex lies opposite its vertex i. */
export function facetLocals(dimension: number): number[][] {
  const all = Array.from({ length: dimension + 1 }, (_, k) => k);
  return all.map((opposite) => all.filter((k) => k !== opposite));
}

export function cornerPoints({ dimension, points, corners, cellVertices }: Cells, cell: number): number[][] {
  return Array.from(cellVertices.subarray(corners * cell, corners * (cell + 1)), (vertex) => [
    ...points.subarray(dimension * vertex, dimension * (vertex + 1)),
  ]);
}

/** Σ weights[k] · points[k] */
export function blend(points: readonly (readonly number[])[], weights: readonly number[]): number[] {
  return points[0].map((_, axis) => weights.reduce((sum, weight, k) => sum + weight * points[k][axis], 0));
}

export function cross(a: readonly number[], b: readonly number[]): number[] {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/** The area of a triangle in the plane, or the volume of a tetrahedron. */
export function simplexVolume([origin, ...others]: readonly (readonly number[])[]): number {
  const [a, b, c] = others.map((point) => point.map((value, axis) => value - origin[axis]));
  return c
    ? Math.abs(cross(a, b).reduce((sum, value, axis) => sum + value * c[axis], 0)) / 6
    : Math.abs(a[0] * b[1] - a[1] * b[0]) / 2;
}

export function diameterOf(points: readonly (readonly number[])[]): number {
  return Math.max(
    ...points.flatMap((a, k) => points.slice(0, k).map((b) => Math.hypot(...a.map((value, axis) => value - b[axis])))),
  );
}
