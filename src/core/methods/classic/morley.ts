import { assemble } from '../../fem/assemble.ts';
import { fromStiffness } from '../../fem/discretisation.ts';
import { unknownsPerCell } from '../../fem/element.ts';
import { createSpace } from '../../fem/element-space.ts';
import { morley } from '../../fem/elements/morley.ts';
import { bending } from '../../fem/forms.ts';
import { SUPPORTS } from '../../fem/plate.ts';
import { defineMethod } from '../method.ts';

export const morleyMethod = defineMethod({
  id: 'morley',
  label: 'Morley',
  family: 'classic',
  summary: 'The simplest true plate element: any supports, any shape, and frequencies that usually rise to the limit.',
  account: String.raw`A quadratic on each triangle, fixed by its values at the vertices and its slopes $\partial u/\partial n$ at the edges' midpoints. The pieces do not join up, yet the energy summed over the triangles converges to the plate's.`,
  source: 'L. S. D. Morley, "The triangular equilibrium element in the solution of plate bending problems"',
  options: {},
  models: ['plate'],
  problems: ['vibration', 'buckling', 'static'],
  supports: SUPPORTS,
  pointSupports: true,
  cells: ['triangle'],
  needs: [],
  smoothRates: { eigenvalue: 2, l2: 2 },
  unknownsPerCell: () => unknownsPerCell(morley),
  discretize({ mesh, plate }) {
    const space = createSpace(mesh, morley, plate);
    return fromStiffness(space, plate, assemble(space, bending(plate.poisson)));
  },
});
