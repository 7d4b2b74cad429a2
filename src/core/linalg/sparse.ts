import type { Operator } from './operator.ts';

/** Compressed rows, in no order within a row. A symmetric matrix stores both triangles. Matrices share patterns. */
export interface Pattern {
  rows: number;
  columns: number;
  /** Row i has the columns columnIndex[rowStart[i] … rowStart[i + 1]). */
  rowStart: Int32Array;
  columnIndex: Int32Array;
  /** Where each unknown lies, with any number of coordinates each. A hint that makes orderings better. */
  points?: Float64Array;
}

export interface SparseMatrix {
  pattern: Pattern;
  values: Float64Array;
}

/** Lists of unknowns: group g is members[start[g] … start[g + 1]). Negative members are passed over. */
export interface Groups {
  start: Int32Array;
  members: Int32Array;
}

/** By `columnIndex`, so that a pattern derived from another does not inherit its groups. */
const sourceGroups = new WeakMap<Int32Array, Groups>();

/** The groups that a pattern was made from, if it was. */
export function groupsOf({ columnIndex }: Pattern): Groups | undefined {
  return sourceGroups.get(columnIndex);
}

/** The symmetric pattern in which the members of each group are all coupled. */
export function patternOfGroups(size: number, groups: Groups, points?: Float64Array): Pattern {
  const { start, members } = groups;
  const groupStart = new Int32Array(size + 2);
  for (let at = 0; at < members.length; at++) if (members[at] >= 0) groupStart[members[at] + 2]++;
  for (let i = 0; i < size; i++) groupStart[i + 2] += groupStart[i + 1];
  const groupsAt = new Int32Array(groupStart[size + 1]);
  let most = 0;
  for (let group = 0; group + 1 < start.length; group++) {
    most += (start[group + 1] - start[group]) ** 2;
    for (let at = start[group]; at < start[group + 1]; at++) {
      if (members[at] >= 0) groupsAt[groupStart[members[at] + 1]++] = group;
    }
  }

  // Sized for the worst case: the pages that are never written take no memory.
  const columnIndex = new Int32Array(most);
  const rowStart = new Int32Array(size + 1);
  const lastRow = new Int32Array(size).fill(-1);
  let count = 0;
  for (let row = 0; row < size; row++) {
    for (let k = groupStart[row]; k < groupStart[row + 1]; k++) {
      const end = start[groupsAt[k] + 1];
      for (let at = start[groupsAt[k]]; at < end; at++) {
        const column = members[at];
        if (column < 0 || lastRow[column] === row) continue;
        lastRow[column] = row;
        columnIndex[count++] = column;
      }
    }
    rowStart[row + 1] = count;
  }
  const pattern = { rows: size, columns: size, rowStart, columnIndex: columnIndex.subarray(0, count), points };
  sourceGroups.set(pattern.columnIndex, groups);
  return pattern;
}

export function zeroMatrix(pattern: Pattern): SparseMatrix {
  return { pattern, values: new Float64Array(pattern.columnIndex.length) };
}

/** Adds small symmetric matrices into a large one whose pattern already holds their entries. */
export class Scatter {
  private readonly position: Int32Array;

  constructor(private readonly matrix: SparseMatrix) {
    this.position = new Int32Array(matrix.pattern.columns);
  }

  /** `local` is n × n, row-major, lower triangle only, on the unknowns dofs[first … first + n). */
  add(dofs: Int32Array, first: number, n: number, local: Float64Array): void {
    const { position } = this;
    const { values } = this.matrix;
    const { rowStart, columnIndex } = this.matrix.pattern;
    for (let i = 0; i < n; i++) {
      const row = dofs[first + i];
      if (row < 0) continue;
      for (let at = rowStart[row], end = rowStart[row + 1]; at < end; at++) position[columnIndex[at]] = at;
      for (let j = 0; j < n; j++) {
        const column = dofs[first + j];
        if (column >= 0) values[position[column]] += j <= i ? local[i * n + j] : local[j * n + i];
      }
    }
  }
}

function multiplyFour({ pattern, values }: SparseMatrix, input: Float64Array, output: Float64Array): void {
  const { rows, rowStart, columnIndex } = pattern;
  for (let row = 0; row < rows; row++) {
    let s0 = 0;
    let s1 = 0;
    let s2 = 0;
    let s3 = 0;
    for (let at = rowStart[row], end = rowStart[row + 1]; at < end; at++) {
      const value = values[at];
      const from = 4 * columnIndex[at];
      s0 += value * input[from];
      s1 += value * input[from + 1];
      s2 += value * input[from + 2];
      s3 += value * input[from + 3];
    }
    output[4 * row] = s0;
    output[4 * row + 1] = s1;
    output[4 * row + 2] = s2;
    output[4 * row + 3] = s3;
  }
}

export function operatorOf(matrix: SparseMatrix): Operator {
  const { values } = matrix;
  const { rows, rowStart, columnIndex } = matrix.pattern;
  return (input, output, width) => {
    if (width === 4) return multiplyFour(matrix, input, output);
    for (let c = 0; c < width; c++) {
      for (let row = 0; row < rows; row++) {
        let sum = 0;
        for (let at = rowStart[row], end = rowStart[row + 1]; at < end; at++) {
          sum += values[at] * input[columnIndex[at] * width + c];
        }
        output[row * width + c] = sum;
      }
    }
  };
}

export function diagonalOf({ pattern, values }: SparseMatrix): Float64Array {
  const diagonal = new Float64Array(pattern.rows);
  for (let row = 0; row < pattern.rows; row++) {
    for (let at = pattern.rowStart[row]; at < pattern.rowStart[row + 1]; at++) {
      if (pattern.columnIndex[at] === row) diagonal[row] = values[at];
    }
  }
  return diagonal;
}
