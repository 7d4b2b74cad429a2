import { InputError } from '../errors.ts';
import type { Answer } from '../fem/answer.ts';
import type { MethodChoice } from '../methods/description.ts';
import { pairModes } from './pairing.ts';
import { report } from './report.ts';
import type { Mode, StudyEvent } from './solution.ts';
import { finalStep, stepsTo } from './steps.ts';
import { defineStudy, type Setup, type Solver } from './study.ts';
import { type SweepResult, type SweepSeries, stitched } from './sweep-series.ts';

export type { SweepResult, SweepSeries } from './sweep-series.ts';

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

export interface SweepOptions {
  parameter: string;
  from: number;
  to: number;
  points: number;
  with?: MethodChoice;
}

interface Plan {
  points: { each: Setup; solvers: Solver[] }[];
  /** Before any point is solved. */
  empty: Pick<SweepResult, 'study' | 'parameter' | 'values' | 'series'>;
}

function planOf(setup: Setup, { parameter, from, to, points: count, with: other }: SweepOptions): Plan {
  const setups = variations(setup, parameter, from, to, count);
  const points = [...setups.values()].map((each) => ({
    each,
    solvers: [each.solver, ...(other ? [each.solverFor(other, each.level)] : [])],
  }));
  const series = points[0].solvers.map(({ method }): SweepSeries => ({ method: method.id, points: [], branches: [] }));
  return { points, empty: { study: 'sweep', parameter, values: [...setups.keys()], series } };
}

/** The experiment's own plate, with no point of the sweep solved yet. */
export function* sweepOwnPlate(setup: Setup, options: SweepOptions): Generator<StudyEvent<SweepResult>> {
  const { empty } = planOf(setup, options);
  for (const event of stepsTo(setup, setup.solver, setup.level)) {
    yield event.type === 'step'
      ? { type: 'result', result: { ...empty, ...report(setup, event) } }
      : { ...event, fraction: 0 };
  }
}

/** The points at the positions `first` to `last`. A result is the latest point's, with the warnings of them all. */
export function* sweepRange(
  setup: Setup,
  options: SweepOptions,
  first: number,
  last: number,
): Generator<StudyEvent<SweepResult>> {
  const { points, empty } = planOf(setup, options);
  const range = points.slice(first, last + 1);
  const warnings = new Set<string>();
  const previous: Answer[] = [];
  for (const [k, { each, solvers }] of range.entries()) {
    const place = `${options.parameter} = ${Number(empty.values[first + k].toPrecision(4))}`;
    yield { type: 'progress', message: place, fraction: k / range.length };
    const [solution] = solvers.map((solver, side) => {
      const step = finalStep(each, solver, each.level);
      const found = report({ ...each, pictures: false }, step);
      for (const warning of step.answer.warnings) warnings.add(`At ${place}: ${warning}`);
      extend(empty.series[side], found.modes ?? [], step.answer, previous[side]);
      previous[side] = step.answer;
      return found;
    });
    yield { type: 'result', result: { ...structuredClone(empty), ...solution, warnings: [...warnings] } };
  }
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
  *run(setup, options): Generator<StudyEvent<SweepResult>> {
    let own: SweepResult | undefined;
    for (const event of sweepOwnPlate(setup, options)) {
      if (event.type === 'result') own = event.result;
      yield event;
    }
    for (const event of sweepRange(setup, options, 0, Infinity)) {
      // Pictures may be transferred with a result, so each result gets a copy.
      yield event.type === 'result'
        ? { ...event, result: stitched(structuredClone(own as SweepResult), [event.result]) }
        : event;
    }
  },
});
