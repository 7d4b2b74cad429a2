import { cornerPoints, simplexVolume } from '../entities.ts';
import { type Mesh, vertexAt, vertexCount } from '../mesh.ts';
import { type SolidMesh, solidCellCount } from './solid-mesh.ts';

const TOUCHING = 1e-9;

/** For each vertex of a footprint, lifted to the height z: a cell of the solid that holds it. */
export function cellsAbove(solid: SolidMesh, footprint: Mesh, z: number): Int32Array {
  const byX = Array.from({ length: vertexCount(footprint) }, (_, vertex) => vertex).sort(
    (a, b) => footprint.points[2 * a] - footprint.points[2 * b],
  );
  const firstFrom = (x: number): number => {
    let [low, high] = [0, byX.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      [low, high] = footprint.points[2 * byX[middle]] < x ? [middle + 1, high] : [low, middle];
    }
    return low;
  };
  const holding = new Int32Array(byX.length);
  for (let cell = 0; cell < solidCellCount(solid); cell++) {
    const corners = cornerPoints(solid, cell);
    const [low, high] = [Math.min, Math.max].map((pick) =>
      [0, 1, 2].map((axis) => pick(...corners.map((corner) => corner[axis]))),
    );
    if (z < low[2] || z > high[2]) continue;
    for (const vertex of byX.slice(firstFrom(low[0] - TOUCHING), firstFrom(high[0] + TOUCHING))) {
      const point = [...vertexAt(footprint, vertex), z];
      if (point[1] < low[1] - TOUCHING || point[1] > high[1] + TOUCHING) continue;
      // A point is in a tetrahedron if the four that it spans with the faces add up to no more than the whole.
      const spanned =
        solid.shape === 'cube'
          ? 0
          : corners.reduce((sum, _, k) => sum + simplexVolume(corners.with(k, point)), 0) / simplexVolume(corners);
      if (spanned <= 1 + TOUCHING) holding[vertex] = cell;
    }
  }
  return holding;
}
