// A basis is `count` blocks, one after another, each of four interleaved vectors of `rows` entries.
// Coefficients are one 4 × 4 tile for each block, [basis vector * 4 + other vector].
import { subtractMixture, subtractProduct } from './tile';

/** Rows taken at a time, so that what is used again stays in the cache. */
const CHUNK: i32 = 512;

/** tiles −= basisᵀ · block */
export function blockProducts(basis: usize, count: i32, rows: i32, block: usize, tiles: usize): void {
  for (let row = 0; row < rows; row += CHUNK) {
    const at = (row as usize) << 5;
    for (let k: usize = 0; k < (count as usize); k++) {
      subtractProduct(tiles + (k << 7), block + at, basis + ((k * (rows as usize)) << 5) + at, min(CHUNK, rows - row));
    }
  }
}

function subtractChunk(basis: usize, count: i32, rows: i32, length: i32, target: usize, tiles: usize): void {
  for (let k = 0; k < count; k++, tiles += 128, basis += (rows as usize) << 5) {
    subtractMixture(target, basis, length, 32, tiles, tiles + 32, tiles + 64, tiles + 96);
  }
}

/** block −= basis · tiles */
export function subtractBlocks(basis: usize, count: i32, rows: i32, block: usize, tiles: usize): void {
  for (let row = 0; row < rows; row += CHUNK) {
    const at = (row as usize) << 5;
    subtractChunk(basis + at, count, rows, min(CHUNK, rows - row), block + at, tiles);
  }
}

/** The first `kept` blocks become −basis · tiles, with `count` tiles for each. `scratch` holds a chunk of each. */
export function combineBlocks(basis: usize, count: i32, rows: i32, kept: i32, tiles: usize, scratch: usize): void {
  for (let row = 0; row < rows; row += CHUNK) {
    const length = min(CHUNK, rows - row);
    const bytes = (length as usize) << 5;
    const chunk = basis + ((row as usize) << 5);
    memory.fill(scratch, 0, (kept as usize) * bytes);
    for (let k: usize = 0; k < (kept as usize); k++) {
      subtractChunk(chunk, count, rows, length, scratch + k * bytes, tiles + ((k * (count as usize)) << 7));
    }
    for (let k: usize = 0; k < (kept as usize); k++) {
      memory.copy(chunk + ((k * (rows as usize)) << 5), scratch + k * bytes, bytes);
    }
  }
}
