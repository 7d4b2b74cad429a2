import type { Pattern } from './sparse.ts';

/**
 * A direction in which a graph can be cut at any threshold t, without looking at an edge. Node v lies before the
 * cut if span[2v + 1] ≤ t, beyond it if span[2v] > t, and otherwise in the separator. In a finite element matrix
 * the nodes before the cut are those whose cells all are, so the separator runs along the cells' edges.
 */
export type Spans = Float64Array;

function spansOf({ rows, rowStart, columnIndex }: Pattern, height: Float64Array): Spans {
  const span = new Float64Array(2 * rows);
  for (let v = 0; v < rows; v++) {
    let highest = height[v];
    for (let at = rowStart[v], end = rowStart[v + 1]; at < end; at++) {
      if (height[columnIndex[at]] > highest) highest = height[columnIndex[at]];
    }
    span[2 * v + 1] = highest;
  }
  for (let v = 0; v < rows; v++) {
    let lowest = span[2 * v + 1];
    for (let at = rowStart[v], end = rowStart[v + 1]; at < end; at++) {
      if (span[2 * columnIndex[at] + 1] < lowest) lowest = span[2 * columnIndex[at] + 1];
    }
    span[2 * v] = lowest;
  }
  return span;
}

/** Heights along the axes and the diagonals between each two of them. */
function geometricHeights(points: Float64Array, size: number): Float64Array[] {
  const dimension = points.length / size;
  const mixture = (a: number, b: number, sign: number): Float64Array => {
    const height = new Float64Array(size);
    for (let v = 0; v < size; v++) height[v] = points[dimension * v + a] + sign * points[dimension * v + b];
    return height;
  };
  const heights: Float64Array[] = [];
  for (let a = 0; a < dimension; a++) {
    heights.push(mixture(a, a, 0));
    for (let b = 0; b < a; b++) heights.push(mixture(a, b, 1), mixture(a, b, -1));
  }
  return heights;
}

/** Steps from a source. Other components follow, each further away than all before it. */
function distancesFrom({ rows, rowStart, columnIndex }: Pattern, source: number): Float64Array {
  const distance = new Float64Array(rows).fill(-1);
  const queue = new Int32Array(rows);
  queue[0] = source;
  distance[source] = 0;
  for (let head = 0, tail = 1, unseen = 0; head < rows; head++) {
    if (head === tail) {
      while (distance[unseen] >= 0) unseen++;
      distance[unseen] = distance[queue[tail - 1]] + 2;
      queue[tail++] = unseen;
    }
    const v = queue[head];
    for (let at = rowStart[v]; at < rowStart[v + 1]; at++) {
      if (distance[columnIndex[at]] >= 0) continue;
      distance[columnIndex[at]] = distance[v] + 1;
      queue[tail++] = columnIndex[at];
    }
  }
  return distance;
}

const LANDMARKS = 4;

/** Distances from nodes that lie far apart. Their level sets ring a graded corner, where a straight cut is long. */
function graphHeights(pattern: Pattern): Float64Array[] {
  const heights: Float64Array[] = [];
  let nearest = distancesFrom(pattern, 0);
  while (heights.length < LANDMARKS) {
    const distance = distancesFrom(
      pattern,
      nearest.reduce((farthest, value, v) => (value > nearest[farthest] ? v : farthest), 0),
    );
    nearest = heights.length === 0 ? distance : nearest.map((value, v) => Math.min(value, distance[v]));
    heights.push(distance);
  }
  return heights;
}

const GRADED = 32;

/** Whether some neighbourhoods are far wider than others. */
function isGraded(span: Spans): boolean {
  let [widest, total, count] = [0, 0, 0];
  for (let at = 0; at < span.length; at += 2) {
    const width = span[at + 1] - span[at];
    if (width <= 1e-15) continue;
    widest = Math.max(widest, width);
    total += Math.log(width);
    count++;
  }
  return widest > GRADED * Math.exp(total / count);
}

export function cutDirections(pattern: Pattern): Spans[] {
  const spans = (heights: Float64Array[]): Spans[] => heights.map((height) => spansOf(pattern, height));
  if (pattern.points) {
    const straight = spans(geometricHeights(pattern.points, pattern.rows));
    return isGraded(straight[0]) ? [...straight, ...spans(graphHeights(pattern))] : straight;
  }
  const heights = graphHeights(pattern);
  const differences = [0, 2].map((k) => heights[k].map((value, v) => value - heights[k + 1][v]));
  return spans([...heights, ...differences]);
}
