import { SolveError } from '../errors.ts';
import { type Analysis, analyse, panelLength, strips, triangleLength } from './analysis.ts';
import { asIntegers, type Kernels, type Workspace } from './kernels/workspace.ts';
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

/** Eliminates one front after another. A class, since the engine would compile closures anew for each matrix. */
class Fronts {
  private readonly analysis: Analysis;
  private readonly kernels: Kernels;
  private readonly panels: Float64Array;
  private readonly places: Int32Array;
  private readonly addresses: Record<FrontArrays, number>;
  /** For each row of the current front, its place there. */
  private readonly placeOf: Int32Array;
  /** For each place, where its entries start in the panel. */
  private readonly entriesOf: Int32Array;

  constructor(
    private readonly matrix: SparseMatrix,
    private readonly shift: Shift,
    { kernels, arrays }: Workspace<FrontArrays>,
  ) {
    const { panels, stacks, scratch, places, inverses } = arrays;
    this.analysis = analyse(matrix.pattern);
    this.kernels = kernels;
    this.panels = panels;
    this.places = asIntegers(places);
    this.addresses = {
      panels: panels.byteOffset,
      stacks: stacks.byteOffset,
      scratch: scratch.byteOffset,
      places: places.byteOffset,
      inverses: inverses.byteOffset,
    };
    this.placeOf = new Int32Array(this.analysis.order.length);
    this.entriesOf = new Int32Array(this.analysis.mostPivots + this.analysis.mostRows + 4);
  }

  /** Makes the panel of supernode s at `panel`, and returns its length. */
  eliminate(s: number, panel: number): number {
    const { kernels, addresses } = this;
    const { firstPivot, rowCount, lastChild, elderSibling, updateAt } = this.analysis;
    const pivots = firstPivot[s + 1] - firstPivot[s];
    const length = panelLength(pivots, rowCount[s]);
    const panelAt = addresses.panels + 8 * panel;
    const update = addresses.stacks + 8 * updateAt[s];
    // A kept panel is zero already, but a page that is read before it is written is fetched from the system twice.
    kernels.clear(panelAt, length);
    kernels.clear(update, triangleLength(strips(rowCount[s])));
    this.placeRows(s, panel);
    this.copyEntries(firstPivot[s], pivots);
    for (let child = lastChild[s]; child >= 0; child = elderSibling[child]) {
      this.placeChild(child);
      kernels.extendAdd(
        addresses.stacks + 8 * updateAt[child],
        rowCount[child],
        addresses.places,
        panelAt,
        pivots,
        update,
      );
    }
    kernels.factorFront(
      panelAt,
      pivots,
      rowCount[s],
      update,
      addresses.scratch,
      addresses.inverses + 8 * firstPivot[s],
    );
    return length;
  }

  private placeRows(s: number, panel: number): void {
    const { placeOf, entriesOf } = this;
    const { firstPivot, rowsFrom, rowCount, rowIndex } = this.analysis;
    const first = firstPivot[s];
    const pivots = firstPivot[s + 1] - first;
    const padded = 4 * strips(pivots);
    for (let i = 0; i < pivots; i++) {
      placeOf[first + i] = i;
      entriesOf[i] = panel + triangleLength(i >> 2) + (i & 3);
    }
    const below = panel + triangleLength(padded >> 2);
    for (let i = 0, from = rowsFrom[s], rows = rowCount[s]; i < rows; i++) {
      placeOf[rowIndex[from + i]] = padded + i;
      entriesOf[padded + i] = below + (i & ~3) * pivots + (i & 3);
    }
  }

  private copyEntries(first: number, pivots: number): void {
    const { panels, placeOf, entriesOf } = this;
    const { order, position } = this.analysis;
    const { rowStart, columnIndex } = this.matrix.pattern;
    const { values } = this.matrix;
    const { by } = this.shift;
    const shifting = this.shift.matrix.values;
    for (let j = 0; j < pivots; j++) {
      const column = order[first + j];
      for (let at = rowStart[column], end = rowStart[column + 1]; at < end; at++) {
        const row = position[columnIndex[at]];
        if (row >= first + j) panels[entriesOf[placeOf[row]] + 4 * j] = values[at] - by * shifting[at];
      }
    }
  }

  private placeChild(child: number): void {
    const { places, placeOf } = this;
    const { rowsFrom, rowCount, rowIndex } = this.analysis;
    for (let i = 0, from = rowsFrom[child], rows = rowCount[child]; i < rows; i++)
      places[i] = placeOf[rowIndex[from + i]];
  }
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

/** The multifrontal elimination. Unless the panels are kept, each overwrites the one before. Returns the inertia. */
export function eliminate(
  matrix: SparseMatrix,
  shift: Shift | undefined,
  workspace: Workspace<FrontArrays>,
  keep: boolean,
): number {
  if (shift && shift.matrix.pattern !== matrix.pattern) throw new Error('A shift must share the pattern.');
  const fronts = new Fronts(matrix, shift ?? { by: 0, matrix }, workspace);
  for (let s = 0, panel = 0, { count } = analyse(matrix.pattern); s < count; s++) {
    const length = fronts.eliminate(s, panel);
    if (keep) panel += length;
  }
  return negativePivots(workspace.arrays.inverses);
}
