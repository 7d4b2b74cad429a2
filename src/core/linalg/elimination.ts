import { SolveError } from '../errors.ts';
import { type Analysis, analyse } from './analysis.ts';
import { addressesOf, asIntegers, type Workspace } from './kernels/workspace.ts';
import type { SparseMatrix } from './sparse.ts';
import { copyUpper } from './upper.ts';

/** Asks for A − by · matrix in place of A. The two must share their pattern. */
export interface Shift {
  by: number;
  matrix: SparseMatrix;
}

type TableArrays = 'table' | 'rows';
type BatchArrays = 'start' | 'index' | 'values' | 'shifting';
type FrontArrays = BatchArrays | 'panels' | 'stacks' | 'scratch' | 'places' | 'targets' | 'inverses';

/** The kernels read one tile past the end of a panel, and write one past the scratch panel. */
export const TILE = 16;
/** The integers in a supernode's record; see `kernels/assembly/supernode.ts`. */
export const RECORD = 7;
/** The matrix passes to the kernels in batches of about this many entries, which stay in the cache. */
const BATCH = 4096;

export function tableLengths({ count, rowIndex }: Analysis): Record<TableArrays, number> {
  return { table: Math.ceil((RECORD * count) / 2), rows: rowIndex.length / 2 };
}

export function writeTable(analysis: Analysis, arrays: Workspace<TableArrays>['arrays']): void {
  const { count, firstPivot, rowsFrom, rowCount, lastChild, elderSibling, updateAt } = analysis;
  const table = asIntegers(arrays.table);
  asIntegers(arrays.rows).set(analysis.rowIndex);
  for (let s = 0, at = 0, rowsAt = arrays.rows.byteOffset; s < count; s++) {
    table[at++] = firstPivot[s];
    table[at++] = firstPivot[s + 1] - firstPivot[s];
    table[at++] = rowsAt + 4 * rowsFrom[s];
    table[at++] = rowCount[s];
    table[at++] = lastChild[s];
    table[at++] = elderSibling[s];
    table[at++] = updateAt[s];
  }
}

/** The room for an elimination that keeps no panel. */
export function frontLengths(analysis: Analysis): Record<FrontArrays, number> {
  const { largestPanel, order, mostEntries, mostPivots } = analysis;
  return {
    panels: largestPanel + TILE,
    stacks: analysis.stackLength,
    scratch: largestPanel + TILE,
    places: order.length,
    targets: analysis.mostRows + 4,
    inverses: order.length,
    start: BATCH + mostPivots,
    index: BATCH + mostEntries,
    values: BATCH + mostEntries,
    shifting: BATCH + mostEntries,
  };
}

function negativePivots(inverses: Float64Array): number {
  let negatives = 0;
  for (let k = 0; k < inverses.length; k++) {
    if (!Number.isFinite(inverses[k]))
      throw new SolveError('The matrix is singular: its factorisation met a zero pivot.');
    if (inverses[k] < 0) negatives++;
  }
  return negatives;
}

/** The multifrontal elimination, in a workspace whose table is written. Returns the inertia. */
export function eliminate(
  matrix: SparseMatrix,
  shift: Shift | undefined,
  { kernels, arrays }: Workspace<FrontArrays | 'table'>,
  keep: boolean,
): number {
  if (shift && shift.matrix.pattern !== matrix.pattern) throw new Error('A shift must share the pattern.');
  const { count, firstPivot, upper } = analyse(matrix.pattern);
  const { rowStart, columnIndex } = upper;
  const [start, index] = [asIntegers(arrays.start), asIntegers(arrays.index)];
  const at = addressesOf(arrays);
  const shifting = shift ? at.shifting : at.values;
  kernels.beginElimination(at.table, at.stacks, at.scratch, at.inverses, at.places, at.targets);
  for (let from = 0, to = 0, panel = at.panels; from < count; from = to) {
    const first = rowStart[firstPivot[from]];
    while (to < count && rowStart[firstPivot[to]] - first < BATCH && firstPivot[to] - firstPivot[from] < BATCH) to++;
    const end = rowStart[firstPivot[to]];
    start.set(rowStart.subarray(firstPivot[from], firstPivot[to] + 1));
    index.set(columnIndex.subarray(first, end));
    copyUpper(upper, matrix.values, first, end, arrays.values);
    if (shift) copyUpper(upper, shift.matrix.values, first, end, arrays.shifting);
    panel = kernels.eliminateFronts(from, to, panel, keep, at.start, at.index, at.values, shifting, shift?.by ?? 0);
  }
  return negativePivots(arrays.inverses);
}
