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
  const { order, position, count, firstPivot, rowsFrom, rowCount, rowIndex, lastChild, elderSibling, updateAt } =
    analyse(matrix.pattern);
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
  const entriesOf = new Int32Array(order.length + 4);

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

/** The number of negative eigenvalues of a symmetric matrix, without the memory of a factor. */
export function countNegatives(matrix: SparseMatrix, shift?: Shift): number {
  const analysis = analyse(matrix.pattern);
  return eliminate(matrix, shift, createWorkspace(frontLengths(analysis, analysis.largestPanel)), false);
}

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

/**
 * P A Pᵀ = L D Lᵀ for a symmetric matrix, with no pivoting: stable for definite and quasi-definite matrices, and in
 * practice for the shifted ones of an eigenproblem.
 */
export function factorise(matrix: SparseMatrix, shift?: Shift): Factor {
  const analysis = analyse(matrix.pattern);
  const { order, count, rowIndex } = analysis;
  const workspace = createWorkspace({
    ...frontLengths(analysis, analysis.factorLength),
    table: 2 * count,
    rows: rowIndex.length / 2,
    x: 4 * (order.length + 4),
    tile: TILE,
  });
  const negatives = eliminate(matrix, shift, workspace, true);
  writeTable(analysis, asIntegers(workspace.arrays.table), asIntegers(workspace.arrays.rows));
  return { negatives, solve: substitution(workspace, analysis) };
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

function substitution(
  { kernels, arrays }: Workspace<'panels' | 'inverses' | 'table' | 'x' | 'tile'>,
  { position, count, factorLength }: Analysis,
): Operator {
  const { x } = arrays;
  const [table, panels, inverses, tile] = [arrays.table, arrays.panels, arrays.inverses, arrays.tile].map(
    ({ byteOffset }) => byteOffset,
  );
  const size = position.length;
  const end = panels + 8 * factorLength;
  return (input, output, width) => {
    let column = 0;
    for (; column + 1 < width; column += 4) {
      gatherFour(x.fill(0, 4 * size), position, input, width, column);
      kernels.forward4(table, count, panels, inverses, x.byteOffset, tile);
      kernels.backward4(table, count, end, x.byteOffset);
      scatterFour(x, position, output, width, column);
    }
    if (column >= width) return;
    x.fill(0, size, size + 4);
    for (let i = 0; i < size; i++) x[position[i]] = input[i * width + column];
    kernels.forward1(table, count, panels, inverses, x.byteOffset);
    kernels.backward1(table, count, end, x.byteOffset);
    for (let i = 0; i < size; i++) output[i * width + column] = x[position[i]];
  };
}
