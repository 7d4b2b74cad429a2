import type { OptionValues } from '../../methods/description.ts';

export const adaptOptions = {
  theta: {
    kind: 'number',
    label: 'Bulk θ',
    min: 0.01,
    max: 1,
    default: 0.5,
    help: 'The share of the squared estimate that the marked cells carry. At 1 the mesh is refined uniformly.',
  },
  estimator: {
    kind: 'choice',
    label: 'Estimator',
    values: ['residual', 'residual-diameter', 'jumps', 'averaging'],
    default: 'residual',
  },
  unknowns: { kind: 'integer', label: 'Stop at unknowns', min: 1, max: 2_000_000, default: 10_000, logarithmic: true },
  steps: { kind: 'integer', label: 'Most steps', min: 1, max: 1000, default: 200 },
  bisect: { kind: 'choice', label: 'Bisect a marked cell', values: ['all-edges', 'once'], default: 'all-edges' },
  mode: {
    kind: 'integer',
    label: 'Mode to adapt to',
    min: 1,
    max: 100,
    help: 'By default the first that is not rigid. The copies of a repeated eigenvalue go together.',
  },
  cluster: { kind: 'integer', label: 'Modes from there on', min: 1, max: 100, default: 1 },
  update: {
    kind: 'choice',
    label: 'New modes by',
    values: ['eigensolve', 'inverse-iteration'],
    default: 'eigensolve',
    help: 'Inverse iteration takes one shifted solve for each mode and mesh.',
  },
  freeze: { kind: 'integer', label: 'Freeze the shift after step', min: 0, max: 1000 },
  grading: {
    kind: 'number',
    label: 'Grading limit',
    min: 0.1,
    max: 1000,
    help: 'A step refines uniformly when h / √hmin has reached this, at unit size.',
  },
  quadrature: {
    kind: 'choice',
    label: 'Integrate the load',
    values: ['accurately', 'at-midpoints'],
    default: 'accurately',
  },
  volumeWeight: { kind: 'number', label: 'Weight of the load in the estimate', min: 0, max: 1e6, default: 1 },
  trueError: {
    kind: 'flag',
    label: 'Measure the true error',
    default: true,
    help: 'Against the exact solution if one is given, otherwise against the automatic method.',
  },
} as const;

export type AdaptOptions = OptionValues<typeof adaptOptions>;
