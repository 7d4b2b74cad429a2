import { perObject } from '../lazy.ts';
import { FrontRows } from './front-rows.ts';
import { dissectionOf } from './ordering.ts';
import type { Pattern } from './sparse.ts';
import { type Upper, upperOf } from './upper.ts';

/**
 * All of a factorisation that depends on the pattern alone. Lengths are in doubles. A supernode is a run of pivots that
 * are eliminated together in one dense front; children come before their parents.
 */
export interface Analysis {
  order: Int32Array;
  /** The inverse of `order`. */
  position: Int32Array;
  upper: Upper;
  count: number;
  /** Supernode s has the pivots firstPivot[s] … firstPivot[s + 1]. */
  firstPivot: Int32Array;
  /**
   * Its front's other rows, as ascending positions in the order: rowIndex[rowsFrom[s] … rowsFrom[s] + rowCount[s]),
   * padded to whole strips with the position after the last.
   */
  rowsFrom: Int32Array;
  rowCount: Int32Array;
  rowIndex: Int32Array;
  /** Its children, as a list from the last to the first that ends in −1. */
  lastChild: Int32Array;
  elderSibling: Int32Array;
  /** Where its update waits for the parent, from the start of the stacks. */
  updateAt: Int32Array;
  factorLength: number;
  largestPanel: number;
  mostPivots: number;
  mostRows: number;
  /** Of the upper triangle, in the rows of one supernode. */
  mostEntries: number;
  stackLength: number;
  /** Multiplications and additions of the numeric factorisation, without padding. */
  operations: number;
}

type Tree = Pick<Analysis, 'count' | 'firstPivot' | 'rowsFrom' | 'rowCount' | 'lastChild' | 'elderSibling'>;

/** The kernels store matrices in strips of four rows; see `kernels/assembly/tile.ts`. */
export function strips(rows: number): number {
  return (rows + 3) >> 2;
}

export function triangleLength(stripCount: number): number {
  return 8 * stripCount * (stripCount + 1);
}

export function panelLength(pivots: number, rows: number): number {
  return triangleLength(strips(pivots)) + 4 * strips(rows) * pivots;
}

/** Stored zeros that are worth accepting to save one front's overhead. */
const MERGE_ALLOWANCE = 16;

/** Merges the newest supernode with its last child, just before it, while that stores little more than two fronts would. */
function absorbLastChildren(tree: Tree): void {
  const { firstPivot, rowsFrom, rowCount, lastChild, elderSibling } = tree;
  for (let s = tree.count - 1; s > 0 && lastChild[s] === s - 1; s--) {
    const own = firstPivot[s + 1] - firstPivot[s];
    const taken = firstPivot[s] - firstPivot[s - 1];
    const apart = panelLength(taken, rowCount[s - 1]) + panelLength(own, rowCount[s]);
    if (panelLength(taken + own, rowCount[s]) > apart + MERGE_ALLOWANCE) return;
    // The child's own children follow its elder siblings.
    let eldest = lastChild[s - 1];
    while (eldest >= 0 && elderSibling[eldest] >= 0) eldest = elderSibling[eldest];
    if (eldest >= 0) elderSibling[eldest] = elderSibling[s - 1];
    else lastChild[s - 1] = elderSibling[s - 1];
    firstPivot[s] = firstPivot[s + 1];
    rowsFrom[s - 1] = rowsFrom[s];
    rowCount[s - 1] = rowCount[s];
    tree.count--;
  }
}

/**
 * Gives each update its place. Fronts of even and odd depth use two different stacks, so that a parent's update is
 * built while its children's lie on top of the other one, and nothing is ever moved.
 */
function placeUpdates({ count, rowCount, lastChild, elderSibling }: Tree): Pick<Analysis, 'updateAt' | 'stackLength'> {
  const parity = new Uint8Array(count);
  for (let s = count - 1; s >= 0; s--) {
    for (let child = lastChild[s]; child >= 0; child = elderSibling[child]) parity[child] = 1 - parity[s];
  }
  const updateAt = new Int32Array(count);
  const top = [0, 0];
  const peak = [0, 0];
  for (let s = 0; s < count; s++) {
    updateAt[s] = top[parity[s]];
    top[parity[s]] += triangleLength(strips(rowCount[s]));
    peak[parity[s]] = Math.max(peak[parity[s]], top[parity[s]]);
    for (let child = lastChild[s]; child >= 0; child = elderSibling[child]) top[parity[child]] = updateAt[child];
  }
  for (let s = 0; s < count; s++) updateAt[s] += parity[s] * peak[0];
  return { updateAt, stackLength: peak[0] + peak[1] };
}

function findFronts(pattern: Pattern): Tree & Pick<Analysis, 'order' | 'position' | 'upper' | 'rowIndex'> {
  const dissection = dissectionOf(pattern);
  const { order, position, blockEnd, childCount } = dissection;
  const [firstPivot, rowsFrom, rowCount, lastChild, elderSibling] = Array.from(
    { length: 5 },
    () => new Int32Array(blockEnd.length + 1),
  );
  const tree = { count: 0, firstPivot, rowsFrom, rowCount, lastChild, elderSibling };
  const waiting: number[] = [];
  const upper = upperOf(pattern, dissection);
  const lists = new FrontRows(upper);
  for (let block = 0; block < blockEnd.length; block++) {
    const s = tree.count++;
    firstPivot[s + 1] = blockEnd[block];
    lastChild[s] = -1;
    for (let k = waiting.length - childCount[block]; k < waiting.length; k++) {
      elderSibling[waiting[k]] = lastChild[s];
      lastChild[s] = waiting[k];
    }
    for (let k = 0; k < childCount[block]; k++) waiting.pop();
    rowsFrom[s] = lists.begin(blockEnd[block]);
    for (let child = lastChild[s]; child >= 0; child = elderSibling[child])
      lists.inherit(rowsFrom[child], rowCount[child]);
    rowCount[s] = lists.complete(firstPivot[s]);
    absorbLastChildren(tree);
    waiting.push(tree.count - 1);
  }
  return { ...tree, order, position, upper, rowIndex: lists.all() };
}

type Fronts = ReturnType<typeof findFronts>;

function measure({
  count,
  firstPivot,
  rowCount,
  upper,
}: Fronts): Omit<Analysis, keyof Fronts | 'updateAt' | 'stackLength'> {
  let [factorLength, largestPanel, mostPivots, mostRows, mostEntries, operations] = [0, 0, 0, 0, 0, 0];
  for (let s = 0; s < count; s++) {
    const pivots = firstPivot[s + 1] - firstPivot[s];
    const rows = rowCount[s];
    const length = panelLength(pivots, rows);
    factorLength += length;
    largestPanel = Math.max(largestPanel, length);
    mostPivots = Math.max(mostPivots, pivots);
    mostRows = Math.max(mostRows, rows);
    mostEntries = Math.max(mostEntries, upper.rowStart[firstPivot[s + 1]] - upper.rowStart[firstPivot[s]]);
    operations += pivots * (rows * (rows + pivots) + (pivots * pivots) / 3);
  }
  return { factorLength, largestPanel, mostPivots, mostRows, mostEntries, operations };
}

/** Done once for each pattern, however many matrices share it. */
export const analyse: (pattern: Pattern) => Analysis = perObject((pattern) => {
  const fronts = findFronts(pattern);
  return { ...fronts, ...placeUpdates(fronts), ...measure(fronts) };
});
