import type { Mode, Solution } from './solution.ts';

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

/** Continues a series by another that starts at its last point, where their branches are told by position. */
function joined(before: SweepSeries, after: SweepSeries): SweepSeries {
  if (before.points.length === 0) return after;
  const gap = (length: number): null[] => new Array<null>(length).fill(null);
  const shared = before.points.length - 1;
  const continued = before.branches.map((branch) => {
    const rest = after.branches.find(([position]) => position !== null && position === branch[shared]);
    return [...branch, ...(rest?.slice(1) ?? gap(after.points.length - 1))];
  });
  const begun = after.branches.filter(([position]) => position === null).map((branch) => [...gap(shared), ...branch]);
  return { ...before, points: [...before.points, ...after.points.slice(1)], branches: [...continued, ...begun] };
}

/** The own plate's result with consecutive ranges of points, each of which starts at the last of the one before. */
export function stitched(own: SweepResult, ranges: readonly SweepResult[]): SweepResult {
  return {
    ...own,
    warnings: [...own.warnings, ...new Set(ranges.flatMap(({ warnings }) => warnings))],
    series: own.series.map((empty, side) => ranges.map(({ series }) => series[side]).reduce(joined, empty)),
  };
}
