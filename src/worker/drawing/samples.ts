import { highestDegree, PointBasis, type Scalar } from './scalar.ts';
import { tessellate } from './tessellate.ts';

/** Fields are evaluated at most this many pixels apart, and taken as linear between. */
const PIXELS_APART = 7;
const WIDEST_SPACING = 1 / 28;
const SLACK = 1e-9;

/** The values of scalars on one mesh at the pixels of the unit square, top row first; NaN off the plate. */
export function samplesOf(scalars: readonly Scalar[], size: number): Float32Array[] {
  if (scalars.length === 0) return [];
  const { mesh } = scalars[0].components[0];
  const degree = highestDegree(scalars);
  const isLinear = degree <= 1 && scalars.every(({ reduce }) => !reduce);
  const { points, cells, triangles } = tessellate(
    mesh,
    isLinear ? Infinity : Math.min(WIDEST_SPACING, PIXELS_APART / size),
  );
  const basis = new PointBasis(mesh, degree);
  const count = scalars.length;
  const values = new Float32Array(count * cells.length);
  const isKnown = new Uint8Array(cells.length);
  // On a fine mesh most vertices belong to no pixel, and are never evaluated.
  const valuesAt = (vertex: number): number => {
    if (!isKnown[vertex]) {
      isKnown[vertex] = 1;
      basis.moveTo(cells[vertex], points[2 * vertex], points[2 * vertex + 1]);
      for (let k = 0; k < count; k++) values[count * vertex + k] = basis.valueOf(scalars[k]);
    }
    return count * vertex;
  };
  const pictures = scalars.map(() => new Float32Array(size * size).fill(Number.NaN));
  const column = (corner: number): number => (points[2 * triangles[corner]] + 0.5) * size - 0.5;
  const row = (corner: number): number => (0.5 - points[2 * triangles[corner] + 1]) * size - 0.5;
  for (let at = 0; at < triangles.length; at += 3) {
    const [ax, bx, cx] = [column(at), column(at + 1), column(at + 2)];
    const [ay, by, cy] = [row(at), row(at + 1), row(at + 2)];
    const area = (bx - ax) * (cy - ay) - (by - ay) * (cx - ax);
    const right = Math.min(size - 1, Math.max(ax, bx, cx) + SLACK);
    const bottom = Math.min(size - 1, Math.max(ay, by, cy) + SLACK);
    for (let y = Math.max(0, Math.ceil(Math.min(ay, by, cy) - SLACK)); y <= bottom; y++) {
      for (let x = Math.max(0, Math.ceil(Math.min(ax, bx, cx) - SLACK)); x <= right; x++) {
        const s = ((x - ax) * (cy - ay) - (y - ay) * (cx - ax)) / area;
        const t = ((bx - ax) * (y - ay) - (by - ay) * (x - ax)) / area;
        if (!(s >= -SLACK && t >= -SLACK && s + t <= 1 + SLACK)) continue;
        const a = valuesAt(triangles[at]);
        const b = valuesAt(triangles[at + 1]);
        const c = valuesAt(triangles[at + 2]);
        for (let k = 0; k < count; k++)
          pictures[k][y * size + x] = (1 - s - t) * values[a + k] + s * values[b + k] + t * values[c + k];
      }
    }
  }
  return pictures;
}
