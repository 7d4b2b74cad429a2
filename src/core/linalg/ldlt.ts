import { SolveError } from '../errors.ts';
import { type Analysis, analyse, panelLength, strips, triangleLength } from './analysis.ts';
import { asIntegers, createWorkspace, type Workspace } from './kernels/workspace.ts';
import type { Operator } from './operator.ts';
import type { SparseMatrix } from './sparse.ts';

/** Asks for A − by · matrix in place of A. The two must share their pattern. */
export interface Shift {
  by: number;
  matrix: SparseMatrix;
}

export interface Factor {
  /** Input and output may be one array. */
  solve: Operator;
  /** The number of negative eigenvalues, by Sylvester's law of inertia. */
  negatives: number;
}

type FrontArrays = 'panels' | 'stacks' | 'scratch' | 'places' | 'inverses';

/** The kernels read one tile past the end of a panel, and write one past the scratch panel. */
const TILE = 16;

function frontLengths(analysis: Analysis, panels: number): Record<FrontArrays, number> {
  return {
    panels: panels + TILE,
    stacks: analysis.stackLength,
    scratch: analysis.largestPanel + TILE,
    places: Math.ceil(analysis.mostRows / 2),
    inverses: analysis.order.length,
  };
}

/** The multifrontal elimination. Unless the panels are kept, each overwrites the one before. Returns the inertia. */
function eliminate(
  matrix: SparseMatrix,
  shift: Shift | undefined,
  workspace: Workspace<FrontArrays>,
  keep: boolean,
): number {
  if (shift && shift.matrix.pattern !== matrix.pattern) throw new Error('A shift must share the pattern.');
  const { order, position, supernodes, rowIndex } = analyse(matrix.pattern);
  const { rowStart, columnIndex } = matrix.pattern;
  const { values } = matrix;
  const by = shift?.by ?? 0;
  const shifting = (shift?.matrix ?? matrix).values;
  const { extendAdd, factorFront } = workspace.kernels;
  const { panels, stacks, scratch, inverses } = workspace.arrays;
  const places = asIntegers(workspace.arrays.places);
  const [panelsAt, stacksAt, placesAt] = [panels.byteOffset, stacks.byteOffset, places.byteOffset];
  // For each row of the current front: its place there, and where its entries start in the panel.
  const placeOf = new Int32Array(order.length);
  const entriesOf = new Int32Array(order.length);

  let panel = 0;
  for (const { first, pivots, rowsFrom, rows, children, update } of supernodes) {
    const head = strips(pivots);
    const length = panelLength(pivots, rows);
    if (!keep) panels.fill(0, 0, length);
    stacks.fill(0, update, update + triangleLength(strips(rows)));
    for (let i = 0; i < pivots; i++) {
      placeOf[first + i] = i;
      entriesOf[first + i] = panel + triangleLength(i >> 2) + (i & 3);
    }
    for (let i = 0, below = panel + triangleLength(head); i < rows; i++) {
      placeOf[rowIndex[rowsFrom + i]] = 4 * head + i;
      entriesOf[rowIndex[rowsFrom + i]] = below + (i & ~3) * pivots + (i & 3);
    }
    for (let j = 0; j < pivots; j++) {
      const column = order[first + j];
      for (let at = rowStart[column], end = rowStart[column + 1]; at < end; at++) {
        const row = position[columnIndex[at]];
        if (row >= first + j) panels[entriesOf[row] + 4 * j] = by === 0 ? values[at] : values[at] - by * shifting[at];
      }
    }
    const panelAt = panelsAt + 8 * panel;
    for (const child of children) {
      for (let i = 0; i < child.rows; i++) places[i] = placeOf[rowIndex[child.rowsFrom + i]];
      extendAdd(stacksAt + 8 * child.update, child.rows, placesAt, panelAt, pivots, stacksAt + 8 * update);
    }
    factorFront(panelAt, pivots, rows, stacksAt + 8 * update, scratch.byteOffset, inverses.byteOffset + 8 * first);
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

/** The number of negative eigenvalues of a symmetric matrix, without the memory of a factor. */
export function countNegatives(matrix: SparseMatrix, shift?: Shift): number {
  const analysis = analyse(matrix.pattern);
  return eliminate(matrix, shift, createWorkspace(frontLengths(analysis, analysis.largestPanel)), false);
}

/** Writes the supernodes as `kernels/assembly/substitute.ts` reads them. Padding points at the row after the last. */
function writeTable({ supernodes, rowIndex, order }: Analysis, table: Int32Array, padded: Int32Array): void {
  let at = 0;
  for (const [s, { first, pivots, rowsFrom, rows }] of supernodes.entries()) {
    table[4 * s] = first;
    table[4 * s + 1] = pivots;
    table[4 * s + 2] = padded.byteOffset + 4 * at;
    table[4 * s + 3] = strips(rows);
    for (let i = 0; i < 4 * strips(rows); i++) padded[at++] = i < rows ? rowIndex[rowsFrom + i] : order.length;
  }
}

/**
 * P A Pᵀ = L D Lᵀ for a symmetric matrix, with no pivoting: stable for definite and quasi-definite matrices, and in
 * practice for the shifted ones of an eigenproblem.
 */
export function factorise(matrix: SparseMatrix, shift?: Shift): Factor {
  const analysis = analyse(matrix.pattern);
  const { order, supernodes } = analysis;
  const workspace = createWorkspace({
    ...frontLengths(analysis, analysis.factorLength),
    table: 2 * supernodes.length,
    rows: supernodes.reduce((sum, { rows }) => sum + 2 * strips(rows), 0),
    x: 4 * (order.length + 4),
    tile: TILE,
  });
  const negatives = eliminate(matrix, shift, workspace, true);
  writeTable(analysis, asIntegers(workspace.arrays.table), asIntegers(workspace.arrays.rows));
  return { negatives, solve: substitution(workspace, order, supernodes.length, analysis.factorLength) };
}

function substitution(
  { kernels, arrays }: Workspace<'panels' | 'inverses' | 'table' | 'x' | 'tile'>,
  order: Int32Array,
  count: number,
  factorLength: number,
): Operator {
  const { x, table, panels, inverses, tile } = arrays;
  const size = order.length;
  const end = panels.byteOffset + 8 * factorLength;
  return (input, output, width) => {
    const lanes = width === 1 ? 1 : 4;
    for (let column = 0; column < width; column += lanes) {
      const used = Math.min(lanes, width - column);
      x.fill(0, used < lanes ? 0 : lanes * size, lanes * (size + 4));
      for (let k = 0; k < size; k++) {
        const from = order[k] * width + column;
        for (let c = 0; c < used; c++) x[lanes * k + c] = input[from + c];
      }
      if (lanes === 1) {
        kernels.forward1(table.byteOffset, count, panels.byteOffset, inverses.byteOffset, x.byteOffset);
        kernels.backward1(table.byteOffset, count, end, x.byteOffset);
      } else {
        kernels.forward4(
          table.byteOffset,
          count,
          panels.byteOffset,
          inverses.byteOffset,
          x.byteOffset,
          tile.byteOffset,
        );
        kernels.backward4(table.byteOffset, count, end, x.byteOffset);
      }
      for (let k = 0; k < size; k++) {
        const to = order[k] * width + column;
        for (let c = 0; c < used; c++) output[to + c] = x[lanes * k + c];
      }
    }
  };
}
