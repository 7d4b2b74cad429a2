import { type Answer, solveProblem } from '../../fem/answer.ts';
import { findModes } from '../../fem/modes.ts';
import type { Plate } from '../../fem/plate.ts';
import type { Mesh } from '../../mesh/mesh.ts';
import { defineMethod } from '../method.ts';
import { cornerCorrection } from './correction.ts';
import { describeCorrection } from './describe-correction.ts';
import { type PoissonProblem, poissonProblem, solveTwice } from './poisson-pair.ts';
import { splittingScope } from './shared.ts';
import { singularFunctions } from './singular-functions.ts';
import { measureEta, type NaiveModes, passVerdicts } from './verdicts.ts';
import { liftLoad } from './vertex-values.ts';

/** Modes change places between meshes, so the parent mesh is asked for a few more. */
const SPARE_MODES = 3;

/** η is always measured with linear elements: its error is then O(h²), whatever the modes' degree. */
function modesWithEta(
  mesh: Mesh,
  plate: Plate,
  degree: number,
  count: number,
): Answer & NaiveModes & { linear: PoissonProblem } {
  const linear = poissonProblem(mesh, plate);
  const poisson = degree === 1 ? linear : poissonProblem(mesh, plate, degree);
  const { space } = poisson;
  const spectrum = findModes(solveTwice(poisson, []), { kind: 'vibration', modes: count });
  const { directions, parts } = cornerCorrection(linear, plate);
  measureEta(
    spectrum,
    directions.map((direction) => liftLoad(linear.space, space, direction)),
    poisson,
  );
  return {
    space,
    spectrum,
    modes: spectrum.modes,
    warnings: spectrum.warnings,
    linear,
    ...describeCorrection(linear.space, parts),
  };
}

function parentModes(mesh: Mesh, plate: Plate, degree: number, count: number): NaiveModes | undefined {
  if (!mesh.origin || singularFunctions(plate).length === 0) return undefined;
  const { space, modes } = modesWithEta(mesh.origin.coarse, plate, degree, count + SPARE_MODES);
  return { space, modes };
}

function judgedModes(mesh: Mesh, plate: Plate, degree: number, count: number): Answer {
  const parent = parentModes(mesh, plate, degree, count);
  const { linear, modes, ...answer } = modesWithEta(mesh, plate, degree, count);
  passVerdicts({ space: answer.space, modes }, linear, parent);
  return answer;
}

export const mixedMethod = defineMethod({
  ...splittingScope,
  id: 'mixed',
  label: 'Naive splitting',
  summary: 'The textbook splitting into two Poisson problems. Right on convex plates, wrong at re-entrant corners.',
  account: String.raw`Write $\Delta^2 u = \lambda u$ as $-\Delta\sigma = \lambda u$ and $-\Delta u = \sigma$, and solve both with linear elements. At a re-entrant corner this admits shapes of infinite bending energy, and converges smoothly to frequencies that no plate has. The number $\eta$ measures how much of a mode is such a shape.`,
  options: { degree: { kind: 'integer', label: 'Degree', min: 1, max: 6, default: 1 } },
  ratesAt: ({ degree }) => ({ eigenvalue: 2 * degree, l2: degree + 1 }),
  unknownsPerCell: ({ degree }) => degree ** 2 / 2,
  discretize: ({ mesh, plate, options }) => solveTwice(poissonProblem(mesh, plate, options.degree), []),
  *answers({ mesh, plate, options: { degree } }, problem) {
    if (problem.kind === 'vibration') {
      yield judgedModes(mesh, plate, degree, problem.modes);
      return;
    }
    const answer = solveProblem(solveTwice(poissonProblem(mesh, plate, degree), []), plate, problem);
    const doubt = 'This plate has corners at which the naive splitting can converge to a wrong deflection.';
    yield singularFunctions(plate).length > 0 ? { ...answer, warnings: [...answer.warnings, doubt] } : answer;
  },
});
