import type { Upper } from './upper.ts';

/** Up to this length, insertion beats the built-in sort's overhead. */
const SHORT = 64;

function sortFirst(values: Int32Array, count: number): void {
  if (count > SHORT) {
    values.subarray(0, count).sort();
    return;
  }
  for (let k = 1; k < count; k++) {
    const value = values[k];
    let at = k;
    for (; at > 0 && values[at - 1] > value; at--) values[at] = values[at - 1];
    values[at] = value;
  }
}

/** Lists, for one front after another, the rows after its pivots in which its children or its own columns have entries. */
export class FrontRows {
  private lists: Int32Array;
  /** The current front's list is lists[from … to), and its pivots end before `end`. */
  private from = 0;
  private to = 0;
  private end = 0;
  /** For each row, the `end` of the last front that listed it. */
  private readonly listedBy: Int32Array;
  private readonly fresh: Int32Array;

  constructor(private readonly pattern: Upper) {
    this.lists = new Int32Array(16 * pattern.rows + 4);
    this.listedBy = new Int32Array(pattern.rows);
    this.fresh = new Int32Array(pattern.rows);
  }

  /** Returns where the list starts. */
  begin(end: number): number {
    if (this.to + this.pattern.rows + 4 > this.lists.length) {
      const longer = new Int32Array(2 * this.lists.length);
      longer.set(this.all());
      this.lists = longer;
    }
    this.end = end;
    this.from = this.to;
    return this.from;
  }

  inherit(from: number, count: number): void {
    const { lists, listedBy, fresh, end } = this;
    let found = 0;
    for (let at = from; at < from + count; at++) {
      const row = lists[at];
      if (row < end || listedBy[row] === end) continue;
      listedBy[row] = end;
      fresh[found++] = row;
    }
    this.merge(found);
  }

  /** Adds the rows of the front's own columns, pads the list to whole strips, and returns its length without padding. */
  complete(firstPivot: number): number {
    const { listedBy, fresh, end } = this;
    const { rows, rowStart, columnIndex } = this.pattern;
    let found = 0;
    for (let at = rowStart[firstPivot], stop = rowStart[end]; at < stop; at++) {
      const row = columnIndex[at];
      if (row < end || listedBy[row] === end) continue;
      listedBy[row] = end;
      fresh[found++] = row;
    }
    sortFirst(fresh, found);
    this.merge(found);
    const count = this.to - this.from;
    while (this.to % 4 > 0) this.lists[this.to++] = rows;
    return count;
  }

  all(): Int32Array {
    return this.lists.subarray(0, this.to);
  }

  private merge(count: number): void {
    const { lists, fresh, from } = this;
    for (let k = count - 1, at = this.to - 1; k >= 0; k--) {
      const row = fresh[k];
      for (; at >= from && lists[at] > row; at--) lists[at + k + 1] = lists[at];
      lists[at + k + 1] = row;
    }
    this.to += count;
  }
}
