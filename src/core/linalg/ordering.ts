import { cutDirections, type Spans } from './cuts.ts';
import type { Pattern } from './sparse.ts';

/** An elimination order cut into blocks, which form a forest in postorder: a block follows its children's subtrees. */
export interface Dissection {
  /** The unknown that is eliminated k-th. */
  order: Int32Array;
  /** Block b ends before position blockEnd[b] of the order. */
  blockEnd: number[];
  childCount: number[];
}

/** A piece of this size is not cut further. */
const LEAF = 12;
const MOST_SAMPLES = 127;

const BEFORE = 1;
const BEYOND = 2;
const SEPARATOR = 3;

/** Nested dissection of any symmetric pattern: each piece is cut near its median, in the direction that costs least. */
export function dissect(pattern: Pattern): Dissection {
  const { rows, rowStart, columnIndex } = pattern;
  const order = new Int32Array(rows);
  for (let v = 0; v < rows; v++) order[v] = v;
  const blockEnd: number[] = [];
  const childCount: number[] = [];
  const directions = rows > LEAF ? cutDirections(pattern) : [];
  const side = new Uint8Array(rows);
  const spare = new Int32Array(rows);
  const samples = new Float64Array(MOST_SAMPLES);
  const best = { span: directions[0], threshold: 0.5, cost: 0.5 };

  /** The median of one end of the spans, nudged up so that heights which differ only by rounding stay together. */
  function median(span: Spans, end: number, from: number, to: number): number {
    const count = Math.min(MOST_SAMPLES, 2 * Math.floor(Math.sqrt(to - from) / 2) + 3);
    const step = (to - from) / count;
    for (let k = 0; k < count; k++) {
      const value = span[2 * order[from + Math.floor((k + 0.5) * step)] + end];
      let at = k;
      for (; at > 0 && samples[at - 1] > value; at--) samples[at] = samples[at - 1];
      samples[at] = value;
    }
    return samples[count >> 1] + 1e-9 * (samples[count - 1] - samples[0]);
  }

  function tryCut(span: Spans, threshold: number, from: number, to: number): void {
    let before = 0;
    let beyond = 0;
    for (let k = from; k < to; k++) {
      before += +(span[2 * order[k] + 1] <= threshold);
      beyond += +(span[2 * order[k]] > threshold);
    }
    const cost = (to - from - before - beyond + 0.5) / (before * beyond);
    if (cost >= best.cost) return;
    best.span = span;
    best.threshold = threshold;
    best.cost = cost;
  }

  function touches(v: number, wanted: number): boolean {
    for (let at = rowStart[v]; at < rowStart[v + 1]; at++) if (side[columnIndex[at]] === wanted) return true;
    return false;
  }

  /** Marks each node's side. Spans count neighbours in earlier separators too, so the separator is then thinned. */
  function markSides(from: number, to: number): void {
    const { span, threshold } = best;
    let count = 0;
    for (let k = from; k < to; k++) {
      const v = order[k];
      side[v] = span[2 * v + 1] <= threshold ? BEFORE : span[2 * v] > threshold ? BEYOND : SEPARATOR;
      if (side[v] === SEPARATOR) spare[count++] = v;
    }
    for (let k = 0; k < count; k++) if (!touches(spare[k], BEFORE)) side[spare[k]] = BEYOND;
    for (let k = 0; k < count; k++)
      if (side[spare[k]] === SEPARATOR && !touches(spare[k], BEYOND)) side[spare[k]] = BEFORE;
  }

  /** Moves the nodes of one side to the front of the range, keeping their order, and returns where the rest starts. */
  function gather(wanted: number, from: number, to: number): number {
    let next = from;
    let others = 0;
    for (let k = from; k < to; k++) {
      if (side[order[k]] === wanted) order[next++] = order[k];
      else spare[others++] = order[k];
    }
    for (let k = 0; k < others; k++) order[next + k] = spare[k];
    return next;
  }

  /** Orders a range and returns the number of trees that it forms. */
  function split(from: number, to: number): number {
    best.cost = Infinity;
    if (to - from > LEAF) {
      for (const span of directions) {
        const lower = median(span, 0, from, to);
        const upper = median(span, 1, from, to);
        tryCut(span, lower, from, to);
        if (upper !== lower) tryCut(span, upper, from, to);
      }
    }
    let children = 0;
    if (best.cost < Infinity) {
      markSides(from, to);
      const middle = gather(BEFORE, from, to);
      const separator = gather(BEYOND, middle, to);
      children = split(from, middle) + split(middle, separator);
      if (separator === to) return children;
    }
    blockEnd.push(to);
    childCount.push(children);
    return 1;
  }

  if (rows > 0) split(0, rows);
  return { order, blockEnd, childCount };
}
