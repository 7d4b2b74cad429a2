import type { Recipe } from '../paper.ts';

const notRun = (caption: string): Recipe => ({
  caption,
  caveat: 'Three dimensions are not available.',
  labels: [],
  plan: () => undefined,
});

export const solidRecipes = {
  'table-4-algorithm-1': notRun('The L-shaped prism by Algorithm 1'),
  'table-4-algorithm-2': notRun('The L-shaped prism by Algorithm 2'),
  'independent-3d': notRun('The L-shaped prism on uniform meshes'),
};
