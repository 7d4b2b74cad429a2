import { SolveError } from '../errors.ts';
import { type Analysis, analyse, panelLength, strips, triangleLength } from './analysis.ts';
import { asIntegers, type Workspace } from './kernels/workspace.ts';
import type { SparseMatrix } from './sparse.ts';

/** Asks for A − by · matrix in place of A. The two must share their pattern. */
export interface Shift {
  by: number;
  matrix: SparseMatrix;
}

type FrontArrays = 'panels' | 'stacks' | 'scratch' | 'places' | 'inverses';

/** The kernels read one tile past the end of a panel, and write one past the scratch panel. */
export const TILE = 16;

export function frontLengths(analysis: Analysis, panels: number): Record<FrontArrays, number> {
  return {
    panels: panels + TILE,
    stacks: analysis.stackLength,
    scratch: analysis.largestPanel + TILE,
    places: Math.ceil(analysis.mostRows / 2),
    inverses: analysis.order.length,
  };
}

/** The multifrontal elimination. Unless the panels are kept, each overwrites the one before. Returns the inertia. */
export function eliminate(
  matrix: SparseMatrix,
  shift: Shift | undefined,
  workspace: Workspace<FrontArrays>,
  keep: boolean,
): number {
  if (shift && shift.matrix.pattern !== matrix.pattern) throw new Error('A shift must share the pattern.');
  const analysis = analyse(matrix.pattern);
  const { order, position, count, firstPivot, rowsFrom, rowCount, rowIndex, lastChild, elderSibling, updateAt } =
    analysis;
  const { mostPivots, mostRows } = analysis;
  const { rowStart, columnIndex } = matrix.pattern;
  const { values } = matrix;
  const by = shift?.by ?? 0;
  const shifting = (shift?.matrix ?? matrix).values;
  const { clear, extendAdd, factorFront } = workspace.kernels;
  const { panels, stacks, scratch, inverses } = workspace.arrays;
  const places = asIntegers(workspace.arrays.places);
  const [panelsAt, stacksAt, placesAt] = [panels.byteOffset, stacks.byteOffset, places.byteOffset];
  const [scratchAt, inversesAt] = [scratch.byteOffset, inverses.byteOffset];
  // For each row of the current front, its place there; for each place, where its entries start in the panel.
  const placeOf = new Int32Array(order.length);
  const entriesOf = new Int32Array(mostPivots + mostRows + 4);

  /** Starts a front's panel at `panel` with the matrix's own entries. */
  function fillPanel(s: number, panel: number): void {
    const first = firstPivot[s];
    const pivots = firstPivot[s + 1] - first;
    const padded = 4 * strips(pivots);
    for (let i = 0; i < pivots; i++) {
      placeOf[first + i] = i;
      entriesOf[i] = panel + triangleLength(i >> 2) + (i & 3);
    }
    for (
      let i = 0, below = panel + triangleLength(padded >> 2), from = rowsFrom[s], rows = rowCount[s];
      i < rows;
      i++
    ) {
      placeOf[rowIndex[from + i]] = padded + i;
      entriesOf[padded + i] = below + (i & ~3) * pivots + (i & 3);
    }
    for (let j = 0; j < pivots; j++) {
      const column = order[first + j];
      for (let at = rowStart[column], end = rowStart[column + 1]; at < end; at++) {
        const row = position[columnIndex[at]];
        if (row >= first + j) panels[entriesOf[placeOf[row]] + 4 * j] = values[at] - by * shifting[at];
      }
    }
  }

  /** Returns the panel's length. */
  function eliminateFront(s: number, panel: number): number {
    const pivots = firstPivot[s + 1] - firstPivot[s];
    const length = panelLength(pivots, rowCount[s]);
    const panelAt = panelsAt + 8 * panel;
    const update = stacksAt + 8 * updateAt[s];
    if (!keep) clear(panelAt, length);
    clear(update, triangleLength(strips(rowCount[s])));
    fillPanel(s, panel);
    for (let child = lastChild[s]; child >= 0; child = elderSibling[child]) {
      const rows = rowCount[child];
      for (let i = 0, from = rowsFrom[child]; i < rows; i++) places[i] = placeOf[rowIndex[from + i]];
      extendAdd(stacksAt + 8 * updateAt[child], rows, placesAt, panelAt, pivots, update);
    }
    factorFront(panelAt, pivots, rowCount[s], update, scratchAt, inversesAt + 8 * firstPivot[s]);
    return length;
  }

  for (let s = 0, panel = 0; s < count; s++) {
    const length = eliminateFront(s, panel);
    if (keep) panel += length;
  }

  let negatives = 0;
  for (let k = 0; k < inverses.length; k++) {
    if (!Number.isFinite(inverses[k]))
      throw new SolveError('The matrix is singular: its factorisation met a zero pivot.');
    if (inverses[k] < 0) negatives++;
  }
  return negatives;
}
