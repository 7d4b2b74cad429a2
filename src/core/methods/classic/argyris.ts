import { assemble } from '../../fem/assemble.ts';
import { fromStiffness } from '../../fem/discretisation.ts';
import { unknownsPerCell } from '../../fem/element.ts';
import { createSpace } from '../../fem/element-space.ts';
import { argyris } from '../../fem/elements/argyris.ts';
import { bending } from '../../fem/forms.ts';
import { SUPPORTS } from '../../fem/plate.ts';
import { defineMethod } from '../method.ts';

export const argyrisMethod = defineMethod({
  id: 'argyris',
  label: 'Argyris',
  family: 'classic',
  summary: 'Smooth quintics: very accurate where the plate has no singular corner, and always an upper bound.',
  account:
    'A quintic on each triangle, with the value, gradient and Hessian at the vertices and one slope on each edge as its 21 unknowns. The surface has a continuous slope, so it lies in $H^2$ and every eigenvalue lies above the true one.',
  source:
    'J. H. Argyris, I. Fried, D. W. Scharpf, "The TUBA family of plate elements for the matrix displacement method"',
  options: {},
  models: ['plate'],
  problems: ['vibration', 'buckling', 'static'],
  supports: SUPPORTS,
  pointSupports: true,
  cells: ['triangle'],
  needs: ['straight-sides'],
  smoothRates: { eigenvalue: 8, l2: 6 },
  unknownsPerCell: () => unknownsPerCell(argyris),
  discretize({ mesh, plate }) {
    const space = createSpace(mesh, argyris, plate);
    return fromStiffness(space, plate, assemble(space, bending(plate.poisson)));
  },
});
