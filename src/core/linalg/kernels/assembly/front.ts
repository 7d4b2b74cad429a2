// A frontal matrix is a panel (its pivot columns, which become L) and an update (the lower triangle of the rest).
// Rows are padded with zeros to whole strips, the pivot rows and the others separately.
import { addPair, panelOffset, scaleColumn, subtractColumn, subtractProduct, triangleOffset } from './tile';

/** Strips that are worked on together, so that each strip they are multiplied by is fetched once. */
const GROUP: i32 = 8;
/** Columns of a group that fit the first-level cache. */
const DEPTH: i32 = 112;

function addTo(at: usize, value: f64): void {
  store<f64>(at, load<f64>(at) + value);
}

function placeAt(places: usize, row: i32): i32 {
  return load<i32>(places + ((row as usize) << 2));
}

function panelRow(panel: usize, pivots: i32, place: i32): usize {
  return panel + panelOffset(place >> 2, pivots) + (((place & 3) as usize) << 3);
}

/** The address that column 0 of the front would have in this row of the update. */
function updateRow(update: usize, padded: i32, place: i32): usize {
  return update + triangleOffset((place - padded) >> 2) + (((place & 3) as usize) << 3) - ((padded as usize) << 5);
}

/** Adds some columns of a strip to the rows at r0 … r3. Most often these are neighbours, two by two or in the middle. */
function addColumns(strip: usize, places: usize, from: i32, to: i32, r0: usize, r1: usize, r2: usize, r3: usize): void {
  let source = strip + ((from as usize) << 5);
  if (r1 === r0 + 8 && r3 === r2 + 8) {
    for (let j = from; j < to; j++, source += 32) {
      const column = (placeAt(places, j) as usize) << 5;
      addPair(r0 + column, v128.load(source));
      addPair(r2 + column, v128.load(source, 16));
    }
    return;
  }
  const joined = r2 === r1 + 8;
  for (let j = from; j < to; j++, source += 32) {
    const column = (placeAt(places, j) as usize) << 5;
    addTo(r0 + column, load<f64>(source));
    if (joined) {
      addPair(r1 + column, v128.load(source, 8));
    } else {
      addTo(r1 + column, load<f64>(source, 8));
      addTo(r2 + column, load<f64>(source, 16));
    }
    addTo(r3 + column, load<f64>(source, 24));
  }
}

/** Adds a child's update to its parent's front. `places` holds, ascending, the front's row for each of the child's. */
export function extendAdd(child: usize, rows: i32, places: usize, panel: usize, pivots: i32, update: usize): void {
  const padded = (pivots + 3) & ~3;
  let inPanel = 0;
  while (inPanel < rows && placeAt(places, inPanel) < padded) inPanel++;
  for (let first = 0; first < rows; first += 4) {
    const strip = child + triangleOffset(first >> 2);
    // A row of padding holds zeros, so it may be added to the last true row.
    const p0 = placeAt(places, first);
    const p1 = placeAt(places, min(first + 1, rows - 1));
    const p2 = placeAt(places, min(first + 2, rows - 1));
    const p3 = placeAt(places, min(first + 3, rows - 1));
    addColumns(
      strip,
      places,
      0,
      min(inPanel, first),
      panelRow(panel, pivots, p0),
      panelRow(panel, pivots, p1),
      panelRow(panel, pivots, p2),
      panelRow(panel, pivots, p3),
    );
    addColumns(
      strip,
      places,
      inPanel,
      first,
      updateRow(update, padded, p0),
      updateRow(update, padded, p1),
      updateRow(update, padded, p2),
      updateRow(update, padded, p3),
    );
    for (let i = first; i < min(first + 4, rows); i++) {
      const place = placeAt(places, i);
      const panelBase = panelRow(panel, pivots, place);
      const updateBase = updateRow(update, padded, place);
      for (let j = first; j <= i; j++) {
        const value = load<f64>(strip + ((j as usize) << 5) + (((i - first) as usize) << 3));
        addTo((j < inPanel ? panelBase : updateBase) + ((placeAt(places, j) as usize) << 5), value);
      }
    }
  }
}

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

function less(value: v128, other: v128, factorAt: usize): v128 {
  return f64x2.sub(value, f64x2.mul(other, v128.load64_splat(factorAt)));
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

/**
 * Eliminates a front's pivots: the panel becomes L and the update loses L D Lᵀ.
 * `scratch` receives L·D in the panel's layout, and needs one tile more than the panel.
 */
export function factorFront(
  panel: usize,
  pivots: i32,
  rows: i32,
  update: usize,
  scratch: usize,
  inverses: usize,
): void {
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
    const stride = (pivots as usize) << 5;
    for (let column = 0; column < pivots; column += DEPTH) {
      const depth = min(DEPTH, pivots - column);
      const below = triangleOffset(head) + ((column as usize) << 5);
      for (let q = 0; q < groupEnd - head; q++) {
        const scaledStrip = scratch + below + (q as usize) * stride;
        for (let p = max(group - head, q); p < groupEnd - head; p++) {
          subtractProduct(
            update + triangleOffset(p) + ((q as usize) << 7),
            panel + below + (p as usize) * stride,
            scaledStrip,
            depth,
          );
        }
      }
    }
  }
}
