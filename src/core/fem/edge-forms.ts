import type { EdgeForm } from './assemble.ts';
import { JET } from './modal-basis.ts';
import { holdsSlope, type Plate } from './plate.ts';
import type { EdgeValues } from './shape-values.ts';

/** Twice the least penalty that the trace inequality proves to be enough. */
const SAFETY = 2;

/**
 * A penalty on the slope's jump that keeps the form definite on any triangles. A moment of degree k − 2 obeys
 * ‖m‖²_e ≤ k(k − 1)/2 · |e|/|T| · ‖m‖²_T, and each triangle shares its energy among three edges.
 */
export function safeSlopePenalty({ space, charts, length, side }: EdgeValues): number {
  const trace = (space.degree * (space.degree - 1) * length) / 2;
  return SAFETY * 3 * trace * (side < 0 ? (1 / charts[0].area + 1 / charts[1].area) / 4 : 1 / charts[0].area);
}

/**
 * ∫ σ [∂ₙu][∂ₙv] − {m(u)} [∂ₙv] − {m(v)} [∂ₙu], with m(u) = (1 − ν) u_nn + ν Δu, on the inner edges and the sides
 * that hold the slope. [·] is the jump and {·} the mean; on the boundary both are the trace.
 */
export function slopeJumps({ poisson, supports }: Plate, penalty: (edge: EdgeValues) => number): EdgeForm {
  const jump: number[] = [];
  const mean: number[] = [];
  return {
    ruleDegree: (degree) => 2 * degree - 2,
    actsOn: (side) => holdsSlope(supports[side]),
    add(edge, local) {
      const { dofCount: n, firstCount, pointCount, ds, jets, nx, ny } = edge;
      const σ = penalty(edge);
      const share = edge.side < 0 ? 0.5 : 1;
      for (let q = 0; q < pointCount; q++) {
        for (let i = 0, at = q * n * JET; i < n; i++, at += JET) {
          const curvature = nx * nx * jets[at + 3] + 2 * nx * ny * jets[at + 4] + ny * ny * jets[at + 5];
          jump[i] = (i < firstCount ? 1 : -1) * (nx * jets[at + 1] + ny * jets[at + 2]);
          mean[i] = share * ((1 - poisson) * curvature + poisson * (jets[at + 3] + jets[at + 5]));
          for (let j = 0; j <= i; j++) {
            local[i * n + j] += ds[q] * (σ * jump[i] * jump[j] - mean[i] * jump[j] - mean[j] * jump[i]);
          }
        }
      }
    },
  };
}
