import { InputError } from '../errors.ts';
import type { Answer } from '../fem/answer.ts';
import { pairModes } from './pairing.ts';
import { report, type Step } from './report.ts';
import type { Mode, Solution, StudyEvent } from './solution.ts';
import { finalStep, stepsTo } from './steps.ts';
import { defineStudy, type Setup } from './study.ts';

/** One method's spectrum along the parameter. */
export interface SweepSeries {
  method: string;
  /** The modes at each value that has been solved so far. */
  points: Mode[][];
  /** Each branch follows one shape: its position among the modes of each point, or null where it is not among them. */
  branches: (number | null)[][];
}

/** The solution at the experiment's own value of the parameter, with the spectrum over a range of it. */
export interface SweepResult extends Solution {
  study: 'sweep';
  parameter: string;
  values: number[];
  /** The experiment's method, then the other one if there is one. */
  series: SweepSeries[];
}

/** The experiment at each value. Where only whole numbers will do, as for a count of sides, values are rounded. */
function variations(setup: Setup, parameter: string, from: number, to: number, count: number): Map<number, Setup> {
  const setups = new Map<number, Setup>();
  for (let k = 0; k < count; k++) {
    const value = Number((from + ((to - from) * k) / (count - 1)).toPrecision(14));
    try {
      setups.set(value, setup.vary(parameter, value));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const needsWhole = error.message.includes('whole number');
      if (needsWhole) setups.set(Math.round(value), setup.vary(parameter, Math.round(value)));
      else
        throw error.place.key === 'study.parameter'
          ? error
          : new InputError(`At ${parameter} = ${value}: ${error.message}`, { key: 'study' });
    }
  }
  return setups;
}

/** Adds a point, each of whose modes continues the branch that it overlaps most, or starts a new one. */
function extend(series: SweepSeries, modes: Mode[], answer: Answer, previous: Answer | undefined): void {
  const before = series.points.length;
  const pairs = previous ? pairModes(previous, answer, series.points[before - 1].length) : [];
  const unclaimed = new Set(modes.keys());
  for (const branch of series.branches) {
    const next = pairs.find(({ first }) => first === branch[before - 1])?.second;
    branch.push(next !== undefined && unclaimed.delete(next) ? next : null);
  }
  for (const position of unclaimed) series.branches.push([...new Array<null>(before).fill(null), position]);
  series.points.push(modes);
}

const ANY = { kind: 'number', min: -1e30, max: 1e30 } as const;

export const sweepStudy = defineStudy({
  kind: 'sweep',
  label: 'Sweep',
  summary: 'The spectrum against any number of the experiment, with each mode followed by its shape through crossings.',
  options: {
    parameter: {
      kind: 'text',
      label: 'Parameter',
      default: 'material.poisson',
      help: 'The path of a number, such as domain.width.',
    },
    from: { ...ANY, label: 'From', default: 0 },
    to: { ...ANY, label: 'To', default: 0.5 },
    points: { kind: 'integer', label: 'Points', min: 2, max: 500, default: 13 },
    with: { kind: 'method', label: 'Other method', help: 'A second method to draw on the same axes.' },
  },
  problems: ['vibration', 'buckling'],
  *run(setup, { parameter, from, to, points, with: other }): Generator<StudyEvent<SweepResult>> {
    const setups = variations(setup, parameter, from, to, points);
    const values = [...setups.keys()];
    const solversOf = (each: Setup): Setup['solver'][] => [
      each.solver,
      ...(other ? [each.solverFor(other, each.level)] : []),
    ];
    const plan = [...setups.values()].map((each) => ({ each, solvers: solversOf(each) }));
    const series = plan[0].solvers.map(({ method }): SweepSeries => ({ method: method.id, points: [], branches: [] }));
    const warnings = new Set<string>();
    const snapshot = (step: Step): StudyEvent<SweepResult> => {
      const solution = report(setup, step);
      solution.warnings.push(...warnings);
      return {
        type: 'result',
        result: { study: 'sweep', ...solution, parameter, values, series: structuredClone(series) },
      };
    };

    let own: Step | undefined;
    for (const event of stepsTo(setup, setup.solver, setup.level)) {
      if (event.type === 'step') own = event;
      yield event.type === 'step' ? snapshot(event) : { ...event, fraction: 0 };
    }
    const previous: Answer[] = [];
    for (const [k, { each, solvers }] of plan.entries()) {
      yield {
        type: 'progress',
        message: `${parameter} = ${Number(values[k].toPrecision(4))}`,
        fraction: k / plan.length,
      };
      for (const [side, solver] of solvers.entries()) {
        const step = finalStep(each, solver, each.level);
        const { modes = [] } = report({ ...each, pictures: false }, step);
        for (const warning of step.answer.warnings)
          warnings.add(`At ${parameter} = ${Number(values[k].toPrecision(4))}: ${warning}`);
        extend(series[side], modes, step.answer, previous[side]);
        previous[side] = step.answer;
      }
      yield snapshot(own as Step);
    }
  },
});
