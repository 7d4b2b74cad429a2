import { completeBasis } from '../linalg/dense.ts';
import { ANGLE_TOLERANCE } from '../mesh/corners.ts';
import { direction } from '../mesh/outline.ts';
import { holdsDeflection, holdsSlope, type Plate } from './plate.ts';

/** u = a + b x + c y */
export type RigidMotion = [a: number, b: number, c: number];

const TILTS = [
  [0, 1, 0],
  [0, 0, 1],
];

/** A basis of the motions without strain that the supports allow. It follows from them alone, never from a threshold on λ. */
export function rigidMotionsOf({ model, outline, supports, pointSupports }: Plate): RigidMotion[] {
  const held: number[][] = model === 'membrane' ? [...TILTS] : [];
  for (const [index, side] of outline.sides.entries()) {
    const support = supports[index];
    if (side.kind === 'circle') {
      if (support !== 'free') held.push(...TILTS);
      if (holdsDeflection(support)) held.push([1, 0, 0]);
      continue;
    }
    const [tx, ty] = direction(side);
    if (holdsDeflection(support)) held.push([1, ...side.start], [0, tx, ty]);
    if (holdsSlope(support) || support === 'periodic') held.push([0, ty, -tx]);
  }
  for (const point of pointSupports) held.push([1, ...point]);
  const { basis, rank } = completeBasis(held, 3, ANGLE_TOLERANCE);
  return basis.slice(rank) as RigidMotion[];
}
