import type { Kernels } from './kernels/kernels.ts';
import { createWorkspace } from './kernels/workspace.ts';

/** Vectors to a block. They are interleaved, and a tile holds the products of two blocks. */
export const WIDTH = 4;
export const TILE = WIDTH * WIDTH;
/** The rows that `combineBlocks` takes at a time. */
const CHUNK = 512;

/** Numbered blocks of vectors in the kernels' memory. Those that are never written take none of it. */
export class Blocks {
  private readonly kernels: Kernels;
  private readonly arrays: Record<'blocks' | 'tiles' | 'scratch', Float64Array>;

  constructor(
    private readonly size: number,
    count: number,
  ) {
    ({ kernels: this.kernels, arrays: this.arrays } = createWorkspace({
      blocks: count * WIDTH * size,
      tiles: count * count * TILE,
      scratch: count * WIDTH * CHUNK,
    }));
  }

  at(index: number): Float64Array {
    return this.arrays.blocks.subarray(index * WIDTH * this.size, (index + 1) * WIDTH * this.size);
  }

  /** The products of `count` blocks from `first` on with block `index`. The next call overwrites them. */
  products(first: number, count: number, index: number): Float64Array {
    const tiles = this.arrays.tiles.subarray(0, count * TILE).fill(0);
    this.kernels.blockProducts(
      this.at(first).byteOffset,
      count,
      this.size,
      this.at(index).byteOffset,
      tiles.byteOffset,
    );
    for (let at = 0; at < tiles.length; at++) tiles[at] = -tiles[at];
    return tiles;
  }

  /** Block `index` loses the blocks from `first` on, times tiles from `products`, which are added to `taken`. */
  subtract(first: number, tiles: Float64Array, index: number, taken: Float64Array): void {
    const count = tiles.length / TILE;
    this.kernels.subtractBlocks(
      this.at(first).byteOffset,
      count,
      this.size,
      this.at(index).byteOffset,
      tiles.byteOffset,
    );
    for (let at = 0; at < tiles.length; at++) taken[at] += tiles[at];
  }

  /** Replaces the leading ones of `count` blocks from `first` on by combinations of them all, padded with zeros. */
  combine(first: number, count: number, combinations: readonly ArrayLike<number>[]): void {
    const { tiles, scratch } = this.arrays;
    const kept = Math.ceil(combinations.length / WIDTH);
    tiles.fill(0, 0, kept * count * TILE);
    for (const [k, weights] of combinations.entries()) {
      const corner = Math.floor(k / WIDTH) * count * TILE + (k % WIDTH);
      for (let i = 0; i < count * WIDTH; i++) tiles[corner + WIDTH * i] = -weights[i];
    }
    this.kernels.combineBlocks(this.at(first).byteOffset, count, this.size, kept, tiles.byteOffset, scratch.byteOffset);
  }

  /** A copy of one vector, counted through the blocks. */
  vector(column: number): Float64Array {
    const block = this.at(Math.floor(column / WIDTH));
    const vector = new Float64Array(this.size);
    for (let i = 0, at = column % WIDTH; i < vector.length; i++, at += WIDTH) vector[i] = block[at];
    return vector;
  }
}
