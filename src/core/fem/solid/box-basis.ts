import { memoized } from '../../lazy.ts';
import { cornerPoints } from '../../mesh/entities.ts';
import type { SolidMesh } from '../../mesh/solid/solid-mesh.ts';

/** u; u_x, u_y, u_z; u_xx, u_xy, u_xz, u_yy, u_yz, u_zz: how often each is differentiated along each axis. */
export const SOLID_JET = [
  [0, 0, 0],
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
  [2, 0, 0],
  [1, 1, 0],
  [1, 0, 1],
  [0, 2, 0],
  [0, 1, 1],
  [0, 0, 2],
];

/** The place in a jet of ∂i∂j u. */
export const HESSIAN = [
  [4, 5, 6],
  [5, 7, 8],
  [6, 8, 9],
];

/** The powers of the products of total degree up to `degree` in so many variables, ordered by degree. */
export const powersOf: (variables: number, degree: number) => number[][] = memoized(
  (variables: number, degree: number) => {
    const exactly = (count: number, total: number): number[][] =>
      count === 1
        ? [[total]]
        : Array.from({ length: total + 1 }, (_, k) => exactly(count - 1, k).map((rest) => [total - k, ...rest])).flat();
    return Array.from({ length: degree + 1 }, (_, total) => exactly(variables, total)).flat();
  },
);

/** Legendre's polynomials up to a degree, orthonormal in the mean over an interval, with two derivatives: [derivative][degree]. */
export function legendreJets(degree: number, x: number, low: number, high: number): number[][] {
  const scale = 2 / (high - low);
  const t = scale * (x - low) - 1;
  const [values, slopes, curvatures] = [
    [1, t],
    [0, scale],
    [0, 0],
  ];
  for (let k = 1; k < degree; k++) {
    values.push(((2 * k + 1) * t * values[k] - k * values[k - 1]) / (k + 1));
    slopes.push(slopes[k - 1] + (2 * k + 1) * scale * values[k]);
    curvatures.push(curvatures[k - 1] + (2 * k + 1) * scale * slopes[k]);
  }
  return [values, slopes, curvatures].map((row) => row.map((value, k) => value * Math.sqrt(2 * k + 1)));
}

export interface Box {
  low: number[];
  high: number[];
}

export function boxOf(mesh: SolidMesh, cell: number): Box {
  const corners = cornerPoints(mesh, cell);
  const [low, high] = [Math.min, Math.max].map((pick) =>
    [0, 1, 2].map((axis) => pick(...corners.map((corner) => corner[axis]))),
  );
  return { low, high };
}

/** The modal basis in space: Legendre products on a cell's bounding box. One array over the modes for each of the first `entries` of the jet. */
export function boxJets(
  { low, high }: Box,
  degree: number,
  point: readonly number[],
  entries = SOLID_JET.length,
): number[][] {
  const [x, y, z] = point.map((value, axis) => legendreJets(degree, value, low[axis], high[axis]));
  return SOLID_JET.slice(0, entries).map(([i, j, k]) =>
    powersOf(3, degree).map(([a, b, c]) => x[i][a] * y[j][b] * z[k][c]),
  );
}
