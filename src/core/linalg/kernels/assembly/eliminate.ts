// The multifrontal elimination: each front gathers its entries and its children's updates, and is factored.
import { factorPanel, formUpdate } from './front';
import { intAt, setInt } from './integers';
import { ELDER_SIBLING, firstPivotOf, LAST_CHILD, pivotsOf, recordOf, rowCountOf, rowsOf, updateOf } from './supernode';
import { addPair, panelOffset, triangleOffset } from './tile';
import { clear } from './vectors';

let table: usize = 0;
let lists: usize = 0;
let stacks: usize = 0;
let scratch: usize = 0;
let inverses: usize = 0;
/** For each row of the matrix that is in the current front, its offset in the panel and its place in the front. */
let placeOf: usize = 0;
/** For each row of a child, the address of its column 0 in the parent, and the offset of its own column from there. */
let targets: usize = 0;

export function beginElimination(
  tableAt: usize,
  listsAt: usize,
  stacksAt: usize,
  scratchAt: usize,
  inversesAt: usize,
  placesAt: usize,
  targetsAt: usize,
): void {
  table = tableAt;
  lists = listsAt;
  stacks = stacksAt;
  scratch = scratchAt;
  inverses = inversesAt;
  placeOf = placesAt;
  targets = targetsAt;
}

function addTo(at: usize, value: f64): void {
  store<f64>(at, load<f64>(at) + value);
}

/** The address that column 0 of the front would have in this row of the update. */
function updateRow(update: usize, padded: i32, place: i32): usize {
  return update + triangleOffset((place - padded) >> 2) + (((place & 3) as usize) << 3) - ((padded as usize) << 5);
}

/** Adds a child's columns `from` … `to` to their targets. Most often a strip's rows go to neighbours, two by two or in the middle. */
function extendAdd(child: usize, rows: i32, from: i32, to: i32): void {
  const all = targets;
  for (let first = from & ~3; first < rows; first += 4) {
    const own = all + ((first as usize) << 3);
    const r0 = load<u32>(own) as usize;
    const r1 = load<u32>(own, 8) as usize;
    const r2 = load<u32>(own, 16) as usize;
    const r3 = load<u32>(own, 24) as usize;
    const end = all + ((min(first, to) as usize) << 3);
    let target = all + ((from as usize) << 3);
    let source = child + triangleOffset(first >> 2) + ((from as usize) << 5);
    if (r1 === r0 + 8 && r3 === r2 + 8) {
      for (; target < end; target += 8, source += 32) {
        const column = load<u32>(target, 4) as usize;
        addPair(r0 + column, v128.load(source));
        addPair(r2 + column, v128.load(source, 16));
      }
    } else if (r2 === r1 + 8) {
      for (; target < end; target += 8, source += 32) {
        const column = load<u32>(target, 4) as usize;
        addTo(r0 + column, load<f64>(source));
        addPair(r1 + column, v128.load(source, 8));
        addTo(r3 + column, load<f64>(source, 24));
      }
    } else {
      for (; target < end; target += 8, source += 32) {
        const column = load<u32>(target, 4) as usize;
        addTo(r0 + column, load<f64>(source));
        addTo(r1 + column, load<f64>(source, 8));
        addTo(r2 + column, load<f64>(source, 16));
        addTo(r3 + column, load<f64>(source, 24));
      }
    }
    // The diagonal tile, whose upper part has no place in the parent.
    for (const last = all + ((min(first + 4, to) as usize) << 3); target < last; target += 8, source += 32) {
      const column = load<u32>(target, 4) as usize;
      if (target === own) addTo(r0 + column, load<f64>(source));
      if (target <= own + 8) addTo(r1 + column, load<f64>(source, 8));
      if (target <= own + 16) addTo(r2 + column, load<f64>(source, 16));
      addTo(r3 + column, load<f64>(source, 24));
    }
  }
}

/** Adds the children's columns that are pivots of the parent to its panel at `front`, or the others to its update there. */
function addChildren(parent: usize, front: usize, toPanel: bool): void {
  const pivots = pivotsOf(parent);
  const padded = (pivots + 3) & ~3;
  const places = placeOf;
  const pivotEnd = firstPivotOf(parent) + pivots;
  for (let s = intAt(parent, LAST_CHILD); s >= 0; ) {
    const child = recordOf(table, s);
    const rows = rowCountOf(child);
    const list = rowsOf(child, lists);
    let inPanel = 0;
    while (inPanel < rows && intAt(list, inPanel) < pivotEnd) inPanel++;
    // A row of padding holds zeros, so it may be added to the last true row.
    for (let i = toPanel ? 0 : inPanel & ~3, end = (rows + 3) & ~3; i < end; i++) {
      const row = intAt(list, min(i, rows - 1));
      const place = intAt(places, 2 * row + 1);
      setInt(targets, 2 * i, (toPanel ? front + intAt(places, 2 * row) : updateRow(front, padded, place)) as i32);
      setInt(targets, 2 * i + 1, place << 5);
    }
    extendAdd(updateOf(child, stacks), rows, toPanel ? 0 : inPanel, toPanel ? inPanel : rows);
    s = intAt(child, ELDER_SIBLING);
  }
}

function place(places: usize, row: i32, at: i32, strip: usize): void {
  setInt(places, 2 * row, (strip as i32) + ((at & 3) << 3));
  setInt(places, 2 * row + 1, at);
}

function placeRows(front: usize): void {
  const places = placeOf;
  const pivots = pivotsOf(front);
  const padded = (pivots + 3) & ~3;
  for (let i = 0, first = firstPivotOf(front); i < pivots; i++) place(places, first + i, i, triangleOffset(i >> 2));
  const below = triangleOffset(padded >> 2);
  for (let i = 0, list = rowsOf(front, lists), rows = rowCountOf(front); i < rows; i++) {
    place(places, intAt(list, i), padded + i, below + ((((i >> 2) * pivots) as usize) << 5));
  }
}

/** Copies the pivots' rows of values − by · shifting into the panel's columns. */
function copyEntries(
  panel: usize,
  pivots: i32,
  start: usize,
  index: usize,
  values: usize,
  shifting: usize,
  by: f64,
): void {
  const places = placeOf;
  for (
    let at = intAt(start, 0) as usize, last = panel + ((pivots as usize) << 5);
    panel < last;
    panel += 32, start += 4
  ) {
    for (const end = intAt(start, 1) as usize; at < end; at++) {
      const value = load<f64>(values + (at << 3)) - by * load<f64>(shifting + (at << 3));
      store<f64>(panel + intAt(places, 2 * intAt(index, at as i32)), value);
    }
  }
}

/**
 * Eliminates the supernodes `from` … `to` of values − by · shifting. The four arrays hold just their rows of the upper
 * triangle. Unless the panels are kept, each overwrites the one before. Returns the address of the next.
 */
export function eliminateFronts(
  from: i32,
  to: i32,
  panel: usize,
  keep: bool,
  start: usize,
  index: usize,
  values: usize,
  shifting: usize,
  by: f64,
): usize {
  const skipped = intAt(start, 0) as usize;
  index -= skipped << 2;
  values -= skipped << 3;
  shifting -= skipped << 3;
  for (let s = from; s < to; s++) {
    const front = recordOf(table, s);
    const pivots = pivotsOf(front);
    const rows = rowCountOf(front);
    const bytes = panelOffset(((pivots + 3) >> 2) + ((rows + 3) >> 2), pivots);
    // A kept panel is zero already, but a page that is read before it is written is fetched from the system twice.
    clear(panel, (bytes >> 3) as i32);
    placeRows(front);
    copyEntries(panel, pivots, start, index, values, shifting, by);
    start += (pivots as usize) << 2;
    addChildren(front, panel, true);
    factorPanel(panel, pivots, rows, scratch, inverses + ((firstPivotOf(front) as usize) << 3));
    const update = updateOf(front, stacks);
    formUpdate(update, panel, scratch, pivots, rows);
    addChildren(front, update, false);
    if (keep) panel += bytes;
  }
  return panel;
}
