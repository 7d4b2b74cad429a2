import type { TensorGrid } from './grid.ts';

/**
 * A function of the space, cell by cell, in Wilson's form: the values at the lower left, lower right, upper left and
 * upper right vertices, then the amounts of the bubbles s(1 − s) and t(1 − t).
 */
export type Pieces = Map<number, number[]>;

type Axis = 0 | 1;

function pieceOf(pieces: Pieces, cell: number): number[] {
  return pieces.get(cell) ?? (pieces.set(cell, [0, 0, 0, 0, 0, 0]).get(cell) as number[]);
}

/**
 * Finds the bubbles along one row (axis 0) or column from the vertex values, so that the mean slope σ is continuous:
 * q = σL − Δw and σ′ = 2Δw/L − σ, where Δw is the rise across the cell. A slope that is left over after the cell
 * `last` runs on to the boundary, as a tail of alternating bubbles.
 */
function march(
  { steps, cellAt }: TensorGrid,
  pieces: Pieces,
  axis: Axis,
  line: number,
  from: number,
  last: number,
  σ = 0,
): void {
  const step = last >= from ? 1 : -1;
  for (let k = from; ; k += step) {
    const cell = axis === 0 ? cellAt(k, line) : cellAt(line, k);
    const isBeyond = (k - last) * step > 0;
    if (isBeyond && (cell < 0 || Math.abs(σ * steps[axis][k]) < 1e-10)) return;
    if (cell < 0) {
      σ = 0;
      continue;
    }
    const piece = pieceOf(pieces, cell);
    const rise = (step * (piece[3] - piece[0] + (axis === 0 ? 1 : -1) * (piece[1] - piece[2]))) / 2;
    piece[4 + axis] = σ * steps[axis][k] - rise;
    σ = (2 * rise) / steps[axis][k] - σ;
  }
}

/** The function of cell (i, j): at its inner vertices the product of two quadratic B-splines, and zero at all others. */
export function cellFunction(grid: TensorGrid, i: number, j: number): Pieces {
  const { steps, cellAt, cellsAround } = grid;
  const spline = (axis: Axis, k: number, end: number): number => {
    const neighbour = steps[axis][k - 1 + 2 * end];
    return neighbour / (neighbour + steps[axis][k]);
  };
  const pieces: Pieces = new Map();
  // Inner vertices on the high side of the cell less those on the low side, and the lines that they touch.
  const lean = [0, 0];
  const lines = [new Set<number>(), new Set<number>()];
  for (let corner = 0; corner < 4; corner++) {
    const [α, β] = [corner & 1, corner >> 1];
    if (cellsAround(i + α, j + β) < 4) continue;
    const value = spline(0, i, α) * spline(1, j, β);
    for (let k = 0; k < 4; k++) pieceOf(pieces, cellAt(i + α - (k & 1), j + β - (k >> 1)))[k] = value;
    lean[0] += 2 * α - 1;
    lean[1] += 2 * β - 1;
    lines[0].add(j + β - 1).add(j + β);
    lines[1].add(i + α - 1).add(i + α);
  }
  for (const axis of [0, 1] as const) {
    const [middle, start] = [axis === 0 ? i : j, lean[axis] > 0 ? 1 : -1];
    for (const line of lines[axis]) march(grid, pieces, axis, line, middle + start, middle - start);
  }
  for (const [cell, piece] of pieces) if (piece.every((amount) => amount === 0)) pieces.delete(cell);
  return pieces;
}

/** Zero at every vertex: alternating bubbles along the row or the column that starts at cell (i, j). */
export function wave(grid: TensorGrid, axis: Axis, i: number, j: number): Pieces {
  const pieces: Pieces = new Map();
  const [from, line] = axis === 0 ? [i, j] : [j, i];
  march(grid, pieces, axis, line, from, from, 1 / grid.steps[axis][from]);
  return pieces;
}
