import { defineMethod } from '../method.ts';
import { cornerCorrection } from './correction.ts';
import { poissonProblem, solveTwice } from './poisson-pair.ts';
import { splittingScope } from './shared.ts';

export const mixedCorrectedMethod = defineMethod({
  ...splittingScope,
  id: 'mixed-corrected',
  label: 'Corrected splitting',
  summary: 'Two Poisson problems with linear elements, made right at every corner by removing its singular function.',
  account: String.raw`The Laplacian of a true deflection is orthogonal to a harmonic function $\xi \sim r^{-\pi/\omega}\sin(\pi\theta/\omega)$ at each corner of angle $\omega > \pi$. Taking $\xi$ out of $\sigma$ between the two Poisson solves leaves the plate's own modes, with the same linear elements.`,
  options: {},
  unknownsPerCell: () => 0.5,
  discretize({ mesh, plate }) {
    const poisson = poissonProblem(mesh, plate);
    const { directions, resolved } = cornerCorrection(poisson, plate);
    const warnings = resolved
      ? []
      : ['The mesh is too coarse at a corner for its correction to be accurate. Refine it.'];
    // Without a singular corner there is nothing to remove, and the Laplacian's inertia counts the eigenvalues.
    const countBelow = directions.length === 0 ? (λ: number): number => poisson.countBelow(Math.sqrt(λ)) : undefined;
    return { ...solveTwice(poisson, directions), countBelow, warnings };
  },
});
