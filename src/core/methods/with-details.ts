import { type Answer, type Details, solveProblem } from '../fem/answer.ts';
import type { Discretisation } from '../fem/discretisation.ts';
import type { Plate, Problem, StaticProblem } from '../fem/plate.ts';
import type { Units } from '../fem/units.ts';

/** Solves a problem, and for a load lets the method report on its vector of unknowns. */
export function solveWithDetails(
  discretisation: Discretisation,
  plate: Plate,
  problem: Problem,
  describe: (solution: Float64Array, problem: StaticProblem) => ((units: Units) => Details) | undefined,
): Answer {
  let details: Answer['details'];
  const fields: Discretisation['fields'] = (solution, load) => {
    details = describe(solution, problem as StaticProblem);
    return discretisation.fields?.(solution, load) ?? [];
  };
  return { ...solveProblem({ ...discretisation, fields }, plate, problem), details };
}
