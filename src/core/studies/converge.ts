import { InputError } from '../errors.ts';
import { extrapolate } from './extrapolate.ts';
import { exactEigenvalues } from './known-limits.ts';
import { report } from './report.ts';
import type { Solution, StudyEvent } from './solution.ts';
import { stepsOn } from './steps.ts';
import { defineStudy, type Setup } from './study.ts';

/** Something followed from level to level: an eigenvalue, a deflection, or a norm of the error, whose limit is 0. */
export interface Quantity {
  label: string;
  limit: number | null;
  /** `reference` is the automatic method's value; `extrapolated` is the limit of these very values, right or wrong. */
  source: 'exact' | 'reference' | 'extrapolated';
  /** Where these values are heading, which is not the limit if the method is wrong. */
  extrapolated: number | null;
  /** The power of h that the method promises for a smooth solution. */
  promisedRate: number | null;
}

/** One entry for each quantity; null where there is none. */
export interface ConvergenceStep {
  level?: number;
  unknowns: number;
  h: number;
  values: (number | null)[];
  errors: (number | null)[];
  /** Powers of h, from the step before. */
  rates: (number | null)[];
}

/** The solution on the finest mesh so far, with the way there. */
export interface ConvergeResult extends Solution {
  study: 'converge';
  quantities: Quantity[];
  steps: ConvergenceStep[];
}

type Known = Pick<Quantity, 'limit' | 'source'>;

interface Tracked {
  label: string;
  known?: Known;
  promisedRate?: number;
  read(solution: Solution): number | undefined;
}

function trackedQuantities({ plate, problem, units, solver }: Setup): Tracked[] {
  const rates = solver.method.smoothRates;
  if (problem.kind !== 'static') {
    const exact = exactEigenvalues(plate, problem);
    return Array.from({ length: problem.modes }, (_, k) => ({
      label: `λ${k + 1}`,
      known: exact && { limit: units.eigenvalue * exact[k], source: 'exact' },
      promisedRate: rates?.eigenvalue,
      read: ({ modes }) => modes?.[k]?.eigenvalue,
    }));
  }
  if (problem.exact) {
    return (['l2', 'h1', 'h2'] as const).map((norm, order) => ({
      label: ['L² error', 'H¹ error', 'H² error'][order],
      known: { limit: 0, source: 'exact' },
      promisedRate: order === 0 ? rates?.l2 : undefined,
      read: ({ errors }) => errors?.[norm],
    }));
  }
  if (problem.probes.length === 0)
    return [{ label: 'Largest deflection', promisedRate: rates?.l2, read: ({ peak }) => peak?.deflection }];
  return problem.probes.map((_, k) => ({
    label: `Deflection at probe ${k + 1}`,
    promisedRate: rates?.l2,
    read: ({ probes }) => probes?.[k].deflection,
  }));
}

function tabulate(
  tracked: readonly Tracked[],
  history: readonly Solution[],
): Pick<ConvergeResult, 'quantities' | 'steps'> {
  const quantities = tracked.map(({ label, known, promisedRate, read }): Quantity => {
    const values = history.flatMap((solution) => read(solution) ?? []);
    const extrapolated = extrapolate(values, 2, promisedRate ?? Infinity) ?? null;
    return {
      label,
      limit: extrapolated,
      source: 'extrapolated',
      ...known,
      extrapolated,
      promisedRate: promisedRate ?? null,
    };
  });
  const steps: ConvergenceStep[] = [];
  for (const solution of history) {
    const before = steps.at(-1);
    const h = solution.mesh.size;
    const values = tracked.map(({ read }) => read(solution) ?? null);
    const errors = quantities.map(({ limit }, k) =>
      limit === null || values[k] === null ? null : Math.abs(values[k] - limit),
    );
    const rates = errors.map((error, k) => {
      const earlier = before?.errors[k];
      if (!before || !earlier || !error || solution.level === undefined) return null;
      return Math.log(earlier / error) / Math.log(before.h / h);
    });
    steps.push({ level: solution.level, unknowns: solution.unknowns, h, values, errors, rates });
  }
  return { quantities, steps };
}

export const convergeStudy = defineStudy({
  kind: 'converge',
  label: 'Convergence',
  summary: 'Finer and finer meshes up to the chosen level, with the errors and the rates at which they fall.',
  options: {
    from: { kind: 'integer', label: 'First level', min: 0, max: 20, help: 'By default, four below the last.' },
  },
  problems: ['vibration', 'buckling', 'static'],
  *run(setup, options): Generator<StudyEvent<ConvergeResult>> {
    const { from = Math.max(Math.min(1, setup.level), setup.level - 4) } = options;
    if (from > setup.level) {
      throw new InputError(`The first level, ${from}, lies above the mesh's level, ${setup.level}.`, {
        key: 'study.from',
      });
    }
    const levels = Array.from({ length: setup.level - from + 1 }, (_, k) => from + k);
    const tracked = trackedQuantities(setup);
    const history: Solution[] = [];
    for (const event of stepsOn(setup, setup.solver, levels)) {
      if (event.type === 'progress') {
        yield event;
        continue;
      }
      const solution = report(setup, event);
      history.push({ ...solution, display: undefined });
      const table = tabulate(tracked, history);
      const { errors } = table.steps[table.steps.length - 1];
      const modes = solution.modes?.map((mode, k) => {
        const isMeaningful =
          !mode.rigid && (table.quantities[k].source !== 'extrapolated' || (mode.verdict ?? 'genuine') === 'genuine');
        return { ...mode, error: mode.error ?? (isMeaningful ? (errors[k] ?? undefined) : undefined) };
      });
      yield { type: 'result', result: { study: 'converge', ...solution, modes, ...table } };
    }
  },
});
