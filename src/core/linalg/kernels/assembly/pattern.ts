// The upper triangle of the pattern in which the members of each group are coupled. See `half-pattern.ts`.
import { intAt, setInt } from './integers';

/**
 * Replaces the members by their positions, and chains the places at which each position occurs: `heads` has the first,
 * and `links` a pair for each place, the next one and its group. Places count from 1, and 0 ends a chain.
 */
export function chainMembers(
  groups: i32,
  start: usize,
  members: usize,
  position: usize,
  heads: usize,
  links: usize,
): void {
  for (let group = groups - 1; group >= 0; group--) {
    for (let at = intAt(start, group), end = intAt(start, group + 1); at < end; at++) {
      if (intAt(members, at) < 0) continue;
      const row = intAt(position, intAt(members, at));
      setInt(members, at, row);
      setInt(links, 2 * at, intAt(heads, row));
      setInt(links, 2 * at + 1, group);
      setInt(heads, row, at + 1);
    }
  }
}

/** `entryOf` is scratch for each column, and zero at first. */
export function fillHalf(
  size: i32,
  start: usize,
  members: usize,
  heads: usize,
  links: usize,
  entryOf: usize,
  pairStart: usize,
  pairEntries: usize,
  rowStart: usize,
  columnIndex: usize,
): void {
  for (let row = 0, count = 0; row < size; row++) {
    setInt(columnIndex, count++, row);
    const diagonal = count;
    for (let at = intAt(heads, row) - 1; at >= 0; at = intAt(links, 2 * at) - 1) {
      const group = intAt(links, 2 * at + 1);
      const first = intAt(start, group);
      const pairs = pairEntries + ((intAt(pairStart, group) as usize) << 2);
      for (let i = at - first, j = 0, n = intAt(start, group + 1) - first; j < n; j++) {
        const column = intAt(members, first + j);
        if (column < row) continue;
        let entry = intAt(entryOf, column);
        if (column === row) entry = i === j ? diagonal : -diagonal;
        else if (entry <= diagonal) {
          setInt(columnIndex, count++, column);
          entry = count;
          setInt(entryOf, column, entry);
        }
        const later = max(i, j);
        setInt(pairs, ((later * (later + 1)) >> 1) + min(i, j), entry);
      }
    }
    setInt(rowStart, row + 1, count);
  }
}
