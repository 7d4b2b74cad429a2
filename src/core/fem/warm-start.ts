import { WIDTH } from '../linalg/blocks.ts';
import { cellCount, type Mesh, type Refinement } from '../mesh/mesh.ts';
import { Chart } from './chart.ts';
import { modeCount } from './modal-basis.ts';
import type { Space } from './space.ts';

/** Modes of the same problem on a coarser mesh. */
export interface CoarserModes {
  space: Space;
  vectors: Float64Array[];
}

/** From the fine mesh down, or nothing if it was not refined from the coarse one. */
function refinementsBetween(fine: Mesh, coarse: Mesh): Refinement[] | undefined {
  const steps: Refinement[] = [];
  for (let mesh = fine; mesh !== coarse; mesh = mesh.origin.coarse) {
    if (!mesh.origin) return undefined;
    steps.push(mesh.origin);
  }
  return steps;
}

/** [cell * WIDTH + c]: the mean of the sum of every fourth mode from c on. The copies of an eigenvalue stay apart. */
function cellMeans({ space, vectors }: CoarserModes): Float64Array {
  const { start, members } = space.cellDofs;
  const modes = modeCount(space.degree);
  const means = new Float64Array(WIDTH * cellCount(space.mesh));
  const chart = new Chart(space.mesh);
  for (let cell = 0; cell < cellCount(space.mesh); cell++) {
    const basis = space.basis(chart.moveTo(cell));
    for (let at = start[cell], row = 0; at < start[cell + 1]; at++, row += modes) {
      if (members[at] < 0) continue;
      for (let k = 0; k < vectors.length; k++)
        means[WIDTH * cell + (k % WIDTH)] += basis[row] * vectors[k][members[at]];
    }
  }
  return means;
}

/**
 * An eigensolver's first loads: the coarser modes' inertia, constant on each coarse cell. Solving for them smooths
 * the steps away, so this serves any pair of spaces.
 */
export function startingLoads(space: Space, coarser: CoarserModes): ((loads: Float64Array) => void) | undefined {
  const steps = refinementsBetween(space.mesh, coarser.space.mesh);
  if (!steps) return undefined;
  const { start, members } = space.cellDofs;
  const modes = modeCount(space.degree);
  return (loads) => {
    const means = cellMeans(coarser);
    const chart = new Chart(space.mesh);
    for (let cell = 0; cell < cellCount(space.mesh); cell++) {
      let holder = cell;
      for (let k = 0; k < steps.length; k++) holder = steps[k].parentCell[holder];
      const basis = space.basis(chart.moveTo(cell));
      for (let at = start[cell], row = 0; at < start[cell + 1]; at++, row += modes) {
        if (members[at] < 0) continue;
        const integral = chart.area * basis[row];
        for (let c = 0; c < WIDTH; c++) loads[WIDTH * members[at] + c] += integral * means[WIDTH * holder + c];
      }
    }
  };
}
