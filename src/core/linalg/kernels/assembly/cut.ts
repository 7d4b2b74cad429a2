// Cuts of a graph for nested dissection, in four directions at a time: one for each lane of an i32x4.
// A node has a span of 32 bytes, its lowest heights and then its highest. It lies before a threshold t if its highest
// is at most t, beyond it if its lowest is above t, and otherwise in the separator, so a cut looks at no edge.
import { intAt, setInt } from './integers';

/** A piece of this size is not cut further. */
const LEAF: i32 = 12;
/** From this size on, a piece is also tried off its median, where a cut along a diagonal is often much shorter. */
const LARGE: i32 = 512;
const OFF_MEDIAN: f64 = 0.15;
const MOST_SAMPLES: i32 = 127;

function spanOf(spans: usize, node: i32): usize {
  return spans + ((node as usize) << 5);
}

/**
 * A group is as high as its highest member, and a node spans the heights of its groups. With `areRows`, group v is
 * the neighbours of node v, and the node reaches only as high as that one group.
 */
export function findSpans(
  size: i32,
  heights: usize,
  groups: i32,
  start: usize,
  members: usize,
  areRows: bool,
  spans: usize,
): void {
  for (let v = 0; v < size; v++) {
    v128.store(spanOf(spans, v), i32x4.splat(i32.MAX_VALUE));
    v128.store(spanOf(spans, v), v128.load(heights + ((v as usize) << 4)), 16);
  }
  for (let group = 0; group < groups; group++) {
    const end = intAt(start, group + 1);
    let height = areRows ? v128.load(spanOf(spans, group), 16) : i32x4.splat(i32.MIN_VALUE);
    for (let at = intAt(start, group); at < end; at++) {
      const v = intAt(members, at);
      if (v >= 0) height = i32x4.max_s(height, v128.load(heights + ((v as usize) << 4)));
    }
    if (areRows) v128.store(spanOf(spans, group), height, 16);
    for (let at = intAt(start, group); at < end; at++) {
      if (intAt(members, at) < 0) continue;
      const span = spanOf(spans, intAt(members, at));
      v128.store(span, i32x4.min_s(v128.load(span), height));
      if (!areRows) v128.store(span, i32x4.max_s(v128.load(span, 16), height), 16);
    }
  }
  for (let v = 0; v < size; v++) {
    const span = spanOf(spans, v);
    v128.store(span, i32x4.min_s(v128.load(span), v128.load(span, 16)));
  }
}

/** Sorts the lowest heights of some of the nodes, each lane by itself, and returns how many were taken. */
function sample(nodes: usize, count: i32, spans: usize, samples: usize): i32 {
  const taken = min(MOST_SAMPLES, 2 * ((sqrt(count as f64) / 2) as i32) + 3);
  for (let k = 0; k < taken; k++) {
    let value = v128.load(spanOf(spans, intAt(nodes, ((((k as f64) + 0.5) * (count as f64)) / (taken as f64)) as i32)));
    const end = samples + ((k as usize) << 4);
    for (let at = samples; at < end; at += 16) {
      const earlier = v128.load(at);
      v128.store(at, i32x4.min_s(earlier, value));
      value = i32x4.max_s(earlier, value);
    }
    v128.store(end, value);
  }
  return taken;
}

let bestCost: f64 = 0;
/** The address of node 0's lowest height in the best direction. */
let bestLane: usize = 0;
let bestThreshold: i32 = 0;

function tryCuts(nodes: usize, count: i32, spans: usize, thresholds: usize, counts: usize): void {
  const threshold = v128.load(thresholds);
  let before = i32x4.splat(0);
  let beyond = before;
  for (let k = 0; k < count; k++) {
    const span = spanOf(spans, intAt(nodes, k));
    before = i32x4.sub(before, i32x4.le_s(v128.load(span, 16), threshold));
    beyond = i32x4.sub(beyond, i32x4.gt_s(v128.load(span), threshold));
  }
  v128.store(counts, before);
  v128.store(counts, beyond, 16);
  for (let lane = 0; lane < 4; lane++) {
    const first = intAt(counts, lane) as f64;
    const second = intAt(counts, lane + 4) as f64;
    const cost = ((count as f64) - first - second + 0.5) / (first * second);
    if (cost >= bestCost) continue;
    bestCost = cost;
    bestLane = spans + ((lane as usize) << 2);
    bestThreshold = intAt(thresholds, lane);
  }
}

/** Moves the nodes before the best cut, or those beyond it, to the front, in their order. Returns their number. */
function gather(nodes: usize, count: i32, beyond: bool, spare: usize): i32 {
  const heights = beyond ? bestLane : bestLane + 16;
  const threshold = bestThreshold;
  let next = nodes;
  let other = spare;
  for (let k = 0; k < count; k++) {
    const v = intAt(nodes, k);
    const step = ((load<i32>(spanOf(heights, v)) > threshold === beyond) as usize) << 2;
    store<i32>(next, v);
    store<i32>(other, v);
    next += step;
    other += 4 - step;
  }
  for (let at = spare, to = next; at < other; at += 4, to += 4) store<i32>(to, load<i32>(at));
  return ((next - nodes) >> 2) as i32;
}

/**
 * Sorts a list of nodes into those before the cheapest cut, those beyond it, and the separator, and leaves the first
 * two counts in `counts`. Returns false if no cut has nodes on both sides. `spans` holds `sets` arrays of `size` spans.
 */
function cutPiece(nodes: usize, count: i32, spans: usize, sets: i32, size: i32, spare: usize, counts: usize): bool {
  bestCost = Infinity;
  for (let set = 0; set < sets; set++, spans += (size as usize) << 5) {
    const taken = sample(nodes, count, spans, spare);
    const median = spare + (((taken >> 1) as usize) << 4);
    tryCuts(nodes, count, spans, median, counts);
    if (count < LARGE) continue;
    const offset = ((OFF_MEDIAN * (taken as f64)) as usize) << 4;
    tryCuts(nodes, count, spans, median - offset, counts);
    tryCuts(nodes, count, spans, median + offset, counts);
  }
  if (bestCost === Infinity) return false;
  const before = gather(nodes, count, false, spare);
  store<i32>(counts, before);
  store<i32>(counts, gather(nodes + ((before as usize) << 2), count - before, true, spare), 4);
  return true;
}

/** Where the next block's end and number of children go. */
let nextBlock: usize = 0;

/** Orders the nodes `from` … `to` and returns the number of trees that they form. */
function split(order: usize, from: i32, to: i32, spans: usize, sets: i32, size: i32, spare: usize, counts: usize): i32 {
  let children = 0;
  if (to - from > LEAF && cutPiece(order + ((from as usize) << 2), to - from, spans, sets, size, spare, counts)) {
    const middle = from + intAt(counts, 0);
    const separator = middle + intAt(counts, 1);
    children = split(order, from, middle, spans, sets, size, spare, counts);
    children += split(order, middle, separator, spans, sets, size, spare, counts);
    if (separator === to) return children;
  }
  setInt(nextBlock, 0, to);
  setInt(nextBlock, 1, children);
  nextBlock += 8;
  return 1;
}

/** Writes a `Dissection`: the order, the positions in `spare`, and the blocks. Returns the integers that these take. */
export function dissect(
  size: i32,
  spans: usize,
  sets: i32,
  order: usize,
  spare: usize,
  blocks: usize,
  counts: usize,
): i32 {
  for (let v = 0; v < size; v++) setInt(order, v, v);
  nextBlock = blocks;
  split(order, 0, size, spans, sets, size, spare, counts);
  for (let k = 0; k < size; k++) setInt(spare, intAt(order, k), k);
  return ((nextBlock - blocks) >> 2) as i32;
}
