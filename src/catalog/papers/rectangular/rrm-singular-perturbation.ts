import { casesOf, type Paper, type Recipe } from '../paper.ts';
import { slopeOf } from '../reading.ts';
import { type Example, perturbed, relativeEnergyError } from './perturbation-examples.ts';
import tables from './rrm-singular-perturbation.json';

const GRIDS = [4, 8, 16, 32, 64];
const SUBJECTS = { 1: 'A smooth solution on the square', 2: 'A smooth solution on the L-shape', 3: 'A boundary layer' };

function errorsByGrid(id: keyof typeof tables, example: Example, uneven: boolean): Recipe {
  return {
    caption: `${SUBJECTS[example]}, on ${uneven ? 'uneven' : 'uniform'} grids: the relative energy error, and its fitted rate`,
    caveat: uneven
      ? 'The paper does not say how its uneven grids are cut; 0.35 then 0.65 gives its numbers.'
      : undefined,
    labels: ['eps'],
    plan: ({ eps }, index) => ({
      experiments: GRIDS.toReversed().map((n) => perturbed(example, Number(eps), n, uneven)),
      slow: example === 2 && index % 2 === 0,
      read(results) {
        const errors = results.toReversed().map((result) => relativeEnergyError(example, Number(eps), result));
        return {
          ...Object.fromEntries(errors.map((error, k) => [tables[id].columns[k + 1], error])),
          rate: -slopeOf(errors.map((error, k) => [GRIDS[k], error])),
        };
      },
    }),
    allowance: (_, column) => (column === 'rate' ? { absolute: 0.01 } : undefined),
    plot: { x: 'eps', y: ['rate'], logarithmic: 'x' },
  };
}

export const rrmSingularPerturbation: Paper = {
  id: 'rrm-singular-perturbation',
  authors: 'H. Zeng, C.-S. Zhang, S. Zhang',
  title:
    'Lowest-degree robust finite element scheme for a fourth-order elliptic singular perturbation problem on rectangular grids',
  about:
    'As ε shrinks, ε²Δ²u − Δu = f turns from a plate into a membrane, and many plate elements fail on the way. Quadratics with one unknown a cell serve throughout: order 1 becomes order 2 on uniform grids, and a boundary layer cuts it to ½.',
  picture: perturbed(3, 1 / 32, 32, false),
  cases: casesOf(tables, {
    'table-1': errorsByGrid('table-1', 1, true),
    'table-2': errorsByGrid('table-2', 1, false),
    'table-3': errorsByGrid('table-3', 2, true),
    'table-4': errorsByGrid('table-4', 2, false),
    'table-5': errorsByGrid('table-5', 3, true),
    'table-6': errorsByGrid('table-6', 3, false),
  }),
};
