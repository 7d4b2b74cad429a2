import type { Chart } from '../chart.ts';
import { type Element, midpointSlope } from '../element.ts';
import { modalCoefficients } from '../reference-tables.ts';

const MODES = 6;
const barycentric = (ξ: number, η: number): number[] => [1 - ξ - η, ξ, η];

/** The modal coefficients of a quadratic for each vertex j, with (j, a, b) cyclic. */
function perVertex(quadratic: (λj: number, λa: number, λb: number) => number): Float64Array {
  const rows = [0, 1, 2].map((j) =>
    modalCoefficients('triangle', 2, (ξ, η) => {
      const λ = barycentric(ξ, η);
      return quadratic(λ[j], λ[(j + 1) % 3], λ[(j + 2) % 3]);
    }),
  );
  return Float64Array.from(rows.flatMap((row) => [...row]));
}

const PEAK = perVertex((λj, λa, λb) => λj + 2 * λa * λb);
const SAG = perVertex((λj) => λj * (λj - 1));
const gx = new Float64Array(3);
const gy = new Float64Array(3);

/**
 * With g = ∇λ, vertex j has λj + 2 λa λb − (ga·gb) [λa(λa − 1)/|ga|² + λb(λb − 1)/|gb|²],
 * and the edge opposite it has ± λj(λj − 1)/|gj|.
 */
function writeBasis(chart: Chart, signs: Int8Array, basis: Float64Array): void {
  gx[1] = chart.ξx;
  gy[1] = chart.ξy;
  gx[2] = chart.ηx;
  gy[2] = chart.ηy;
  gx[0] = -gx[1] - gx[2];
  gy[0] = -gy[1] - gy[2];
  for (let j = 0; j < 3; j++) {
    const a = (j + 1) % 3;
    const b = (j + 2) % 3;
    const across = gx[a] * gx[b] + gy[a] * gy[b];
    const alongA = across / (gx[a] * gx[a] + gy[a] * gy[a]);
    const alongB = across / (gx[b] * gx[b] + gy[b] * gy[b]);
    const slope = signs[a] / Math.sqrt(gx[j] * gx[j] + gy[j] * gy[j]);
    for (let mode = 0; mode < MODES; mode++) {
      basis[j * MODES + mode] =
        PEAK[j * MODES + mode] - alongA * SAG[a * MODES + mode] - alongB * SAG[b * MODES + mode];
      basis[(3 + a) * MODES + mode] = slope * SAG[j * MODES + mode];
    }
  }
}

/** Morley (1968): quadratic, and continuous only at the vertices. */
export const morley: Element = {
  cell: 'triangle',
  degree: 2,
  vertexDofs: 1,
  edgeDofs: [midpointSlope],
  cellDofs: [],
  writeBasis,
};
