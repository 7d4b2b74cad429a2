import type { EvolveOptions } from '../core/studies/evolve/options.ts';
import type { Sections } from './lessons/lesson.ts';

/** A run in time that is worth watching. */
export interface Example {
  label: string;
  equation: EvolveOptions['equation'];
  experiment: Sections;
}

/** A tap on the clamped square. */
export const tapped = (level: number, options: Partial<EvolveOptions> = {}): Sections => ({
  domain: { shape: 'square' },
  edges: 'clamped',
  method: { id: 'morley' },
  mesh: { level },
  study: { kind: 'evolve', ...options },
});

/** Example 2 of Nataraj, Ruiz-Baier and Yousuf: a tap whose ripples cross into a region nine times as stiff. */
export const twoMaterials: Sections = {
  domain: {
    shape: 'polygon',
    outer: [
      [-1, -1],
      [1, -1],
      [1, 1],
      [-1, 1],
    ],
  },
  edges: 'clamped',
  material: { poisson: 0, rigidity: '1 + 8 (y > 0.2)' },
  method: { id: 'morley' },
  mesh: { level: 0, divisions: 50 },
  study: {
    kind: 'evolve',
    initial: '0.2 exp(-100 (x^2 + y^2)) (1 - x^2)^2 (1 - y^2)^2',
    duration: 0.03,
    step: 1e-4,
    frames: 150,
    sensorX: 0.75,
    sensorY: 0,
    sensorSize: 1 / 16,
  },
};

/** The equation has a length of its own, so a pattern needs room. */
const noise = { edges: 'sliding', study: { kind: 'evolve', equation: 'fisher-kolmogorov' } } as const;

export const EXAMPLES: readonly Example[] = [
  { label: 'A tap', equation: 'wave', experiment: tapped(6) },
  { label: 'Two materials', equation: 'wave', experiment: twoMaterials },
  {
    label: 'A pattern from noise',
    equation: 'fisher-kolmogorov',
    experiment: {
      ...noise,
      domain: { shape: 'rectangle', width: 60, height: 60 },
      method: { id: 'ultra-weak' },
      mesh: { level: 5 },
      view: { flat: true },
    },
  },
  {
    label: 'A pattern in a cube',
    equation: 'fisher-kolmogorov',
    experiment: {
      ...noise,
      domain: { shape: 'box', width: 24, height: 24, depth: 24 },
      method: { id: 'ultra-weak', degree: 0 },
      mesh: { level: 3 },
      study: { ...noise.study, duration: 15, frames: 60, zeroMean: true },
      view: { opaque: true, slice: 0.6 },
    },
  },
];
