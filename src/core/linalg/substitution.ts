import { type Analysis, analyse, strips } from './analysis.ts';
import { asIntegers, type Workspace } from './kernels/workspace.ts';
import type { Operator, Root, Solver } from './operator.ts';
import { type ReducedArrays, reducedProduct } from './reduced-product.ts';
import type { Pattern } from './sparse.ts';

/** Writes the supernodes as `kernels/assembly/substitute.ts` reads them. */
function writeTable(
  { count, firstPivot, rowsFrom, rowCount, rowIndex }: Analysis,
  table: Int32Array,
  rows: Int32Array,
): void {
  rows.set(rowIndex);
  for (let s = 0, rowsAt = rows.byteOffset; s < count; s++) {
    table[4 * s] = firstPivot[s];
    table[4 * s + 1] = firstPivot[s + 1] - firstPivot[s];
    table[4 * s + 2] = rowsAt + 4 * rowsFrom[s];
    table[4 * s + 3] = strips(rowCount[s]);
  }
}

/** Four columns of a block from `column` on, with the rows in the order of elimination. */
function gatherFour(x: Float64Array, position: Int32Array, block: Float64Array, width: number, column: number): void {
  for (let i = 0, from = column; i < position.length; i++, from += width) {
    const to = 4 * position[i];
    x[to] = block[from];
    x[to + 1] = block[from + 1];
    x[to + 2] = column + 2 < width ? block[from + 2] : 0;
    x[to + 3] = column + 3 < width ? block[from + 3] : 0;
  }
}

function scatterFour(x: Float64Array, position: Int32Array, block: Float64Array, width: number, column: number): void {
  for (let i = 0, to = column; i < position.length; i++, to += width) {
    const from = 4 * position[i];
    block[to] = x[from];
    block[to + 1] = x[from + 1];
    if (column + 2 < width) block[to + 2] = x[from + 2];
    if (column + 3 < width) block[to + 3] = x[from + 3];
  }
}

/** target = source · D^(−1/2), or · D^(1/2), for a block of four. */
function scaleRows(target: Float64Array, source: Float64Array, inverses: Float64Array, divides: boolean): void {
  for (let i = 0; i < inverses.length; i++) {
    const root = Math.sqrt(inverses[i]);
    const factor = divides ? root : 1 / root;
    target[4 * i] = factor * source[4 * i];
    target[4 * i + 1] = factor * source[4 * i + 1];
    target[4 * i + 2] = factor * source[4 * i + 2];
    target[4 * i + 3] = factor * source[4 * i + 3];
  }
}

/** Solves with the factor in a workspace. `x` and `spare` have four rows of padding, and hold nothing between calls. */
export function substitution(
  workspace: Workspace<ReducedArrays | 'rows'>,
  pattern: Pattern,
  isDefinite: boolean,
): Solver {
  const { kernels, arrays } = workspace;
  const analysis = analyse(pattern);
  writeTable(analysis, asIntegers(arrays.table), asIntegers(arrays.rows));
  const { position, count, factorLength } = analysis;
  const { x, spare } = arrays;
  const [table, panels, inverses, tile] = [arrays.table, arrays.panels, arrays.inverses, arrays.tile].map(
    ({ byteOffset }) => byteOffset,
  );
  const size = position.length;
  const end = panels + 8 * factorLength;

  function forward(input: Float64Array, width: number, column: number): void {
    gatherFour(x.fill(0, 4 * size), position, input, width, column);
    kernels.forward4(table, count, panels, inverses, x.byteOffset, tile);
  }

  function backward(output: Float64Array, width: number, column: number): void {
    kernels.backward4(table, count, end, x.byteOffset);
    scatterFour(x, position, output, width, column);
  }

  const solve: Operator = (input, output, width) => {
    let column = 0;
    for (; column + 1 < width; column += 4) {
      forward(input, width, column);
      backward(output, width, column);
    }
    if (column >= width) return;
    x.fill(0, size, size + 4);
    for (let i = 0; i < size; i++) x[position[i]] = input[i * width + column];
    kernels.forward1(table, count, panels, inverses, x.byteOffset);
    kernels.backward1(table, count, end, x.byteOffset);
    for (let i = 0; i < size; i++) output[i * width + column] = x[position[i]];
  };

  const multiply = reducedProduct(workspace, analysis);
  // R = D^(1/2) Lᵀ P
  const root: Root = {
    lower(input, output) {
      forward(input, 4, 0);
      scaleRows(output, x, arrays.inverses, false);
    },
    upper(input, output) {
      scaleRows(x.fill(0, 4 * size), input, arrays.inverses, true);
      backward(output, 4, 0);
    },
    spare: spare.subarray(0, 4 * size),
    reduced(matrix) {
      if (matrix.pattern !== pattern) return undefined;
      return (input, output) => {
        scaleRows(x.fill(0, 4 * size), input, arrays.inverses, true);
        multiply(matrix);
        scaleRows(output, spare, arrays.inverses, false);
      };
    },
  };
  return isDefinite ? Object.assign(solve, { root: () => root }) : solve;
}
