// A frontal matrix is a panel (its pivot columns, which become L) and an update (the lower triangle of the rest).
// Rows are padded with zeros to whole strips, the pivot rows and the others separately.
import { less, negativeProduct, panelOffset, subtractProduct, triangleOffset } from './tile';

/** Strips that are worked on together, so that each strip they are multiplied by is fetched once. */
const GROUP: i32 = 16;
/** Columns of a group that fit the second-level cache. */
const DEPTH: i32 = 256;

/** Factors a diagonal tile, leaving L's strict lower part in it, L·D in `scaled` and 1/D in `inverses`. */
function factorTile(tile: usize, scaled: usize, columns: i32, inverses: usize): void {
  for (let c: usize = 0; c < (columns as usize); c++) {
    const column = tile + (c << 5);
    let upper = v128.load(column);
    let lower = v128.load(column, 16);
    for (let earlier: usize = 0; earlier < c << 5; earlier += 32) {
      upper = less(upper, v128.load(tile + earlier), scaled + earlier + (c << 3));
      lower = less(lower, v128.load(tile + earlier, 16), scaled + earlier + (c << 3));
    }
    v128.store(column, upper);
    v128.store(column, lower, 16);
    const inverse = 1 / load<f64>(column + (c << 3));
    store<f64>(inverses + (c << 3), inverse);
    const row = f64x2.splat(c as f64);
    upper = v128.and(upper, f64x2.gt(f64x2(0, 1), row));
    lower = v128.and(lower, f64x2.gt(f64x2(2, 3), row));
    v128.store(scaled + (c << 5), upper);
    v128.store(scaled + (c << 5), lower, 16);
    v128.store(column, f64x2.mul(upper, f64x2.splat(inverse)));
    v128.store(column, f64x2.mul(lower, f64x2.splat(inverse)), 16);
  }
}

function storeSolved(column: usize, toScratch: usize, inverseAt: usize, upper: v128, lower: v128): void {
  const inverse = v128.load64_splat(inverseAt);
  v128.store(column + toScratch, upper);
  v128.store(column + toScratch, lower, 16);
  v128.store(column, f64x2.mul(upper, inverse));
  v128.store(column, f64x2.mul(lower, inverse), 16);
}

/** Solves a tile below the diagonal against the factored diagonal tile above it. */
function solveTile(tile: usize, toScratch: usize, columns: i32, diagonal: usize, inverses: usize): void {
  const u0 = v128.load(tile);
  const l0 = v128.load(tile, 16);
  inline.always(storeSolved(tile, toScratch, inverses, u0, l0));
  if (columns === 1) return;
  const u1 = less(v128.load(tile, 32), u0, diagonal + 8);
  const l1 = less(v128.load(tile, 48), l0, diagonal + 8);
  inline.always(storeSolved(tile + 32, toScratch, inverses + 8, u1, l1));
  if (columns === 2) return;
  const u2 = less(less(v128.load(tile, 64), u0, diagonal + 16), u1, diagonal + 48);
  const l2 = less(less(v128.load(tile, 80), l0, diagonal + 16), l1, diagonal + 48);
  inline.always(storeSolved(tile + 64, toScratch, inverses + 16, u2, l2));
  if (columns === 3) return;
  const u3 = less(less(less(v128.load(tile, 96), u0, diagonal + 24), u1, diagonal + 56), u2, diagonal + 88);
  const l3 = less(less(less(v128.load(tile, 112), l0, diagonal + 24), l1, diagonal + 56), l2, diagonal + 88);
  inline.always(storeSolved(tile + 96, toScratch, inverses + 24, u3, l3));
}

/** Turns a panel into L. `scratch` receives L·D in the panel's layout, and needs one tile more than the panel. */
export function factorPanel(panel: usize, pivots: i32, rows: i32, scratch: usize, inverses: usize): void {
  const head = (pivots + 3) >> 2;
  const strips = head + ((rows + 3) >> 2);
  const spare = scratch + panelOffset(strips, pivots);
  const toScratch = scratch - panel;
  for (let group = 0; group < strips; group += GROUP) {
    const groupEnd = min(group + GROUP, strips);
    for (let q = 0; q < min(groupEnd, head); q++) {
      const columns = min(4, pivots - 4 * q);
      const across = (q as usize) << 7;
      const diagonal = panel + triangleOffset(q) + across;
      const scaledStrip = scratch + triangleOffset(q);
      const pivotInverses = inverses + ((q as usize) << 5);
      if (q >= group) {
        if (q > 0) subtractProduct(diagonal, diagonal - across, scaledStrip, 4 * q);
        factorTile(diagonal, diagonal + toScratch, columns, pivotInverses);
      }
      for (let p = max(group, q + 1); p < groupEnd; p++) {
        const tile = panel + panelOffset(p, pivots) + across;
        // The last tile of a strip may have fewer than four columns.
        const t1 = columns > 1 ? tile + 32 : spare;
        const t2 = columns > 2 ? tile + 64 : spare;
        const t3 = columns > 3 ? tile + 96 : spare;
        if (q > 0) inline.always(negativeProduct(tile, t1, t2, t3, tile - across, scaledStrip, 4 * q, false));
        solveTile(tile, toScratch, columns, diagonal, pivotInverses);
      }
    }
  }
}

/** update = −L D Lᵀ for the rows below the pivots of a factored panel. */
export function formUpdate(update: usize, panel: usize, scratch: usize, pivots: i32, rows: i32): void {
  const strips = (rows + 3) >> 2;
  const stride = (pivots as usize) << 5;
  for (let group = 0; group < strips; group += GROUP) {
    const groupEnd = min(group + GROUP, strips);
    for (let column = 0; column < pivots; column += DEPTH) {
      const depth = min(DEPTH, pivots - column);
      const below = triangleOffset((pivots + 3) >> 2) + ((column as usize) << 5);
      for (let q = 0; q < groupEnd; q++) {
        const p = max(group, q);
        const tile = update + triangleOffset(p) + ((q as usize) << 7);
        const strip = panel + below + (p as usize) * stride;
        updateTiles(tile, p, groupEnd, strip, stride, scratch + below + (q as usize) * stride, depth, column === 0);
      }
    }
  }
}

/** The tiles of the strips p … end of a triangle, one below the other from `tile` on. */
function updateTiles(
  tile: usize,
  p: i32,
  end: i32,
  a: usize,
  stride: usize,
  b: usize,
  depth: i32,
  isFirst: bool,
): void {
  for (; p < end; a += stride, tile += (++p as usize) << 7) {
    inline.always(negativeProduct(tile, tile + 32, tile + 64, tile + 96, a, b, depth, isFirst));
  }
}
