import { lazy } from '../lazy.ts';
import { type Analysis, panelLength } from './analysis.ts';
import { RECORD } from './elimination.ts';
import { addressesOf, asIntegers, type Workspace } from './kernels/workspace.ts';
import type { SparseMatrix } from './sparse.ts';
import type { Upper } from './upper.ts';

type HalfArrays = 'halfStart' | 'halfIndex' | 'halfValues';
export type ReducedArrays = HalfArrays | 'panels' | 'roots' | 'table' | 'x' | 'spare';

/** A part of the factor of this many doubles stays in the cache. */
const CACHED = 2 ** 15;

/** Room for half of a symmetric matrix. It takes no memory until it is written. */
export function halfLengths({ upper }: Analysis): Record<HalfArrays, number> {
  const [rows, entries] = [upper.rows, upper.columnIndex.length];
  return { halfStart: (rows >> 1) + 1, halfIndex: (entries >> 1) + 1, halfValues: entries };
}

/** Writes the upper triangle U of B = U + Uᵀ in the order of elimination, without its zeros. */
function writeHalf(upper: Upper, values: Float64Array, arrays: Workspace<HalfArrays>['arrays']): void {
  const { rows, rowStart, columnIndex, source } = upper;
  const { halfValues } = arrays;
  const start = asIntegers(arrays.halfStart);
  const index = asIntegers(arrays.halfIndex);
  for (let row = 0, at = 0, count = 0; row < rows; start[++row] = count) {
    for (const end = rowStart[row + 1]; at < end; at++) {
      const value = values[source ? source[at] : at];
      if (value === 0) continue;
      const column = columnIndex[at];
      index[count] = column;
      halfValues[count++] = column === row ? value / 2 : value;
    }
  }
}

/** For each supernode, where its panel starts and the first supernode of its subtree. */
function subtreesOf({
  count,
  firstPivot,
  rowCount,
  lastChild,
  elderSibling,
}: Analysis): Record<'panelAt' | 'first', Int32Array> {
  const panelAt = new Int32Array(count + 1);
  const first = new Int32Array(count);
  for (let s = 0; s < count; s++) {
    panelAt[s + 1] = panelAt[s] + panelLength(firstPivot[s + 1] - firstPivot[s], rowCount[s]);
    first[s] = s;
    for (let child = lastChild[s]; child >= 0; child = elderSibling[child]) first[s] = Math.min(first[s], first[child]);
  }
  return { panelAt, first };
}

/**
 * spare = D^(−1/2) L⁻¹ B L⁻ᵀ x for a block of four, which overwrites x. Back substitution runs down the tree and forward
 * substitution up, and B couples a row only to its ancestors; so a subtree takes all three while it is in the cache.
 */
export function reducedProduct(
  { kernels, arrays }: Workspace<ReducedArrays>,
  analysis: Analysis,
): (matrix: SparseMatrix) => void {
  const { count, firstPivot } = analysis;
  const at = addressesOf(arrays);
  const subtrees = lazy(() => subtreesOf(analysis));

  function sweep(from: number, to: number): void {
    const { panelAt, first } = subtrees();
    for (let end = to; end > from; end = first[end - 1]) {
      const root = end - 1;
      const start = panelAt[end] - panelAt[first[root]] <= CACHED ? first[root] : root;
      const table = at.table + 4 * RECORD * start;
      kernels.backward4(table, end - start, at.panels + 8 * panelAt[end], at.x);
      sweep(first[root], start);
      kernels.addHalfProduct4(
        firstPivot[start],
        firstPivot[end],
        at.halfStart,
        at.halfIndex,
        at.halfValues,
        at.x,
        at.spare,
      );
      kernels.forward4(table, end - start, at.panels + 8 * panelAt[start], at.roots, at.spare);
    }
  }

  let written: SparseMatrix | undefined;
  return (matrix) => {
    if (matrix !== written) writeHalf(analysis.upper, matrix.values, arrays);
    written = matrix;
    arrays.spare.fill(0);
    sweep(0, count);
  };
}
