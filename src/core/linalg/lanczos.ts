import { KrylovBasis, WIDTH } from './krylov-basis.ts';
import type { Operator } from './operator.ts';
import { symmetricEigenpairs } from './symmetric-eigen.ts';

/** An approximate eigenvalue θ of A⁻¹B. A true one lies within `residual` of it. */
export interface RitzValue {
  value: number;
  residual: number;
}

/** Block Lanczos for the largest eigenvalues of A⁻¹B, with full reorthogonalisation and thick restarts. */
export class BlockLanczos {
  /** Largest first. */
  ritz: RitzValue[] = [];
  /** The Ritz vectors that survive a restart. */
  readonly kept: number;

  private readonly basis: KrylovBasis;
  private readonly mostBlocks: number;
  private ritzVectors: Float64Array[] = [];
  /** Vᵀ B V for the first `blocks` blocks, in rows of the greatest length. The block after them is ready. */
  private readonly projected: Float64Array;
  private blocks = 0;
  private coupledFrom = 0;

  constructor(size: number, wanted: number, solve: Operator, mass: Operator, start?: (loads: Float64Array) => void) {
    const keptBlocks = Math.ceil((wanted + 5) / WIDTH);
    this.kept = WIDTH * keptBlocks;
    this.mostBlocks = keptBlocks + Math.max(4, keptBlocks);
    this.projected = new Float64Array((WIDTH * this.mostBlocks) ** 2);
    this.basis = new KrylovBasis(size, this.mostBlocks + 1, solve, mass);
    this.basis.seed(0, start);
  }

  step(): void {
    if (this.blocks === this.mostBlocks) {
      const next = this.blocks;
      this.compress(this.kept);
      this.basis.move(next, this.blocks);
    }
    const blocks = ++this.blocks;
    const { projection, remainder } = this.basis.extend(blocks, this.coupledFrom);
    this.coupledFrom = blocks - 1;

    const n = WIDTH * blocks;
    const last = n - WIDTH;
    const stride = WIDTH * this.mostBlocks;
    for (let i = 0; i < n; i++) {
      for (let c = Math.max(0, i - last); c < WIDTH; c++) {
        this.projected[i * stride + last + c] = projection[WIDTH * i + c];
        this.projected[(last + c) * stride + i] = projection[WIDTH * i + c];
      }
    }
    const matrix = new Float64Array(n * n);
    for (let i = 0; i < n; i++) matrix.set(this.projected.subarray(i * stride, i * stride + n), i * n);
    const { values, vectors } = symmetricEigenpairs(matrix, n);
    this.ritzVectors = vectors;
    this.ritz = values.map((value, k) => {
      let squared = 0;
      for (let at = 0; at < remainder.length; at++) {
        squared += remainder[at] * vectors[k][last + Math.floor(at / WIDTH)] * vectors[k][last + (at % WIDTH)];
      }
      return { value, residual: Math.sqrt(Math.abs(squared)) };
    });
  }

  /** Keeps the first `count` Ritz vectors, which have converged, and searches the rest of the space afresh. */
  lockAndReseed(count: number): void {
    this.compress(count);
    this.basis.seed(this.blocks);
  }

  /** The first `count` Ritz vectors, with xᵀBx = 1. This ends the iteration. */
  finish(count: number): Float64Array[] {
    const scaled = this.ritz
      .slice(0, count)
      .map(({ value }, k) => this.ritzVectors[k].map((x) => x / Math.sqrt(value)));
    return this.basis.extract(this.blocks, scaled);
  }

  private compress(count: number): void {
    this.basis.rotate(this.blocks, this.ritzVectors.slice(0, count));
    this.projected.fill(0);
    for (let k = 0; k < count; k++) this.projected[k * (WIDTH * this.mostBlocks + 1)] = this.ritz[k].value;
    this.blocks = Math.ceil(count / WIDTH);
    this.coupledFrom = 0;
  }
}
