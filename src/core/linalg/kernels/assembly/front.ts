// A frontal matrix is a panel (its pivot columns, which become L) and an update (the lower triangle of the rest).
// Rows are padded with zeros to whole strips, the pivot rows and the others separately.
import { panelOffset, scaleColumn, subtractColumn, subtractProduct, triangleOffset } from './tile';

/** Strips that are worked on together, so that each strip they are multiplied by is fetched once. */
const GROUP: i32 = 8;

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

function addColumns(strip: usize, places: usize, from: i32, to: i32, r0: usize, r1: usize, r2: usize, r3: usize): void {
  for (let j = from; j < to; j++) {
    const source = strip + ((j as usize) << 5);
    const column = (placeAt(places, j) as usize) << 5;
    addTo(r0 + column, load<f64>(source));
    addTo(r1 + column, load<f64>(source, 8));
    addTo(r2 + column, load<f64>(source, 16));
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

/** Solves a tile below the diagonal against the factored diagonal tile above it. */
function solveTile(tile: usize, scaled: usize, columns: i32, diagonal: usize, inverses: usize): void {
  for (let c: usize = 0; c < (columns as usize); c++) {
    const column = scaled + (c << 5);
    for (let t: usize = 0; t < c; t++) {
      subtractColumn(column, scaled + (t << 5), load<f64>(diagonal + (t << 5) + (c << 3)));
    }
    scaleColumn(tile + (c << 5), column, load<f64>(inverses + (c << 3)));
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
        const formed = columns === 4 ? scaled : spare;
        copyTile(formed, tile);
        if (q > 0) subtractProduct(formed, panel + strip, scratch + pivotStrip, 4 * q);
        solveTile(tile, formed, columns, panel + pivotStrip + across, pivotInverses);
        if (columns < 4)
          for (let c: usize = 0; c < (columns as usize); c++) scaleColumn(scaled + (c << 5), spare + (c << 5), 1);
      }
    }
    for (let q = head; q < groupEnd; q++) {
      const scaledStrip = scratch + panelOffset(q, pivots);
      for (let p = max(group, q); p < groupEnd; p++) {
        const tile = update + triangleOffset(p - head) + (((q - head) as usize) << 7);
        subtractProduct(tile, panel + panelOffset(p, pivots), scaledStrip, pivots);
      }
    }
  }
}
