import { seededRandom } from '../random.ts';
import { createWorkspace, type Kernels } from './kernels/workspace.ts';
import type { Operator } from './operator.ts';

/** Vectors to a block. */
export const WIDTH = 4;
const TILE = WIDTH * WIDTH;
/** The rows that `combineBlocks` takes at a time. */
const CHUNK = 512;

/** A column that keeps less of its squared norm than this in one pass is orthogonalised again. */
const RELIABLE = 1e-7;
/** Below this share, a Gram matrix cannot tell a column's remainder from rounding. */
const RESOLVED = 1e-13;
/** A column that keeps less than this over all passes brings nothing new. */
const EXHAUSTED = 1e-26;
const MOST_PASSES = 8;

/**
 * A basis V that is orthonormal in the energy of A, kept together with its loads Y = A V. Every new vector is made
 * by solving for a load that is already orthogonal, so A itself is never applied, and B may be semidefinite or
 * indefinite. Once the space is exhausted, further columns are zero.
 */
export class KrylovBasis {
  private readonly kernels: Kernels;
  private readonly arrays: Record<'vectors' | 'loads' | 'tiles' | 'scratch', Float64Array>;
  /** By block, its columns that are not zero. */
  private readonly filled: number[] = [];
  private readonly random = seededRandom(1);

  constructor(
    private readonly size: number,
    /** The dimension of the range of `solve`. Beyond it, rounding would pass for new directions. */
    private readonly rank: number,
    blocks: number,
    private readonly solve: Operator,
    private readonly mass: Operator,
  ) {
    const length = blocks * WIDTH * size;
    ({ kernels: this.kernels, arrays: this.arrays } = createWorkspace({
      vectors: length,
      loads: length,
      tiles: blocks * blocks * TILE,
      scratch: blocks * WIDTH * CHUNK,
    }));
  }

  private block(name: 'vectors' | 'loads', index: number): Float64Array {
    return this.arrays[name].subarray(index * WIDTH * this.size, (index + 1) * WIDTH * this.size);
  }

  /** Makes block `index` from the loads that `start` adds to an empty block, or else from random vectors. */
  seed(index: number, start?: (loads: Float64Array) => void): void {
    if (start) start(this.block('loads', index).fill(0));
    else this.randomiseLoads(index, [0, 1, 2, 3]);
    this.orthonormalise(index, new Float64Array(index * TILE));
  }

  /**
   * Makes block `index` from A⁻¹B times the block before it, which is known to be coupled only to the blocks from
   * `coupledFrom` on. Returns the projection Vᵀ B V_previous, and the Gram matrix of the part outside V.
   */
  extend(index: number, coupledFrom: number): { projection: Float64Array; remainder: Float64Array } {
    this.mass(this.block('vectors', index - 1), this.block('loads', index), WIDTH);
    const projection = new Float64Array(index * TILE);
    this.project(coupledFrom, index, projection);
    return { projection, remainder: this.orthonormalise(index, projection) };
  }

  /** Replaces the first blocks by the given combinations of the first `count` blocks, padded with zeros. */
  rotate(count: number, combinations: readonly Float64Array[]): void {
    for (const name of ['vectors', 'loads'] as const) this.combine(this.arrays[name], count, combinations);
    for (let k = 0; k < combinations.length; k += WIDTH)
      this.filled[k / WIDTH] = Math.min(WIDTH, combinations.length - k);
  }

  move(from: number, to: number): void {
    this.filled[to] = this.filled[from];
    for (const name of ['vectors', 'loads'] as const) this.block(name, to).set(this.block(name, from));
  }

  /** Combinations of the first `count` blocks, as vectors of their own. This ends the basis. */
  extract(count: number, combinations: readonly Float64Array[]): Float64Array[] {
    const { size } = this;
    this.combine(this.arrays.vectors, count, combinations);
    return combinations.map((_, column) => {
      const block = this.block('vectors', Math.floor(column / WIDTH));
      const vector = new Float64Array(size);
      for (let i = 0, at = column % WIDTH; i < size; i++, at += WIDTH) vector[i] = block[at];
      return vector;
    });
  }

  private combine(basis: Float64Array, count: number, combinations: readonly ArrayLike<number>[]): void {
    const { tiles, scratch } = this.arrays;
    const kept = Math.ceil(combinations.length / WIDTH);
    tiles.fill(0, 0, kept * count * TILE);
    for (const [k, weights] of combinations.entries()) {
      const first = Math.floor(k / WIDTH) * count * TILE + (k % WIDTH);
      for (let i = 0; i < count * WIDTH; i++) tiles[first + WIDTH * i] = -weights[i];
    }
    this.kernels.combineBlocks(basis.byteOffset, count, this.size, kept, tiles.byteOffset, scratch.byteOffset);
  }

  /** Vᵀ Y_index over the blocks from … to, left in `tiles`. */
  private products(from: number, to: number, index: number): Float64Array {
    const tiles = this.arrays.tiles.subarray(0, (to - from) * TILE).fill(0);
    const [basis, block] = [this.block('vectors', from), this.block('loads', index)];
    this.kernels.blockProducts(basis.byteOffset, to - from, this.size, block.byteOffset, tiles.byteOffset);
    for (let at = 0; at < tiles.length; at++) tiles[at] = -tiles[at];
    return tiles;
  }

  /** Takes the blocks from `from` on out of the loads of block `index`, and adds what was taken to `taken`. */
  private project(from: number, index: number, taken: Float64Array): void {
    const tiles = this.products(from, index, index);
    const [basis, block] = [this.block('loads', from), this.block('loads', index)];
    this.kernels.subtractBlocks(basis.byteOffset, index - from, this.size, block.byteOffset, tiles.byteOffset);
    for (let at = 0; at < tiles.length; at++) taken[from * TILE + at] += tiles[at];
  }

  private randomiseLoads(index: number, columns: number[]): void {
    const [vectors, loads] = [this.block('vectors', index), this.block('loads', index)];
    const kept = columns.length < WIDTH ? loads.slice() : undefined;
    for (let at = 0; at < vectors.length; at++) vectors[at] = this.random() - 0.5;
    this.mass(vectors, loads, WIDTH);
    if (!kept) return;
    for (let at = 0; at < loads.length; at++) if (!columns.includes(at % WIDTH)) loads[at] = kept[at];
  }

  /** Completes block `index` from its loads. Returns its Gram matrix after the first projection. */
  private orthonormalise(index: number, projection: Float64Array): Float64Array {
    const surviving = [1, 1, 1, 1];
    const replaced = [false, false, false, false];
    const room = this.filled.slice(0, index).reduce((left, count) => left - count, this.rank);
    let remainder: Float64Array | undefined;
    for (let pass = 1, taken = projection; ; pass++, taken = new Float64Array(index * TILE)) {
      this.project(0, index, taken);
      this.solve(this.block('loads', index), this.block('vectors', index), WIDTH);
      const gram = this.products(index, index + 1, index).slice();
      remainder ??= gram;
      const { combinations, shares } = gramSchmidt(gram, taken);
      const fresh: number[] = [];
      let reliable = true;
      let kept = 0;
      for (let c = 0; c < WIDTH; c++) {
        surviving[c] *= shares[c];
        if (kept < room && surviving[c] > EXHAUSTED && (shares[c] > RELIABLE || pass < MOST_PASSES)) {
          kept++;
          reliable &&= shares[c] > RELIABLE;
          continue;
        }
        combinations[c].fill(0);
        if (kept < room && !replaced[c] && pass < MOST_PASSES) fresh.push(c);
      }
      for (const name of ['vectors', 'loads'] as const) this.combine(this.block(name, index), 1, combinations);
      this.filled[index] = kept;
      if (reliable && fresh.length === 0) return room > 0 ? remainder : remainder.fill(0);
      if (fresh.length > 0) this.randomiseLoads(index, fresh);
      for (const c of fresh) [surviving[c], replaced[c]] = [1, true];
    }
  }
}

/**
 * The combinations that make a block orthonormal, and the share of its squared norm that each column keeps of what it
 * had before `taken` was projected out. A column whose remainder is not resolved is scaled as if it just were.
 */
function gramSchmidt(gram: Float64Array, taken: Float64Array): { combinations: number[][]; shares: number[] } {
  const combinations: number[][] = [];
  const resolved: number[][] = [];
  const shares: number[] = [];
  for (let c = 0; c < WIDTH; c++) {
    const own = Math.max(0, gram[c * WIDTH + c]);
    let whole = own;
    for (let at = c; at < taken.length; at += WIDTH) whole += taken[at] ** 2;
    const column = [0, 0, 0, 0].with(c, 1);
    let rest = own;
    for (const earlier of resolved) {
      const overlap = earlier.reduce((sum, weight, i) => sum + weight * gram[c * WIDTH + i], 0);
      for (let i = 0; i < c; i++) column[i] -= overlap * earlier[i];
      rest -= overlap * overlap;
    }
    const squared = Math.max(rest, RESOLVED * own);
    shares.push(squared > 0 ? squared / whole : 0);
    combinations.push(column.map((weight) => (squared > 0 ? weight / Math.sqrt(squared) : 0)));
    if (rest > RESOLVED * own && shares[c] > EXHAUSTED) resolved.push(combinations[c]);
  }
  return { combinations, shares };
}
