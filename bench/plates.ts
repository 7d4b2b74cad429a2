import type { ExperimentInput } from '../src/experiment/index.ts';

export function clampedSquare(level: number): ExperimentInput {
  return {
    version: 1,
    domain: { shape: 'square' },
    edges: 'clamped',
    problem: { kind: 'vibration', modes: 10 },
    method: { id: 'morley' },
    mesh: { level },
  };
}

export function hingedL(id: string, mesh?: ExperimentInput['mesh']): ExperimentInput {
  return {
    version: 1,
    domain: { shape: 'l-shape' },
    edges: 'simply-supported',
    problem: { kind: 'vibration', modes: 6 },
    method: { id },
    mesh,
  };
}

/** By level, from Table 2 of Zhang, Li and Zhang, "Solving Biharmonic Eigenvalue Problem With Navier Boundary Condition Via Poisson Solvers On Non-Convex Domains". */
export const CORRECTED_L = {
  8: [2619.89, 3695.513, 6234.6513, 13945.8259, 19200.6648, 30951.5609],
  11: [2619.8268, 3695.3067, 6234.1892, 13944.3096, 19198.7249, 30947.8708],
};

/** That table's last two rows, extrapolated at the rate h². */
export const TRUE_L = [2619.8257, 3695.3034, 6234.1819, 13944.2855, 19198.6938, 30947.8116];
