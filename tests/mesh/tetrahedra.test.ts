import { expect, test } from 'vitest';
import { blend, cornerPoints, cross, entitiesOf, facetLocals } from '../../src/core/mesh/entities.ts';
import { bisectTetrahedra } from '../../src/core/mesh/solid/bisect.ts';
import { diametersOf, extrude, solidCellCount, volumeOf } from '../../src/core/mesh/solid/solid-mesh.ts';
import { seededRandom } from '../../src/core/random.ts';
import { expectClose, setupOf } from '../support.ts';

const cellsOf = (mesh) => Array.from({ length: solidCellCount(mesh) }, (_, cell) => cell);

/** The area of the faces that only one cell has: a hanging vertex would add to it. */
function surfaceOf(mesh) {
  const locals = facetLocals(3);
  const { ofCell, cells } = entitiesOf(mesh, locals);
  let area = 0;
  for (const [at, face] of ofCell.entries()) {
    if (cells[2 * face + 1] >= 0) continue;
    const [a, b, c] = locals[at % 4].map((k) => cornerPoints(mesh, Math.floor(at / 4))[k]);
    area += Math.hypot(...cross(blend([b, a], [1, -1]), blend([c, a], [1, -1]))) / 2;
  }
  return area;
}

test.each([
  ['box', 1, 6],
  ['l-prism', 0.75, 5.5],
])('random bisection of the %s keeps it conforming, with its volume and few shapes', (shape, volume, surface) => {
  const { solver, plate } = setupOf({
    domain: { shape },
    edges: 'clamped',
    method: { id: 'morley' },
    mesh: { level: 1 },
  });
  const random = seededRandom(3);
  let mesh = extrude(solver.meshAt(1), plate.depth);
  for (let round = 0; round < 9; round++) {
    const marked = cellsOf(mesh).filter(() => random() < 0.08);
    const finer = bisectTetrahedra(mesh, marked);
    for (const cell of marked) expect(finer.parentCell.filter((parent) => parent === cell).length).toBeGreaterThan(1);
    mesh = finer;
    expectClose(
      [cellsOf(mesh).reduce((sum, cell) => sum + volumeOf(mesh, cell), 0), surfaceOf(mesh)],
      [volume, surface],
      1e-12,
    );
  }
  const diameters = diametersOf(mesh);
  expect(new Set(cellsOf(mesh).map((cell) => (volumeOf(mesh, cell) / diameters[cell] ** 3).toFixed(9))).size).toBe(3);
});
