import { cellsAt } from '../mesh/locate.ts';
import { cellCount } from '../mesh/mesh.ts';
import type { Point } from '../mesh/outline.ts';
import { Chart } from './chart.ts';
import { integrateOver } from './measures.ts';
import { JET } from './modal-basis.ts';
import type { ScalarFunction, StaticProblem } from './plate.ts';
import { CellValues, jetWriter } from './shape-values.ts';
import type { Space } from './space.ts';

/** The degree up to which a load is integrated exactly. */
const LOAD_DEGREE = 6;

export type ForceVisitor = (cell: number, x: number, y: number, force: number) => void;

/** Σ force · φᵢ(x, y), over forces at any points of the cells. */
export function loadOfForces(space: Space, forEachForce: (apply: ForceVisitor) => void): Float64Array {
  const { start, members } = space.cellDofs;
  const load = new Float64Array(space.size);
  const chart = new Chart(space.mesh);
  const jets = new Float64Array(JET * space.mostDofs);
  const writeJets = jetWriter(space);
  forEachForce((cell, x, y, force) => {
    writeJets(chart.moveTo(cell), space.basis(chart), x, y, jets, 0);
    for (let at = start[cell]; at < start[cell + 1]; at++)
      if (members[at] >= 0) load[members[at]] += force * jets[JET * (at - start[cell])];
  });
  return load;
}

/** (f, φᵢ) for each unknown. */
export function distributedLoad(
  space: Space,
  f: ScalarFunction,
  ruleDegree = space.degree + LOAD_DEGREE,
): Float64Array {
  if (space.mesh.shape === 'polygon') {
    return loadOfForces(space, (apply) =>
      integrateOver(space.mesh, ruleDegree, (cell, x, y, dA) => apply(cell, x, y, dA * f(x, y))),
    );
  }
  const load = new Float64Array(space.size);
  const { start, members } = space.cellDofs;
  const values = new CellValues(space, ruleDegree, [0]);
  for (let cell = 0; cell < cellCount(space.mesh); cell++) {
    const { dofCount: n, pointCount, x, y, dA, value } = values.moveTo(cell);
    for (let q = 0; q < pointCount; q++) {
      const force = dA[q] * f(x[q], y[q]);
      for (let i = 0; i < n; i++) {
        if (members[start[cell] + i] >= 0) load[members[start[cell] + i]] += force * value[q * n + i];
      }
    }
  }
  return load;
}

/** The unknowns of a cell, −1 where fixed, and their basis functions' values at a point of it. */
export function valuesInCell(space: Space, cell: number, [x, y]: Point): { dofs: Int32Array; values: number[] } {
  const dofs = space.cellDofs.members.subarray(space.cellDofs.start[cell], space.cellDofs.start[cell + 1]);
  const chart = new Chart(space.mesh).moveTo(cell);
  const jets = new Float64Array(JET * dofs.length);
  jetWriter(space)(chart, space.basis(chart), x, y, jets, 0);
  return { dofs, values: Array.from(dofs, (_, i) => jets[JET * i]) };
}

/** Adds force · φᵢ(at). Where cells meet, they share the force equally, as they share a probe's reading. */
export function addPointLoad(load: Float64Array, space: Space, at: Point, force: number): void {
  const cells = cellsAt(space.mesh, at);
  for (const cell of cells) {
    const { dofs, values } = valuesInCell(space, cell, at);
    for (const [i, dof] of dofs.entries()) if (dof >= 0) load[dof] += (force * values[i]) / cells.length;
  }
}

export function loadVector(space: Space, problem: StaticProblem): Float64Array {
  const load = distributedLoad(space, problem.load);
  for (const { at, force } of problem.pointLoads) addPointLoad(load, space, at, force);
  return load;
}
