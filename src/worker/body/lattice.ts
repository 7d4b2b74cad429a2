import { boxOf, legendreJets, powersOf } from '../../core/fem/solid/box-basis.ts';
import type { SolidField } from '../../core/fem/solid/solid-field.ts';
import { cornerPoints, cross } from '../../core/mesh/entities.ts';
import { type SolidMesh, solidCellCount } from '../../core/mesh/solid/solid-mesh.ts';

/** A field at the points of a grid over the body's bounding box, x fastest; NaN outside the body. */
export interface Lattice {
  low: number[];
  spacing: number[];
  /** Points along each axis. */
  counts: number[];
  values: Float32Array;
}

const AXES = [0, 1, 2];
const FINEST = 36;
const SLACK = 1e-7;

/** Bodies are centred on the origin. */
export function halfExtentOf({ points }: SolidMesh): number[] {
  const half = [0, 0, 0];
  for (let at = 0; at < points.length; at++) half[at % 3] = Math.max(half[at % 3], points[at]);
  return half;
}

/** Whether a point of a cell's bounding box lies in the cell. */
function insideTest(mesh: SolidMesh, cell: number): (x: number, y: number, z: number) => boolean {
  if (mesh.shape === 'cube') return () => true;
  const [origin, ...others] = cornerPoints(mesh, cell);
  const edges = others.map((corner) => corner.map((value, axis) => value - origin[axis]));
  const normals = AXES.map((k) => cross(edges[(k + 1) % 3], edges[(k + 2) % 3]));
  const volume = AXES.reduce((sum, axis) => sum + normals[0][axis] * edges[0][axis], 0);
  return (x, y, z) => {
    let rest = 1;
    for (const normal of normals) {
      const share = (normal[0] * (x - origin[0]) + normal[1] * (y - origin[1]) + normal[2] * (z - origin[2])) / volume;
      if (share < -SLACK) return false;
      rest -= share;
    }
    return rest >= -SLACK;
  };
}

/** Where cells meet, their values are averaged. A field of low degree gets a grid no finer than its mesh, which smooths its jumps. */
export function latticeOf({ mesh, degree, coefficients }: SolidField): Lattice {
  const half = halfExtentOf(mesh);
  const first = boxOf(mesh, 0);
  const finest = (2 * Math.max(...half)) / FINEST;
  const wanted = AXES.map((axis) =>
    Math.max(finest, degree > 1 ? 0 : (first.high[axis] - first.low[axis]) / (degree + 1)),
  );
  // An even number of intervals puts the L's inner faces on the grid.
  const counts = AXES.map((axis) => 1 + 2 * Math.max(1, Math.round(half[axis] / wanted[axis])));
  const spacing = AXES.map((axis) => (2 * half[axis]) / (counts[axis] - 1));
  const sums = new Float32Array(counts[0] * counts[1] * counts[2]);
  const visits = new Uint16Array(sums.length);
  const powers = powersOf(3, degree);
  for (let cell = 0; cell < solidCellCount(mesh); cell++) {
    const { low, high } = boxOf(mesh, cell);
    const [xs, ys, zs] = AXES.map((axis) => {
      const from = Math.ceil((low[axis] + half[axis]) / spacing[axis] - SLACK);
      const to = Math.floor((high[axis] + half[axis]) / spacing[axis] + SLACK);
      return Array.from({ length: to - from + 1 }, (_, k) => {
        const place = (from + k) * spacing[axis] - half[axis];
        return { index: from + k, place, modes: legendreJets(degree, place, low[axis], high[axis])[0] };
      });
    });
    const isInside = insideTest(mesh, cell);
    for (const z of zs) {
      for (const y of ys) {
        for (const x of xs) {
          if (!isInside(x.place, y.place, z.place)) continue;
          const at = x.index + counts[0] * (y.index + counts[1] * z.index);
          for (let mode = 0; mode < powers.length; mode++) {
            const power = powers[mode];
            sums[at] +=
              coefficients[cell * powers.length + mode] * x.modes[power[0]] * y.modes[power[1]] * z.modes[power[2]];
          }
          visits[at]++;
        }
      }
    }
  }
  return { low: half.map((value) => -value), spacing, counts, values: sums.map((sum, at) => sum / visits[at]) };
}
