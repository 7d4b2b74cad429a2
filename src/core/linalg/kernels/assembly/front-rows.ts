// A front's rows: those after its pivots in which its children or its own columns have entries, ascending.
import { intAt, setInt } from './integers';

/** Shell's sort. Most lists are short or nearly in order. */
function sort(values: usize, count: i32): void {
  let gap = 1;
  while (gap < count / 9) gap = 3 * gap + 1;
  for (; gap > 0; gap /= 3) {
    for (let k = gap; k < count; k++) {
      const value = intAt(values, k);
      let at = k;
      for (; at >= gap && intAt(values, at - gap) > value; at -= gap) setInt(values, at, intAt(values, at - gap));
      setInt(values, at, value);
    }
  }
}

/**
 * Merges into an ascending list the candidates from `end` on that it lacks, and returns its new length.
 * `listedBy` holds for each row the `end` of the last front that listed it, and `fresh` is scratch.
 */
export function addRows(
  list: usize,
  length: i32,
  candidates: usize,
  count: i32,
  areSorted: bool,
  end: i32,
  listedBy: usize,
  fresh: usize,
): i32 {
  let found = 0;
  for (let k = 0; k < count; k++) {
    const row = intAt(candidates, k);
    if (row < end || intAt(listedBy, row) === end) continue;
    setInt(listedBy, row, end);
    setInt(fresh, found++, row);
  }
  if (!areSorted) sort(fresh, found);
  for (let k = found - 1, at = length - 1; k >= 0; k--) {
    const row = intAt(fresh, k);
    for (; at >= 0 && intAt(list, at) > row; at--) setInt(list, at + k + 1, intAt(list, at));
    setInt(list, at + k + 1, row);
  }
  return length + found;
}
