import { cellCount, type Mesh } from '../mesh/mesh.ts';
import { Chart } from './chart.ts';
import { JET } from './modal-basis.ts';
import type { ScalarFunction } from './plate.ts';
import { jetWriter } from './shape-values.ts';
import type { Space } from './space.ts';

/** The rule of the edges' midpoints on triangles: exact for quadratics, and it never touches a corner. */
export function atMidpoints(mesh: Mesh, visit: (cell: number, x: number, y: number, dA: number) => void): void {
  const { points, cellVertices } = mesh;
  const chart = new Chart(mesh);
  for (let cell = 0; cell < cellCount(mesh); cell++) {
    const dA = chart.moveTo(cell).area / 3;
    for (let i = 0; i < 3; i++) {
      const a = 2 * cellVertices[3 * cell + i];
      const b = 2 * cellVertices[3 * cell + ((i + 1) % 3)];
      visit(cell, (points[a] + points[b]) / 2, (points[a + 1] + points[b + 1]) / 2, dA);
    }
  }
}

/** (f, φᵢ) by that rule. */
export function midpointLoad(space: Space, f: ScalarFunction): Float64Array {
  const { start, members } = space.cellDofs;
  const load = new Float64Array(space.size);
  const chart = new Chart(space.mesh);
  const writeJets = jetWriter(space);
  const jets = new Float64Array(JET * space.mostDofs);
  atMidpoints(space.mesh, (cell, x, y, dA) => {
    writeJets(chart.moveTo(cell), space.basis(chart), x, y, jets, 0);
    const force = dA * f(x, y);
    for (let at = start[cell]; at < start[cell + 1]; at++)
      if (members[at] >= 0) load[members[at]] += force * jets[JET * (at - start[cell])];
  });
  return load;
}
