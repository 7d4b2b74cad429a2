import type { AdaptResult } from '../../../core/studies/adapt/adapt.ts';
import type { ExperimentInput } from '../../../experiment/schema.ts';
import type { Recipe } from '../paper.ts';
import { EXACT, eigenvaluesOf, isFalling } from '../reading.ts';

/** The paper's prism is ours mirrored, which turns its diagonal (1, 1, 1) into a falling one. In cubes of side 1/n. */
function prism(n: number, diagonal: unknown = '(1,1,1)'): ExperimentInput {
  return {
    version: 1,
    domain: { shape: 'l-prism' },
    edges: 'clamped',
    problem: { kind: 'vibration', modes: 1 },
    method: { id: 'morley' },
    mesh: { level: 0, divisions: n / 2, diagonals: diagonal === '(1,1,1)' ? 'falling' : 'rising' },
  };
}

function adaptive(algorithm: 1 | 2): Recipe {
  const caveat =
    "The paper's pattern of tetrahedra is not given, and none tried gives its first eigenvalue. Its times are not recomputed, and the run stops near 200,000 unknowns.";
  const study = {
    kind: 'adapt',
    theta: 0.25,
    update: algorithm === 1 ? 'eigensolve' : 'inverse-iteration',
    unknowns: 200_000,
  };
  return {
    caption: `The first eigenvalue of the L-shaped prism by Algorithm ${algorithm}`,
    caveat,
    labels: ['l'],
    plan: ({ l }, _, full) => ({
      experiments: [{ ...prism(16), study: full ? study : { ...study, steps: algorithm } }],
      read([result]) {
        const step = (result as AdaptResult).steps[Number(l) - 1];
        return step && { dofs: step.unknowns, h: step.h, lambda: step.eigenvalue };
      },
    }),
    allowance: ({ l }, column) => (l === 1 && column === 'dofs' ? EXACT : { excused: caveat }),
    statement: {
      text: 'The eigenvalue rises at every step.',
      holds: (rows) => (rows.length < 2 ? null : isFalling(rows.map(({ lambda }) => -Number(lambda)))),
    },
    plot: { x: 'dofs', y: ['lambda'], logarithmic: 'x' },
  };
}

export const solidRecipes = {
  'table-4-algorithm-1': adaptive(1),
  'table-4-algorithm-2': adaptive(2),
  'independent-3d': {
    caption: 'The L-shaped prism on uniform meshes, with two directions of the cubes’ diagonals',
    labels: ['diagonal', 'n'],
    plan: ({ diagonal, n }) => ({
      experiments: [prism(Number(n), diagonal)],
      slow: Number(n) > 8,
      read: ([result]) => ({ dofs: result.unknowns, lambda: eigenvaluesOf(result)[0] }),
    }),
  } satisfies Recipe,
};
