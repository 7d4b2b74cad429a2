import { InputError } from '../errors.ts';
import { promisedRates } from '../methods/method.ts';
import { extrapolate } from './extrapolate.ts';
import { exactEigenvalues, referenceSolution } from './known-limits.ts';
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
  /** The estimated error of a `reference` limit. No rate is given from errors that it could spoil. */
  limitError?: number;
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

type Known = Pick<Quantity, 'limit' | 'source' | 'limitError'>;

interface Tracked {
  label: string;
  known?: Known;
  promisedRate?: number;
  read(solution: Solution): number | undefined;
  /** The solution's own estimate of that value's error. */
  readError?(solution: Solution): number | undefined;
}

function trackedQuantities({ plate, problem, units, solver }: Setup): Tracked[] {
  const rates = promisedRates(solver.method, solver.options);
  if (problem.kind !== 'static') {
    const exact = exactEigenvalues(plate, problem);
    return Array.from({ length: problem.modes }, (_, k) => ({
      label: `λ${k + 1}`,
      known: exact && { limit: units.eigenvalue * exact[k], source: 'exact' },
      promisedRate: rates?.eigenvalue,
      read: ({ modes }) => modes?.[k]?.eigenvalue,
      readError: ({ modes }) => modes?.[k]?.error,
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
    readError: ({ probes }) => probes?.[k].error?.deflection,
  }));
}

/** Gives the reference's values to the quantities that have no exact one. An infinite error marks an infinite value. */
function measuredAgainst(tracked: readonly Tracked[], reference: Solution | undefined): Tracked[] {
  return tracked.map((each) => {
    const [limit, limitError] = reference ? [each.read(reference), each.readError?.(reference)] : [];
    if (each.known || limit === undefined || limitError === Infinity) return each;
    return { ...each, known: { limit, source: 'reference', limitError } };
  });
}

/** An error must be this many times that of its limit to give a rate. */
const TELLING_ERROR = 3;

function tabulate(
  tracked: readonly Tracked[],
  history: readonly Solution[],
): Pick<ConvergeResult, 'quantities' | 'steps'> {
  const quantities = tracked.map(({ label, known, promisedRate, read }): Quantity => {
    const values = history.flatMap((solution) => read(solution) ?? []);
    const halvesCells = history[0].level !== undefined;
    const extrapolated = halvesCells ? (extrapolate(values, 2, promisedRate ?? Infinity) ?? null) : null;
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
    const errors = quantities.map(({ limit, source, limitError }, k) => {
      if (limit === null || values[k] === null) return null;
      const isTheReference = source === 'reference' && solution.level === undefined && solution === history.at(-1);
      return isTheReference ? (limitError ?? null) : Math.abs(values[k] - limit);
    });
    const rates = errors.map((error, k) => {
      const earlier = before?.errors[k];
      if (!before || !earlier || !error || solution.level === undefined) return null;
      if (Math.min(earlier, error) < TELLING_ERROR * (quantities[k].limitError ?? 0)) return null;
      return Math.log(earlier / error) / Math.log(before.h / h);
    });
    steps.push({ level: solution.level, unknowns: solution.unknowns, h, values, errors, rates });
  }
  return { quantities, steps };
}

function converged(
  tracked: readonly Tracked[],
  history: readonly Solution[],
  solution: Solution,
): StudyEvent<ConvergeResult> {
  const table = tabulate(tracked, history);
  const { errors } = table.steps[table.steps.length - 1];
  const modes = solution.modes?.map((mode, k) => {
    const { source, limitError = 0 } = table.quantities[k];
    const error = errors[k];
    const isMeaningful = !mode.rigid && (source !== 'extrapolated' || (mode.verdict ?? 'genuine') === 'genuine');
    return { ...mode, error: mode.error ?? (isMeaningful && error !== null ? error + limitError : undefined) };
  });
  return { type: 'result', result: { study: 'converge', ...solution, modes, ...table } };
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
    const { ownMesh } = setup.solver.method;
    if (from > setup.level && !ownMesh) {
      throw new InputError(`The first level, ${from}, lies above the mesh's level, ${setup.level}.`, {
        key: 'study.from',
      });
    }
    const levels = Array.from({ length: setup.level - from + 1 }, (_, k) => from + k);
    let tracked = trackedQuantities(setup);
    let needsReference = !ownMesh && tracked.some(({ known }) => !known);
    const history: Solution[] = [];
    for (const event of stepsOn(setup, setup.solver, levels)) {
      if (event.type === 'progress') {
        yield event;
        continue;
      }
      const solution = report(setup, event);
      // A method that gives up repeats its best answer, with a warning.
      const repeats = ownMesh ? history.findIndex(({ unknowns }) => unknowns === solution.unknowns) : -1;
      history.splice(repeats < 0 ? history.length : repeats, history.length, { ...solution, display: undefined });
      const isLast = event.level === setup.level;
      // The first picture does not wait for the reference.
      if (needsReference && !isLast) yield converged(tracked, history, solution);
      if (needsReference) {
        yield { type: 'progress', message: 'Reference values', fraction: 0 };
        tracked = measuredAgainst(tracked, referenceSolution(setup));
        needsReference = false;
        if (!isLast) continue;
      }
      // A method with meshes of its own is its own reference: its earlier steps are measured against its latest.
      yield converged(ownMesh ? measuredAgainst(tracked, solution) : tracked, history, solution);
    }
  },
});
