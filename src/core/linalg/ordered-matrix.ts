import { analyse } from './analysis.ts';
import { asIntegers, type Workspace } from './kernels/workspace.ts';
import type { Pattern, SparseMatrix } from './sparse.ts';

export type OrderedArrays = 'halfStart' | 'halfIndex' | 'halfValues';

/** Room for half of a symmetric matrix. It takes no memory until it is written. */
export function orderedLengths({ rows, columnIndex, half }: Pattern): Record<OrderedArrays, number> {
  const entries = half ? columnIndex.length : Math.ceil((columnIndex.length + rows) / 2);
  return { halfStart: (rows >> 1) + 1, halfIndex: (entries >> 1) + 1, halfValues: entries };
}

/** Writes a symmetric matrix in the order of its elimination, without its zeros, as `addHalfProduct4` reads it. */
export function writeOrdered({ pattern, values }: SparseMatrix, arrays: Workspace<OrderedArrays>['arrays']): void {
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
