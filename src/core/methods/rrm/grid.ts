import { InputError } from '../../errors.ts';
import { cellCount, type Mesh, vertexAt, verticesOf } from '../../mesh/mesh.ts';

/** A mesh of rectangles as a tensor grid with a mask. Cell (i, j) has vertex (i, j) at its lower left. */
export interface TensorGrid {
  /** The widths of the columns, and the heights of the rows. */
  steps: [number[], number[]];
  /** i, j of each cell. */
  places: [number, number][];
  /** −1 outside the plate. */
  cellAt(i: number, j: number): number;
  /** How many of the four cells around a vertex belong to the plate: 4 inside, 3 at a re-entrant corner. */
  cellsAround(i: number, j: number): number;
}

export function tensorGridOf(mesh: Mesh): TensorGrid {
  const keyOf = (coordinate: number): number => Math.round(1e11 * coordinate);
  const axes = [0, 1].map((axis) => {
    const lines = new Map<number, number>();
    for (let at = axis; at < mesh.points.length; at += 2) lines.set(keyOf(mesh.points[at]), mesh.points[at]);
    const sorted = [...lines.values()].sort((a, b) => a - b);
    return {
      steps: sorted.slice(1).map((line, k) => line - sorted[k]),
      ranks: new Map(sorted.map((line, k) => [keyOf(line), k])),
    };
  });
  const [columns, rows] = axes.map(({ steps }) => steps.length);
  const cells = new Int32Array(columns * rows).fill(-1);
  const places = Array.from({ length: cellCount(mesh) }, (_, cell): [number, number] => {
    const [[i, j], far] = [0, 2].map((k) =>
      vertexAt(mesh, verticesOf(mesh, cell)[k]).map((value, axis) => axes[axis].ranks.get(keyOf(value)) as number),
    );
    if (far[0] !== i + 1 || far[1] !== j + 1)
      throw new InputError('The reduced rectangular element needs a mesh whose lines run right across the plate.', {
        key: 'mesh',
      });
    cells[j * columns + i] = cell;
    return [i, j];
  });
  const cellAt = (i: number, j: number): number =>
    i < 0 || j < 0 || i >= columns || j >= rows ? -1 : cells[j * columns + i];
  return {
    steps: [axes[0].steps, axes[1].steps],
    places,
    cellAt,
    cellsAround: (i, j) =>
      +(cellAt(i, j) >= 0) + +(cellAt(i - 1, j) >= 0) + +(cellAt(i, j - 1) >= 0) + +(cellAt(i - 1, j - 1) >= 0),
  };
}
