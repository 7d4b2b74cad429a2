import { type Answer, solveProblem } from '../../fem/answer.ts';
import type { Discretisation } from '../../fem/discretisation.ts';
import { findModes, type Spectrum } from '../../fem/modes.ts';
import type { Plate, VibrationProblem } from '../../fem/plate.ts';
import type { Mesh } from '../../mesh/mesh.ts';
import { defineMethod } from '../method.ts';
import { cornerCorrection } from './correction.ts';
import { type PoissonProblem, poissonProblem, solveTwice } from './poisson-pair.ts';
import { splittingScope } from './shared.ts';
import { singularFunctions } from './singular-functions.ts';
import { measureEta, passVerdicts } from './verdicts.ts';

/** Modes change places between meshes, so the parent mesh is asked for a few more. */
const SPARE_MODES = 3;

/** The eigenvalues are the squares of the Laplacian's. */
function naive(poisson: PoissonProblem): Discretisation {
  return { ...solveTwice(poisson, []), countBelow: (λ) => poisson.countBelow(Math.sqrt(λ)) };
}

function modesWithEta(poisson: PoissonProblem, plate: Plate, modes: number): Spectrum {
  const spectrum = findModes(naive(poisson), { kind: 'vibration', modes });
  measureEta(spectrum, cornerCorrection(poisson, plate).directions, poisson);
  return spectrum;
}

function parentModes(mesh: Mesh, plate: Plate, modes: number): Parameters<typeof passVerdicts>[2] {
  if (!mesh.origin || singularFunctions(plate).length === 0) return undefined;
  const poisson = poissonProblem(mesh.origin.coarse, plate);
  return { space: poisson.space, modes: modesWithEta(poisson, plate, modes + SPARE_MODES).modes };
}

function judgedModes(mesh: Mesh, plate: Plate, problem: VibrationProblem): Answer {
  const parent = parentModes(mesh, plate, problem.modes);
  const poisson = poissonProblem(mesh, plate);
  const spectrum = modesWithEta(poisson, plate, problem.modes);
  passVerdicts(spectrum.modes, poisson, parent);
  return { space: poisson.space, spectrum, warnings: spectrum.warnings };
}

export const mixedMethod = defineMethod({
  ...splittingScope,
  id: 'mixed',
  label: 'Naive splitting',
  summary: 'The textbook splitting into two Poisson problems. Right on convex plates, wrong at re-entrant corners.',
  account: String.raw`Write $\Delta^2 u = \lambda u$ as $-\Delta\sigma = \lambda u$ and $-\Delta u = \sigma$, and solve both with linear elements. At a re-entrant corner this admits shapes of infinite bending energy, and converges smoothly to frequencies that no plate has. The number $\eta$ measures how much of a mode is such a shape.`,
  options: {},
  unknownsPerCell: () => 0.5,
  discretize: ({ mesh, plate }) => naive(poissonProblem(mesh, plate)),
  *answers({ mesh, plate }, problem) {
    if (problem.kind === 'vibration') {
      yield judgedModes(mesh, plate, problem);
      return;
    }
    const answer = solveProblem(naive(poissonProblem(mesh, plate)), plate, problem);
    const doubt = 'This plate has corners at which the naive splitting can converge to a wrong deflection.';
    yield singularFunctions(plate).length > 0 ? { ...answer, warnings: [...answer.warnings, doubt] } : answer;
  },
});
