import { solveProblem } from '../../fem/answer.ts';
import type { Discretisation } from '../../fem/discretisation.ts';
import { loadVector } from '../../fem/loads.ts';
import { applied } from '../../linalg/operator.ts';
import { defineMethod } from '../method.ts';
import { type Correction, cornerCorrection, correctionAmounts } from './correction.ts';
import { describeCorrection } from './describe-correction.ts';
import { type PoissonProblem, poissonProblem, solveTwice } from './poisson-pair.ts';
import { splittingScope } from './shared.ts';

function corrected(poisson: PoissonProblem, { directions, resolved }: Correction): Discretisation {
  const warnings = resolved ? [] : ['The mesh is too coarse at a corner for its correction to be accurate. Refine it.'];
  return { ...solveTwice(poisson, directions), warnings };
}

export const mixedCorrectedMethod = defineMethod({
  ...splittingScope,
  id: 'mixed-corrected',
  label: 'Corrected splitting',
  summary: 'Two Poisson problems with linear elements, made right at every corner by removing its singular function.',
  account: String.raw`The Laplacian of a true deflection is orthogonal to a harmonic function $\xi \sim r^{-\pi/\omega}\sin(\pi\theta/\omega)$ at each corner of angle $\omega > \pi$. Taking $\xi$ out of $\sigma$ between the two Poisson solves leaves the plate's own modes, with the same linear elements.`,
  options: {
    functions: {
      kind: 'choice',
      label: 'Functions removed',
      values: ['all', 'first'],
      default: 'all',
      help: 'A corner between unlike supports may have two. Removing only the first leaves a wrong limit.',
    },
    reach: {
      kind: 'number',
      label: 'Cut-off radius',
      min: 0.05,
      max: 1,
      default: 0.5,
      help: 'As a share of the distance from the corner to the nearest other side; at most a half if several corners need one. The limit does not depend on it.',
    },
  },
  unknownsPerCell: () => 0.5,
  discretize({ mesh, plate, options }) {
    const poisson = poissonProblem(mesh, plate);
    return corrected(poisson, cornerCorrection(poisson, plate, options));
  },
  *answers({ mesh, plate, options }, problem) {
    const poisson = poissonProblem(mesh, plate);
    const correction = cornerCorrection(poisson, plate, options);
    const amounts =
      problem.kind === 'static'
        ? correctionAmounts(correction, applied(poisson.solve, loadVector(poisson.space, problem)))
        : undefined;
    yield {
      ...solveProblem(corrected(poisson, correction), plate, problem),
      ...describeCorrection(poisson.space, correction.parts, amounts),
    };
  },
});
