// A supernode's record in the table that `fronts.ts` writes. `analysis.ts` describes its fields.
import { intAt } from './integers';

export const FIRST_PIVOT: i32 = 0;
export const ROWS_FROM: i32 = 1;
export const ROW_COUNT: i32 = 2;
export const LAST_CHILD: i32 = 3;
export const ELDER_SIBLING: i32 = 4;
export const UPDATE_AT: i32 = 5;
export const PANEL_AT: i32 = 6;
export const SUBTREE_FROM: i32 = 7;
/** The bytes of a record. */
export const SUPERNODE: usize = 32;

export function recordOf(table: usize, s: i32): usize {
  return table + (s as usize) * SUPERNODE;
}

export function firstPivotOf(record: usize): i32 {
  return intAt(record, FIRST_PIVOT);
}

export function pivotsOf(record: usize): i32 {
  return firstPivotOf(record + SUPERNODE) - firstPivotOf(record);
}

/** The address of its list of rows, among all the lists. */
export function rowsOf(record: usize, lists: usize): usize {
  return lists + ((intAt(record, ROWS_FROM) as usize) << 2);
}

export function rowCountOf(record: usize): i32 {
  return intAt(record, ROW_COUNT);
}

export function stripsOf(record: usize): i32 {
  return (rowCountOf(record) + 3) >> 2;
}

export function updateOf(record: usize, stacks: usize): usize {
  return stacks + ((intAt(record, UPDATE_AT) as usize) << 3);
}
