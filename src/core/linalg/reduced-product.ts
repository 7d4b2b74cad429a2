import { lazy } from '../lazy.ts';
import { type Analysis, analyse, panelLength } from './analysis.ts';
import { asIntegers, type Workspace } from './kernels/workspace.ts';
import type { Pattern, SparseMatrix } from './sparse.ts';

type HalfArrays = 'halfStart' | 'halfIndex' | 'halfValues';
export type ReducedArrays = HalfArrays | 'panels' | 'inverses' | 'table' | 'x' | 'spare' | 'tile';

/** A part of the factor of this many doubles stays in the cache. */
const CACHED = 2 ** 15;

/** Room for half of a symmetric matrix. It takes no memory until it is written. */
export function halfLengths({ rows, columnIndex, half }: Pattern): Record<HalfArrays, number> {
  const entries = half ? columnIndex.length : Math.ceil((columnIndex.length + rows) / 2);
  return { halfStart: (rows >> 1) + 1, halfIndex: (entries >> 1) + 1, halfValues: entries };
}

/** Writes the upper triangle U of B = U + Uᵀ in the order of elimination, without its zeros. */
function writeHalf({ pattern, values }: SparseMatrix, arrays: Workspace<HalfArrays>['arrays']): void {
  const { rows, rowStart, columnIndex } = pattern;
  const { order, position } = analyse(pattern);
  const { halfValues } = arrays;
  const start = asIntegers(arrays.halfStart);
  const index = asIntegers(arrays.halfIndex);
  for (let row = 0, count = 0; row < rows; start[++row] = count) {
    for (let at = rowStart[order[row]], end = rowStart[order[row] + 1]; at < end; at++) {
      const column = position[columnIndex[at]];
      if (column < row || values[at] === 0) continue;
      index[count] = column;
      halfValues[count++] = column === row ? values[at] / 2 : values[at];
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
 * spare = D⁻¹ L⁻¹ B L⁻ᵀ x for a block of four, which overwrites x. Back substitution runs down the tree and forward
 * substitution up, and B couples a row only to its ancestors; so a subtree takes all three while it is in the cache.
 */
export function reducedProduct(
  { kernels, arrays }: Workspace<ReducedArrays>,
  analysis: Analysis,
): (matrix: SparseMatrix) => void {
  const { count, firstPivot } = analysis;
  const at = (name: ReducedArrays): number => arrays[name].byteOffset;
  const subtrees = lazy(() => subtreesOf(analysis));

  function sweep(from: number, to: number): void {
    const { panelAt, first } = subtrees();
    for (let end = to; end > from; end = first[end - 1]) {
      const root = end - 1;
      const start = panelAt[end] - panelAt[first[root]] <= CACHED ? first[root] : root;
      const table = at('table') + 16 * start;
      kernels.backward4(table, end - start, at('panels') + 8 * panelAt[end], at('x'));
      sweep(first[root], start);
      kernels.addHalfProduct4(
        firstPivot[start],
        firstPivot[end],
        at('halfStart'),
        at('halfIndex'),
        at('halfValues'),
        at('x'),
        at('spare'),
      );
      kernels.forward4(table, end - start, at('panels') + 8 * panelAt[start], at('inverses'), at('spare'), at('tile'));
    }
  }

  let written: SparseMatrix | undefined;
  return (matrix) => {
    if (matrix !== written) writeHalf(matrix, arrays);
    written = matrix;
    arrays.spare.fill(0);
    sweep(0, count);
  };
}
