import type { Solution } from '../solution.ts';

/** One mesh of the loop. For a load, estimates and errors are of ‖∇²u‖; for a mode, estimates are relative to it. */
export interface AdaptStep {
  unknowns: number;
  cells: number;
  /** The largest and the smallest diameter. */
  h: number;
  hMin: number;
  estimate: number;
  largestIndicator: number;
  /** The averaging estimator, whichever one does the marking. In the plane only. */
  averaging?: number;
  /** How many cells are refined next: all of them in a uniform step. */
  marked: number;
  /** Of the first mode adapted to. */
  eigenvalue?: number;
  /** ∫ u, for a load. */
  volume?: number;
  /** The true error: of the curvature for a load, of the eigenvalue for a mode. */
  error?: number;
  /** For a load: the estimate over the error, which for `jumps` includes the discontinuities. */
  effectivity?: number;
}

/** The solution on the latest mesh. Its pictures `indicator` and `marked` are constant in each cell. */
export interface AdaptResult extends Solution {
  study: 'adapt';
  steps: AdaptStep[];
  /** The power of the unknowns at which the estimate falls at best. */
  optimalSlope: number;
}
