import type { ExperimentInput } from '../src/experiment/index.ts';
import { checkEqual, count, megabytes, type Part, seconds } from './part.ts';
import { CORRECTED_L, clampedSquare, hingedL } from './plates.ts';
import { type Cost, eigenvaluesOf, inTurn, platelab, resultOf } from './process.ts';

const COLUMNS = ['Unknowns', 'Wall', 'CPU', 'Peak memory'];

const rowOf = (cost: Cost): string[] => [
  count(resultOf(cost).unknowns),
  seconds(cost.wall),
  seconds(cost.cpu),
  megabytes(cost.memory),
];

/** The least-squares slope of log y against log x. */
function exponent(xs: number[], ys: number[]): string {
  const [a, b] = [xs, ys].map((values) => {
    const logs = values.map(Math.log);
    const mean = logs.reduce((sum, value) => sum + value) / logs.length;
    return logs.map((value) => value - mean);
  });
  const product = (other: number[]): number => a.reduce((sum, value, k) => sum + value * other[k], 0);
  return ys.every((y) => y > 0) ? (product(b) / product(a)).toFixed(2) : 'too noisy';
}

/** The first experiment is a tiny one, whose cost is the process's own, and is taken off the others' for the fit. */
function scalingPart(name: string, experiments: ExperimentInput[]): Part {
  return {
    name,
    measure(settings) {
      const [idle, ...costs] = inTurn(
        experiments.map((experiment) => platelab(settings, experiment)),
        settings.runs,
      );
      const fit = (label: string, some: Cost[]): string[] => [
        label,
        ...(['wall', 'cpu', 'memory'] as const).map((key) =>
          exponent(
            some.map((cost) => resultOf(cost).unknowns),
            some.map((cost) => cost[key] - idle[key]),
          ),
        ),
      ];
      const fits = [fit('Exponent', costs), fit('Exponent, last three', costs.slice(-3))];
      return { columns: COLUMNS, rows: [...[idle, ...costs].map(rowOf), ...fits] };
    },
  };
}

const corrected = (level: number, divisions?: number): ExperimentInput =>
  hingedL('mixed-corrected', { level, divisions });

export const directPart = scalingPart('direct', [1, 5, 6, 7, 8, 9].map(clampedSquare));

export const multigridPart = scalingPart('multigrid', [
  ...[1, 7, 8, 9, 10].map((level) => corrected(level)),
  corrected(9, 3),
]);

export const largestPart: Part = {
  name: 'largest',
  onRequest: true,
  measure(settings) {
    const [cost] = inTurn([platelab(settings, corrected(11))], 1);
    const values = eigenvaluesOf(cost);
    checkEqual('Level 11', values, CORRECTED_L[11], 1e-7);
    return {
      columns: COLUMNS,
      rows: [rowOf(cost)],
      notes: [`λ = ${values.map((value) => value.toFixed(4)).join(', ')}.`],
    };
  },
};
