import type { Plate } from '../../fem/plate.ts';
import { orthonormalisingRows } from '../../linalg/dense.ts';
import { addScaled, applied, combination, dot } from '../../linalg/operator.ts';
import type { PoissonProblem } from './poisson-pair.ts';
import { singularFunctions } from './singular-functions.ts';
import { singularIntegrals } from './singular-integrals.ts';

export interface Correction {
  /** (ξ, φᵢ) for an orthonormal basis of the harmonic functions ξ to which every true Δu is orthogonal. */
  directions: Float64Array[];
  /** Whether every sector spans enough cells for the correction to be accurate. */
  resolved: boolean;
}

/** R should be two cells' sides or more, and a cell's diameter is about √2 sides. */
const RESOLVED_DIAMETERS = 1.4;

/**
 * ξ = s + ζ, where Kζ = (Δs, φ) makes it harmonic. With b = (s, φ) and q = b + Mζ, the Gram matrix of the ξ is
 * G = diag((s, s)) + bᵀζ + ζᵀq, and the directions are q G^(−1/2).
 */
export function cornerCorrection({ space, solve, mass }: PoissonProblem, plate: Plate): Correction {
  const onUnknowns = (atVertices: Float64Array): Float64Array => {
    const vector = new Float64Array(space.size);
    for (let vertex = 0; vertex < atVertices.length; vertex++) {
      if (space.vertexUnknowns[vertex] >= 0) vector[space.vertexUnknowns[vertex]] = atVertices[vertex];
    }
    return vector;
  };
  const columns = singularFunctions(plate).map((singular) => {
    const { withFunction, withLaplacian, squaredNorm, coarsestCell } = singularIntegrals(space.mesh, singular);
    const b = onUnknowns(withFunction);
    const ζ = applied(solve, onUnknowns(withLaplacian));
    const q = applied(mass, ζ);
    addScaled(q, 1, b);
    return { b, ζ, q, squaredNorm, resolved: singular.radius >= RESOLVED_DIAMETERS * coarsestCell };
  });
  const gram = columns.map((i) => columns.map((j) => (i === j ? i.squaredNorm : 0) + dot(i.b, j.ζ) + dot(i.ζ, j.q)));
  const qs = columns.map(({ q }) => q);
  return {
    directions: orthonormalisingRows(gram).map((row) => combination(row, qs)),
    resolved: columns.every(({ resolved }) => resolved),
  };
}
