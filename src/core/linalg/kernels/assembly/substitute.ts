// Forward and back substitution with a supernodal L D Lᵀ, for one vector and for four interleaved ones.
// Panels follow one another from `panel` on. Padding multiplies by zeros, so it may point at any finite row of x.
import { firstPivotOf, pivotsOf, recordOf, rowsOf, SUPERNODE, stripsOf } from './supernode';
import {
  less,
  negativeProduct,
  panelOffset,
  scaleColumn,
  subtractColumn,
  subtractMixture,
  subtractProduct,
  triangleOffset,
} from './tile';

function rowAt(rows: usize, i: i32): usize {
  return load<u32>(rows + ((i as usize) << 2)) as usize;
}

/** Four rows of a block become L⁻¹ times themselves, for a diagonal tile L, two vectors at a time. */
function solveDown(rows: usize, tile: usize): void {
  for (const end = rows + 32; rows < end; rows += 16) {
    const x0 = v128.load(rows);
    const x1 = less(v128.load(rows, 32), x0, tile + 8);
    const x2 = less(less(v128.load(rows, 64), x0, tile + 16), x1, tile + 48);
    v128.store(rows, x1, 32);
    v128.store(rows, x2, 64);
    v128.store(rows, less(less(less(v128.load(rows, 96), x0, tile + 24), x1, tile + 56), x2, tile + 88), 96);
  }
}

/** The same with L⁻ᵀ. */
function solveUp(rows: usize, tile: usize): void {
  for (const end = rows + 32; rows < end; rows += 16) {
    const x3 = v128.load(rows, 96);
    const x2 = less(v128.load(rows, 64), x3, tile + 88);
    const x1 = less(less(v128.load(rows, 32), x3, tile + 56), x2, tile + 48);
    v128.store(rows, x2, 64);
    v128.store(rows, x1, 32);
    v128.store(rows, less(less(less(v128.load(rows), x3, tile + 24), x2, tile + 16), x1, tile + 8));
  }
}

/** The listed rows of the block x lose the panel's strips times the pivots' rows. */
function spread(x: usize, rows: usize, strips: i32, panel: usize, own: usize, pivots: i32): void {
  for (const end = rows + ((strips as usize) << 4); rows < end; rows += 16, panel += (pivots as usize) << 5) {
    const r0 = x + (rowAt(rows, 0) << 5);
    const r1 = x + (rowAt(rows, 1) << 5);
    inline.always(
      negativeProduct(r0, r1, x + (rowAt(rows, 2) << 5), x + (rowAt(rows, 3) << 5), own, panel, pivots, false),
    );
  }
}

/** The transpose of `spread`, backwards from the last column of the last strip and from the last pivot's row. */
function collect(x: usize, rows: usize, strips: i32, column: usize, last: usize, pivots: i32): void {
  for (let at = rows + ((strips as usize) << 4); at > rows; column -= (pivots as usize) << 5) {
    at -= 16;
    const r0 = x + (rowAt(at, 0) << 5);
    const r1 = x + (rowAt(at, 1) << 5);
    inline.always(subtractMixture(last, column, pivots, -32, r0, r1, x + (rowAt(at, 2) << 5), x + (rowAt(at, 3) << 5)));
  }
}

/** x ← L⁻¹ x, with each row then multiplied by its entry of `inverses`. */
export function forward4(table: usize, lists: usize, count: i32, panel: usize, inverses: usize, x: usize): void {
  for (let s = 0; s < count; s++, table += SUPERNODE) {
    const first = firstPivotOf(table) as usize;
    const pivots = pivotsOf(table);
    const own = x + (first << 5);
    for (let p: usize = 0; p < (pivots as usize); p += 4) {
      const target = own + (p << 5);
      if (p > 0) subtractProduct(target, own, panel, p as i32);
      panel += p << 5;
      solveDown(target, panel);
      panel += 128;
    }
    spread(x, rowsOf(table, lists), stripsOf(table), panel, own, pivots);
    panel += ((stripsOf(table) * pivots) as usize) << 5;
    for (let j: usize = 0; j < (pivots as usize); j++) {
      scaleColumn(own + (j << 5), own + (j << 5), load<f64>(inverses + ((first + j) << 3)));
    }
  }
}

/** x ← L⁻ᵀ x. `end` is the address after the last panel. */
export function backward4(table: usize, lists: usize, count: i32, end: usize, x: usize): void {
  for (let s = count - 1; s >= 0; s--) {
    const entry = recordOf(table, s);
    const own = x + ((firstPivotOf(entry) as usize) << 5);
    const pivots = pivotsOf(entry);
    const head = (pivots + 3) >> 2;
    collect(x, rowsOf(entry, lists), stripsOf(entry), end - 32, own + (((pivots - 1) as usize) << 5), pivots);
    end -= ((stripsOf(entry) * pivots) as usize) << 5;
    for (let p = head - 1; p >= 0; p--) {
      const known = own + ((p as usize) << 7);
      end -= 128;
      solveUp(known, end);
      if (p > 0) subtractMixture(known - 32, end - 32, 4 * p, -32, known, known + 32, known + 64, known + 96);
      end -= (p as usize) << 7;
    }
  }
}

function subtractAt(at: usize, value: f64): void {
  store<f64>(at, load<f64>(at) - value);
}

/** The four numbers at r0 … r3 lose strip · x. */
function subtractStripTimes(strip: usize, x: usize, columns: i32, r0: usize, r1: usize, r2: usize, r3: usize): void {
  let upper = f64x2.splat(0);
  let lower = upper;
  for (let j = 0; j < columns; j++, strip += 32, x += 8) {
    const factor = v128.load64_splat(x);
    upper = f64x2.add(upper, f64x2.mul(v128.load(strip), factor));
    lower = f64x2.add(lower, f64x2.mul(v128.load(strip, 16), factor));
  }
  subtractAt(r0, f64x2.extract_lane(upper, 0));
  subtractAt(r1, f64x2.extract_lane(upper, 1));
  subtractAt(r2, f64x2.extract_lane(lower, 0));
  subtractAt(r3, f64x2.extract_lane(lower, 1));
}

/** x −= stripᵀ · (upper, lower) */
function subtractTransposed(strip: usize, x: usize, columns: i32, upper: v128, lower: v128): void {
  for (let j = 0; j < columns; j++, strip += 32, x += 8) {
    const sum = f64x2.add(f64x2.mul(v128.load(strip), upper), f64x2.mul(v128.load(strip, 16), lower));
    subtractAt(x, f64x2.extract_lane(sum, 0) + f64x2.extract_lane(sum, 1));
  }
}

export function forward1(table: usize, lists: usize, count: i32, panel: usize, inverses: usize, x: usize): void {
  for (let s = 0; s < count; s++, table += SUPERNODE) {
    const first = firstPivotOf(table) as usize;
    const pivots = pivotsOf(table);
    let rows = rowsOf(table, lists);
    const own = x + (first << 3);
    for (let p: usize = 0; p < (pivots as usize); p += 4) {
      const target = own + (p << 3);
      subtractStripTimes(panel, own, p as i32, target, target + 8, target + 16, target + 24);
      panel += p << 5;
      for (let j: usize = 0; j < 3; j++) subtractColumn(target, panel + (j << 5), load<f64>(target + (j << 3)));
      panel += 128;
    }
    for (let strips = stripsOf(table); strips > 0; strips--, rows += 16) {
      const r0 = x + (rowAt(rows, 0) << 3);
      const r1 = x + (rowAt(rows, 1) << 3);
      subtractStripTimes(panel, own, pivots, r0, r1, x + (rowAt(rows, 2) << 3), x + (rowAt(rows, 3) << 3));
      panel += (pivots as usize) << 5;
    }
    for (let j: usize = 0; j < (pivots as usize); j++) {
      store<f64>(own + (j << 3), load<f64>(own + (j << 3)) * load<f64>(inverses + ((first + j) << 3)));
    }
  }
}

function gather(x: usize, rows: usize, i: i32): v128 {
  return f64x2(load<f64>(x + (rowAt(rows, i) << 3)), load<f64>(x + (rowAt(rows, i + 1) << 3)));
}

export function backward1(table: usize, lists: usize, count: i32, end: usize, x: usize): void {
  for (let s = count - 1; s >= 0; s--) {
    const entry = recordOf(table, s);
    const own = x + ((firstPivotOf(entry) as usize) << 3);
    const pivots = pivotsOf(entry);
    const rows = rowsOf(entry, lists);
    const head = (pivots + 3) >> 2;
    const strips = stripsOf(entry);
    end -= panelOffset(head + strips, pivots);
    for (let p = strips - 1; p >= 0; p--) {
      const strip = end + panelOffset(head + p, pivots);
      subtractTransposed(strip, own, pivots, gather(x, rows, 4 * p), gather(x, rows, 4 * p + 2));
    }
    for (let p = head - 1; p >= 0; p--) {
      const known = own + ((p as usize) << 5);
      const strip = end + triangleOffset(p);
      const diagonal = strip + ((p as usize) << 7);
      for (let i: usize = 3; i > 0; i--) {
        const value = load<f64>(known + (i << 3));
        for (let j: usize = 0; j < i; j++)
          subtractAt(known + (j << 3), value * load<f64>(diagonal + (j << 5) + (i << 3)));
      }
      subtractTransposed(strip, own, 4 * p, v128.load(known), v128.load(known, 16));
    }
  }
}
