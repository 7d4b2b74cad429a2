// The symbolic factorisation: from the blocks of a dissection to the table of supernodes. Lengths are in doubles.
import { addRows } from './front-rows';
import { intAt, setInt } from './integers';
import {
  ELDER_SIBLING,
  FIRST_PIVOT,
  firstPivotOf,
  LAST_CHILD,
  PANEL_AT,
  pivotsOf,
  ROW_COUNT,
  ROWS_FROM,
  recordOf,
  rowCountOf,
  rowsOf,
  SUBTREE_FROM,
  SUPERNODE,
  stripsOf,
  UPDATE_AT,
} from './supernode';

/** Stored zeros that are worth accepting to save one front's overhead. */
const MERGE_ALLOWANCE: i64 = 16;

function triangleLength(strips: i64): i64 {
  return 8 * strips * (strips + 1);
}

function panelLength(pivots: i64, strips: i64): i64 {
  return triangleLength((pivots + 3) >> 2) + 4 * strips * pivots;
}

/**
 * Merges supernode s with its last child, just before it, while that stores little more than two fronts would.
 * Returns its new number.
 */
function absorbLastChildren(table: usize, s: i32): i32 {
  for (; s > 0 && intAt(recordOf(table, s), LAST_CHILD) === s - 1; s--) {
    const own = recordOf(table, s);
    const child = own - SUPERNODE;
    const apart = panelLength(pivotsOf(child), stripsOf(child)) + panelLength(pivotsOf(own), stripsOf(own));
    if (panelLength(pivotsOf(child) + pivotsOf(own), stripsOf(own)) > apart + MERGE_ALLOWANCE) break;
    // The child's own children follow its elder siblings.
    let link = child + 4 * LAST_CHILD;
    while (load<i32>(link) >= 0) link = recordOf(table, load<i32>(link)) + 4 * ELDER_SIBLING;
    store<i32>(link, intAt(child, ELDER_SIBLING));
    setInt(own, FIRST_PIVOT, firstPivotOf(own + SUPERNODE));
    setInt(child, ROWS_FROM, intAt(own, ROWS_FROM));
    setInt(child, ROW_COUNT, rowCountOf(own));
  }
  return s;
}

/**
 * Writes the supernodes' pivots, rows and children, and returns their number, or −1 if `room` integers are too few
 * for the lists of rows. `blocks` holds the end and the number of children of each. `scratch` has 3 · size integers,
 * of which the first third are zero, as is the first record.
 */
export function findFronts(
  size: i32,
  rowStart: usize,
  columnIndex: usize,
  blocks: usize,
  scratch: usize,
  table: usize,
  lists: usize,
  room: i32,
): i32 {
  const fresh = scratch + ((size as usize) << 2);
  let waiting = fresh + ((size as usize) << 2);
  let count = 0;
  let listed = 0;
  for (let first = 0; first < size; blocks += 8, waiting += 4) {
    if (listed + size + 4 > room) return -1;
    const record = recordOf(table, count);
    const end = intAt(blocks, 0);
    const list = lists + ((listed as usize) << 2);
    let rows = 0;
    setInt(record, LAST_CHILD, -1);
    waiting -= (intAt(blocks, 1) as usize) << 2;
    for (let k = 0; k < intAt(blocks, 1); k++) {
      const child = recordOf(table, intAt(waiting, k));
      setInt(child, ELDER_SIBLING, intAt(record, LAST_CHILD));
      setInt(record, LAST_CHILD, intAt(waiting, k));
      rows = addRows(list, rows, rowsOf(child, lists), rowCountOf(child), true, end, scratch, fresh);
    }
    const entries = columnIndex + ((intAt(rowStart, first) as usize) << 2);
    rows = addRows(list, rows, entries, intAt(rowStart, end) - intAt(rowStart, first), false, end, scratch, fresh);
    setInt(record, ROWS_FROM, listed);
    setInt(record, ROW_COUNT, rows);
    setInt(record + SUPERNODE, FIRST_PIVOT, end);
    for (listed += rows; listed % 4 > 0; ) setInt(lists, listed++, size);
    count = absorbLastChildren(table, count) + 1;
    store<i32>(waiting, count - 1);
    first = end;
  }
  setInt(recordOf(table, count), ROWS_FROM, listed);
  return count;
}

/**
 * Gives each update its place, and returns the room for all. Fronts of even and odd depth use two different stacks,
 * so that a parent's update is built while its children's lie on top of the other one, and nothing is ever moved.
 * `parities` is scratch for an integer each, and `stacks` for the top and the peak of each, zero at first.
 */
export function placeUpdates(table: usize, count: i32, parities: usize, stacks: usize): f64 {
  memory.fill(parities, 0, (count as usize) << 2);
  for (let s = count - 1; s >= 0; s--) {
    for (let c = intAt(recordOf(table, s), LAST_CHILD); c >= 0; c = intAt(recordOf(table, c), ELDER_SIBLING)) {
      setInt(parities, c, 16 - intAt(parities, s));
    }
  }
  for (let s = 0; s < count; s++) {
    const record = recordOf(table, s);
    const stack = stacks + intAt(parities, s);
    const top = load<i64>(stack) + triangleLength(stripsOf(record));
    setInt(record, UPDATE_AT, load<i64>(stack) as i32);
    store<i64>(stack, top);
    store<i64>(stack, max(load<i64>(stack, 8), top), 8);
    for (let c = intAt(record, LAST_CHILD); c >= 0; c = intAt(recordOf(table, c), ELDER_SIBLING)) {
      store<i64>(stacks + intAt(parities, c), intAt(recordOf(table, c), UPDATE_AT));
    }
  }
  for (let s = 0; s < count; s++) {
    const record = recordOf(table, s);
    if (intAt(parities, s) > 0) setInt(record, UPDATE_AT, intAt(record, UPDATE_AT) + (load<i64>(stacks, 8) as i32));
  }
  return (load<i64>(stacks, 8) + load<i64>(stacks, 24)) as f64;
}

function raise(at: usize, value: f64): void {
  store<f64>(at, max(load<f64>(at), value));
}

/** Gives each panel its place, finds the subtrees, and writes the `Measures` of `analysis.ts`, in their order. */
export function placePanels(table: usize, count: i32, rowStart: usize, measures: usize): void {
  let factorLength: i64 = 0;
  let operations: f64 = 0;
  for (let s = 0; s < count; s++) {
    const record = recordOf(table, s);
    let from = s;
    for (let c = intAt(record, LAST_CHILD); c >= 0; c = intAt(recordOf(table, c), ELDER_SIBLING)) {
      from = min(from, intAt(recordOf(table, c), SUBTREE_FROM));
    }
    setInt(record, SUBTREE_FROM, from);
    const length = panelLength(pivotsOf(record), stripsOf(record));
    factorLength += length;
    setInt(record + SUPERNODE, PANEL_AT, factorLength as i32);
    const pivots = pivotsOf(record) as f64;
    const rows = rowCountOf(record) as f64;
    operations += pivots * (rows * (rows + pivots) + (pivots * pivots) / 3);
    raise(measures + 16, length as f64);
    raise(measures + 24, pivots);
    raise(measures + 32, rows);
    raise(measures + 40, intAt(rowStart, firstPivotOf(record + SUPERNODE)) - intAt(rowStart, firstPivotOf(record)));
  }
  store<f64>(measures, factorLength as f64);
  store<f64>(measures, operations, 8);
}
