// A frontal matrix is a panel (its pivot columns, which become L) and an update (the lower triangle of the rest).
// Rows are padded with zeros to whole strips, the pivot rows and the others separately.
import {
  less,
  negativeProduct,
  panelOffset,
  scaleColumn,
  subtractColumn,
  subtractProduct,
  triangleOffset,
} from './tile';

/** Strips that are worked on together, so that each strip they are multiplied by is fetched once. */
const GROUP: i32 = 8;
/** Columns of a group that fit the first-level cache. */
const DEPTH: i32 = 112;

/** Factors a diagonal tile, leaving L's strict lower part in it, L·D in `scaled` and 1/D in `inverses`. */
function factorTile(tile: usize, scaled: usize, columns: i32, inverses: usize): void {
  for (let c: usize = 0; c < (columns as usize); c++) {
    const column = tile + (c << 5);
    for (let t: usize = 0; t < c; t++) subtractColumn(column, tile + (t << 5), load<f64>(scaled + (t << 5) + (c << 3)));
    const inverse = 1 / load<f64>(column + (c << 3));
    store<f64>(inverses + (c << 3), inverse);
    for (let i: usize = 0; i <= c; i++) store<f64>(column + (i << 3), 0);
    scaleColumn(scaled + (c << 5), column, 1);
    scaleColumn(column, column, inverse);
  }
}

function storeSolved(tile: usize, scaled: usize, inverses: usize, c: usize, value: v128): void {
  v128.store(scaled + (c << 5), value);
  v128.store(tile + (c << 5), f64x2.mul(value, v128.load64_splat(inverses + (c << 3))));
}

/** Solves a tile below the diagonal against the factored diagonal tile above it, two rows at a time. */
function solveTile(formed: usize, tile: usize, scaled: usize, columns: i32, diagonal: usize, inverses: usize): void {
  for (const end = tile + 32; tile < end; formed += 16, tile += 16, scaled += 16) {
    const x0 = v128.load(formed);
    const x1 = less(v128.load(formed, 32), x0, diagonal + 8);
    const x2 = less(less(v128.load(formed, 64), x0, diagonal + 16), x1, diagonal + 48);
    const x3 = less(less(less(v128.load(formed, 96), x0, diagonal + 24), x1, diagonal + 56), x2, diagonal + 88);
    storeSolved(tile, scaled, inverses, 0, x0);
    if (columns > 1) storeSolved(tile, scaled, inverses, 1, x1);
    if (columns > 2) storeSolved(tile, scaled, inverses, 2, x2);
    if (columns > 3) storeSolved(tile, scaled, inverses, 3, x3);
  }
}

function copyTile(target: usize, source: usize): void {
  for (let at: usize = 0; at < 128; at += 16) v128.store(target + at, v128.load(source + at));
}

/** Turns a panel into L. `scratch` receives L·D in the panel's layout, and needs one tile more than the panel. */
export function factorPanel(panel: usize, pivots: i32, rows: i32, scratch: usize, inverses: usize): void {
  const head = (pivots + 3) >> 2;
  const strips = head + ((rows + 3) >> 2);
  const spare = scratch + panelOffset(strips, pivots);
  for (let group = 0; group < strips; group += GROUP) {
    const groupEnd = min(group + GROUP, strips);
    for (let q = 0; q < min(groupEnd, head); q++) {
      const columns = min(4, pivots - 4 * q);
      const across = (q as usize) << 7;
      const pivotStrip = triangleOffset(q);
      const pivotInverses = inverses + ((q as usize) << 5);
      for (let p = max(group, q); p < groupEnd; p++) {
        const strip = panelOffset(p, pivots);
        const tile = panel + strip + across;
        const scaled = scratch + strip + across;
        if (p === q) {
          subtractProduct(tile, panel + strip, scratch + pivotStrip, 4 * q);
          factorTile(tile, scaled, columns, pivotInverses);
          continue;
        }
        // The last tile of a strip may have fewer than four columns, so it is formed where it can overhang.
        const formed = columns === 4 || q === 0 ? tile : spare;
        if (formed !== tile) copyTile(formed, tile);
        if (q > 0) subtractProduct(formed, panel + strip, scratch + pivotStrip, 4 * q);
        solveTile(formed, tile, scaled, columns, panel + pivotStrip + across, pivotInverses);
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
