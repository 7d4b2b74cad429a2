import type { Recipe } from '../paper.ts';

const notRun = (caption: string): Recipe => ({
  caption,
  caveat: 'Three dimensions are not available.',
  labels: [],
  plan: () => undefined,
});

export const cubeRecipes = {
  'table-8.4-p3': notRun('Degree 3 on cubes'),
  'table-8.4-p4': notRun('Degree 4 on cubes'),
  'independent-cubes': notRun('Degrees 3 and 4 on coarse grids of cubes'),
};
