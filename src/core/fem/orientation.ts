import { applied, combination, dot, type Operator } from '../linalg/operator.ts';
import { symmetricEigenpairs } from '../linalg/symmetric-eigen.ts';
import type { ScalarFunction } from './plate.ts';

// An eigensolver leaves the sign of a mode open, and the mixture within a repeated eigenvalue. Both are fixed here by
// integrals against weights, so that they do not depend on the mesh or the method either.

/** Symmetric about both axes, so that nodal lines follow them, but unlike along x and y. */
const spread: ScalarFunction = (x, y) => x * x + 3 * x ** 4 + 0.3 * y * y;

/** Peaked at a point of no symmetry. */
const bump: ScalarFunction = (x, y) => 1 / (0.02 + (x + 0.23) ** 2 + (y - 0.19) ** 2);

function sampled(weight: ScalarFunction, points: Float64Array): Float64Array {
  const values = new Float64Array(points.length / 2);
  for (let i = 0; i < values.length; i++) values[i] = weight(points[2 * i], points[2 * i + 1]);
  return values;
}

/** The mixtures of orthonormal vectors in which a symmetric form, given on them, is diagonal; its largest value first. */
export function diagonalising(
  vectors: readonly Float64Array[],
  form: (i: number, j: number) => number,
): Float64Array[] {
  const matrix = vectors.flatMap((_, i) => vectors.map((_, j) => (form(i, j) + form(j, i)) / 2));
  return symmetricEigenpairs(matrix, vectors.length).vectors.map((weights) => combination(weights, vectors));
}

export function fixSigns(modes: readonly { vector: Float64Array }[], points: Float64Array, mass: Operator): void {
  const weight = applied(mass, sampled(bump, points));
  for (const { vector } of modes) {
    if (dot(weight, vector) < 0) for (let i = 0; i < vector.length; i++) vector[i] = -vector[i];
  }
}

export function orientModes(
  modes: { vector: Float64Array }[],
  clusters: readonly number[][],
  points: Float64Array,
  mass: Operator,
): void {
  for (const cluster of clusters) {
    const weight = sampled(spread, points);
    const vectors = cluster.map((k) => modes[k].vector);
    const weighted = vectors.map((vector) => applied(mass, vector).map((value, i) => value * weight[i]));
    const turned = diagonalising(vectors, (i, j) => dot(vectors[i], weighted[j]));
    for (const [i, k] of cluster.entries()) modes[k].vector = turned[i];
  }
  fixSigns(modes, points, mass);
}
