import type { ElementSpace } from '../../fem/element-space.ts';
import type { DiscreteMode, Spectrum } from '../../fem/modes.ts';
import { diagonalising, fixSigns } from '../../fem/orientation.ts';
import { applied, dot } from '../../linalg/operator.ts';
import type { Refinement } from '../../mesh/mesh.ts';
import type { PoissonProblem } from './poisson-pair.ts';

/** Overlaps below this are rounding, and no reason to mix the modes of a repeated eigenvalue again. */
const NEGLIGIBLE = 1e-10;

/** Gives each naive mode its η = |(u, ξ)|. A repeated eigenvalue's modes are first mixed so that each has its own. */
export function measureEta(
  { modes, clusters }: Spectrum,
  directions: readonly Float64Array[],
  poisson: PoissonProblem,
): void {
  const overlapsOf = (vector: Float64Array): Float64Array => Float64Array.from(directions, (p) => dot(p, vector));
  for (const cluster of clusters) {
    const vectors = cluster.map((k) => modes[k].vector);
    const overlaps = vectors.map(overlapsOf);
    if (overlaps.every((a, i) => overlaps.slice(0, i).every((b) => Math.abs(dot(a, b)) < NEGLIGIBLE))) continue;
    const mixed = diagonalising(vectors, (i, j) => dot(overlaps[i], overlaps[j]));
    for (const [i, k] of cluster.entries()) modes[k].vector = mixed[i];
    fixSigns(modes, poisson.space.points, poisson.mass);
  }
  for (const mode of modes) mode.eta = Math.hypot(...overlapsOf(mode.vector));
}

/** Linear interpolation from the mesh that this one was refined from. */
function prolong(coarse: ElementSpace, fine: ElementSpace, vector: Float64Array): Float64Array {
  const { parentVertices } = fine.mesh.origin as Refinement;
  const old = coarse.vertexUnknowns.length;
  const values = new Float64Array(fine.vertexUnknowns.length);
  const result = new Float64Array(fine.size);
  for (let v = 0; v < values.length; v++) {
    if (v >= old) values[v] = (values[parentVertices[2 * (v - old)]] + values[parentVertices[2 * (v - old) + 1]]) / 2;
    else if (coarse.vertexUnknowns[v] >= 0) values[v] = vector[coarse.vertexUnknowns[v]];
    if (fine.vertexUnknowns[v] >= 0) result[fine.vertexUnknowns[v]] = values[v];
  }
  return result;
}

/** The η of a genuine mode is tiny, or falls with refinement; that of a spurious one settles. The thresholds are empirical. */
function verdictOf(eta: number, parentEta: number | undefined): DiscreteMode['verdict'] {
  if (eta < 1e-3) return 'genuine';
  if (parentEta === undefined) return 'undecided';
  if (eta < 0.4 * parentEta) return 'genuine';
  return eta >= 0.02 && eta > 0.8 * parentEta ? 'spurious' : 'undecided';
}

/** A coarse mode that shares less than this with a fine one is not its parent. */
const LEAST_OVERLAP = 0.5;

/** Judges each mode against the mode of the parent mesh that it overlaps most. */
export function passVerdicts(
  modes: DiscreteMode[],
  poisson: PoissonProblem,
  parent?: { space: ElementSpace; modes: DiscreteMode[] },
): void {
  const parentEtas = new Array<number | undefined>(modes.length);
  const largest = modes.map(() => LEAST_OVERLAP);
  for (const { vector, eta } of parent?.modes ?? []) {
    const weighted = applied(poisson.mass, prolong(parent?.space as ElementSpace, poisson.space, vector));
    for (const [k, mode] of modes.entries()) {
      const overlap = Math.abs(dot(weighted, mode.vector));
      if (overlap > largest[k]) [largest[k], parentEtas[k]] = [overlap, eta];
    }
  }
  for (const [k, mode] of modes.entries()) mode.verdict = verdictOf(mode.eta ?? 0, parentEtas[k]);
}
