import { cutDirections, type Graph, LANES, writeHeights } from './cuts.ts';
import { asIntegers, createWorkspace } from './kernels/workspace.ts';
import { type Dissection, type Groups, groupsOf, type Pattern, patternOfGroups } from './sparse.ts';

/** A piece of this size is not cut further. */
const LEAF = 12;
/** Room for the samples from which `cutPiece` takes its thresholds, in doubles. */
const SAMPLES = 256;

/**
 * Nested dissection of any graph: each piece is cut near its median, in the direction that costs least.
 * In a finite element matrix the nodes before a cut are those whose cells all are, so separators follow the cells'
 * edges. See `kernels/assembly/cut.ts`.
 */
function dissect(graph: Graph): Dissection {
  const { rows, areRows } = graph;
  const blockEnd: number[] = [];
  const childCount: number[] = [];
  if (rows === 0) return { order: new Int32Array(0), position: new Int32Array(0), blockEnd, childCount };
  const { start, members } = graph.groups;
  const directions = cutDirections(graph);
  const sets = Math.ceil(directions.length / LANES);
  const { kernels, arrays } = createWorkspace({
    spans: sets * LANES * rows,
    // Once the spans are known, the heights make room for the order, and the members for a spare list.
    heights: 2 * rows,
    members: Math.ceil(Math.max(members.length, rows) / 2) + SAMPLES,
    start: Math.ceil(start.length / 2),
    counts: LANES,
  });
  const [spansAt, heightsAt, membersAt, startAt, countsAt] = Object.values(arrays).map(({ byteOffset }) => byteOffset);
  asIntegers(arrays.members).set(members);
  asIntegers(arrays.start).set(start);
  for (let set = 0; set < sets; set++) {
    writeHeights(directions.slice(LANES * set, LANES * (set + 1)), asIntegers(arrays.heights));
    kernels.findSpans(rows, heightsAt, start.length - 1, startAt, membersAt, areRows, spansAt + 8 * LANES * rows * set);
  }
  const order = asIntegers(arrays.heights).subarray(0, rows);
  for (let v = 0; v < rows; v++) order[v] = v;
  const counts = asIntegers(arrays.counts);

  /** Orders a range and returns the number of trees that it forms. */
  function split(from: number, to: number): number {
    let children = 0;
    if (
      to - from > LEAF &&
      kernels.cutPiece(heightsAt + 4 * from, to - from, spansAt, sets, rows, membersAt, countsAt)
    ) {
      const middle = from + counts[0];
      const separator = middle + counts[1];
      children = split(from, middle) + split(middle, separator);
      if (separator === to) return children;
    }
    blockEnd.push(to);
    childCount.push(children);
    return 1;
  }

  split(0, rows);
  return { order: order.slice(), position: inverseOf(order), blockEnd, childCount };
}

function inverseOf(order: Int32Array): Int32Array {
  const position = new Int32Array(order.length);
  for (let k = 0; k < order.length; k++) position[order[k]] = k;
  return position;
}

export function dissectionOf(pattern: Pattern): Dissection {
  const { rows, points, half, rowStart: start, columnIndex: members } = pattern;
  const groups = groupsOf(pattern);
  return (
    half ?? dissect({ rows, points, groups: groups ?? { start, members }, areRows: !groups, pattern: () => pattern })
  );
}

/** The dissection of `patternOfGroups`, which is seldom made for it. */
export function dissectGroups(rows: number, groups: Groups, points?: Float64Array): Dissection {
  return dissect({ rows, points, groups, areRows: false, pattern: () => patternOfGroups(rows, groups) });
}
