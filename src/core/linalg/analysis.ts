import { perObject } from '../lazy.ts';
import { dissect } from './ordering.ts';
import type { Pattern } from './sparse.ts';

/** Consecutive pivots that are eliminated together in one dense front. */
export interface Supernode {
  first: number;
  pivots: number;
  /** The front's other rows, as ascending positions in the order: rowIndex[rowsFrom … rowsFrom + rows). */
  rowsFrom: number;
  rows: number;
  children: Supernode[];
  /** Where its update waits for the parent, in doubles from the start of the stacks. */
  update: number;
}

/** All of a factorisation that depends on the pattern alone. Lengths are in doubles. */
export interface Analysis {
  order: Int32Array;
  /** The inverse of `order`. */
  position: Int32Array;
  /** Children before parents. */
  supernodes: Supernode[];
  rowIndex: Int32Array;
  factorLength: number;
  largestPanel: number;
  mostRows: number;
  stackLength: number;
  /** Multiplications and additions of the numeric factorisation, without padding. */
  operations: number;
}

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

/** Merges the last child, whose pivots come just before, while that stores little more than two fronts would. */
function absorbLastChildren(node: Supernode, supernodes: Supernode[]): void {
  for (let child = node.children.at(-1); child; child = node.children.at(-1)) {
    const apart = panelLength(child.pivots, child.rows) + panelLength(node.pivots, node.rows);
    if (panelLength(child.pivots + node.pivots, node.rows) > apart + MERGE_ALLOWANCE) return;
    node.first = child.first;
    node.pivots += child.pivots;
    node.children.splice(-1, 1, ...child.children);
    supernodes.pop();
  }
}

/**
 * Gives each update its place. Fronts of even and odd depth use two different stacks, so that a parent's update is
 * built while its children's lie on top of the other one, and nothing is ever moved.
 */
function placeUpdates(roots: Supernode[]): number {
  const peak = [0, 0];
  const odd: Supernode[] = [];
  const place = (siblings: Supernode[], parity: number, top: number, otherTop: number): void => {
    for (const node of siblings) {
      place(node.children, 1 - parity, otherTop, top);
      node.update = top;
      top += triangleLength(strips(node.rows));
      peak[parity] = Math.max(peak[parity], top);
      if (parity === 1) odd.push(node);
    }
  };
  place(roots, 0, 0, 0);
  for (const node of odd) node.update += peak[0];
  return peak[0] + peak[1];
}

/** Up to this length, insertion beats the built-in sort's overhead. */
const SHORT = 64;

function sortRange(values: Int32Array, from: number, to: number): void {
  if (to - from > SHORT) {
    values.subarray(from, to).sort();
    return;
  }
  for (let k = from + 1; k < to; k++) {
    const value = values[k];
    let at = k;
    for (; at > from && values[at - 1] > value; at--) values[at] = values[at - 1];
    values[at] = value;
  }
}

function findFronts(
  pattern: Pattern,
): Pick<Analysis, 'order' | 'position' | 'supernodes' | 'rowIndex' | 'stackLength'> {
  const { rows: size, rowStart, columnIndex } = pattern;
  const { order, blockEnd, childCount } = dissect(pattern);
  const position = new Int32Array(size);
  for (let k = 0; k < size; k++) position[order[k]] = k;

  const supernodes: Supernode[] = [];
  const waiting: Supernode[] = [];
  const lastBlock = new Int32Array(size).fill(-1);
  let rowIndex = new Int32Array(16 * size);
  let used = 0;
  for (let block = 0, first = 0; block < blockEnd.length; first = blockEnd[block++]) {
    if (used + size > rowIndex.length) {
      const longer = new Int32Array(2 * rowIndex.length);
      longer.set(rowIndex);
      rowIndex = longer;
    }
    const end = blockEnd[block];
    const rowsFrom = used;
    const children = waiting.splice(waiting.length - childCount[block]);
    for (const child of children) {
      for (let at = child.rowsFrom; at < child.rowsFrom + child.rows; at++) {
        const row = rowIndex[at];
        if (row < end || lastBlock[row] === block) continue;
        lastBlock[row] = block;
        rowIndex[used++] = row;
      }
    }
    for (let k = first; k < end; k++) {
      for (let at = rowStart[order[k]], stop = rowStart[order[k] + 1]; at < stop; at++) {
        const row = position[columnIndex[at]];
        if (row < end || lastBlock[row] === block) continue;
        lastBlock[row] = block;
        rowIndex[used++] = row;
      }
    }
    sortRange(rowIndex, rowsFrom, used);
    const node = { first, pivots: end - first, rowsFrom, rows: used - rowsFrom, children, update: 0 };
    absorbLastChildren(node, supernodes);
    supernodes.push(node);
    waiting.push(node);
  }
  return { order, position, supernodes, rowIndex, stackLength: placeUpdates(waiting) };
}

/** Done once for each pattern, however many matrices share it. */
export const analyse: (pattern: Pattern) => Analysis = perObject((pattern) => {
  const analysis = { ...findFronts(pattern), factorLength: 0, largestPanel: 0, mostRows: 0, operations: 0 };
  for (const { pivots, rows } of analysis.supernodes) {
    analysis.factorLength += panelLength(pivots, rows);
    analysis.largestPanel = Math.max(analysis.largestPanel, panelLength(pivots, rows));
    analysis.mostRows = Math.max(analysis.mostRows, rows);
    analysis.operations += ((pivots + rows) ** 3 - rows ** 3) / 3;
  }
  return analysis;
});
