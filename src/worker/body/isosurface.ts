import type { Triangles } from './faces.ts';
import type { Lattice } from './lattice.ts';

/** Kuhn's six tetrahedra of a cube, whose corner k is high along axis a if bit a of k is set. */
const TETRAHEDRA = [1, 2, 4].flatMap((first) =>
  [1, 2, 4].filter((second) => second !== first).map((second) => [0, first, first + second, 7]),
);

/** The surfaces on which the field takes the given values, by marching tetrahedra. Normals are its gradient. */
export function isosurfacesOf({ low, spacing, counts, values }: Lattice, levels: readonly number[]): Triangles {
  const strides = [1, counts[0], counts[0] * counts[1]];
  const offsets = [0, 1, 2, 3, 4, 5, 6, 7].map((k) => (k & 1) + ((k >> 1) & 1) * strides[1] + (k >> 2) * strides[2]);
  const indexOf = (at: number, axis: number): number => Math.floor(at / strides[axis]) % counts[axis];
  const slopeAt = (at: number, axis: number): number => {
    const [index, stride] = [indexOf(at, axis), strides[axis]];
    const behind = index > 0 && !Number.isNaN(values[at - stride]) ? at - stride : at;
    const ahead = index < counts[axis] - 1 && !Number.isNaN(values[at + stride]) ? at + stride : at;
    return ((values[ahead] - values[behind]) * stride) / ((ahead - behind) * spacing[axis]);
  };
  const found: number[] = [];
  for (const level of levels) {
    const addCrossing = (from: number, to: number): void => {
      const share = (level - values[from]) / (values[to] - values[from]);
      for (let axis = 0; axis < 3; axis++)
        found.push(low[axis] + spacing[axis] * ((1 - share) * indexOf(from, axis) + share * indexOf(to, axis)));
      const slope = [0, 1, 2].map((axis) => (1 - share) * slopeAt(from, axis) + share * slopeAt(to, axis));
      const length = Math.hypot(slope[0], slope[1], slope[2]) || 1;
      found.push(slope[0] / length, slope[1] / length, slope[2] / length, level, 1);
    };
    for (let cube = 0; cube < values.length; cube++) {
      let high = 0;
      for (let k = 0; k < 8; k++) high += Math.sign(values[cube + offsets[k]] - level);
      if (!(Math.abs(high) < 8) || counts.some((count, axis) => indexOf(cube, axis) === count - 1)) continue;
      for (const corners of TETRAHEDRA) {
        const points = corners.map((k) => cube + offsets[k]);
        const [above, below] = [true, false].map((side) => points.filter((at) => values[at] > level === side));
        // One corner against three gives three crossings; two against two give four, which make a strip.
        const edges = above.flatMap((from) => below.map((to) => [from, to]));
        for (let first = 0; first + 3 <= edges.length; first++)
          for (const [from, to] of edges.slice(first, first + 3)) addCrossing(from, to);
      }
    }
  }
  return Float32Array.from(found);
}
