import { type ArcTriangle, isBent, mapPoint } from '../../fem/mapped-cell.ts';
import { modeCount } from '../../fem/modal-basis.ts';
import type { ScalarFunction } from '../../fem/plate.ts';
import { range } from './condense.ts';
import { coverLine, findJump, PANEL_POINTS, panelPoint, panelRule, roughness } from './line-integrals.ts';

// A load may jump or oscillate inside a cell. Its modal coefficients are integrated adaptively in the coordinates
// t = ξ / (1 − η) and η, in which Dubiner's basis is Pₚ(t) · (1 − η)ᵖ · P_q^(2p+1,0)(η): first along lines, then across them.

export interface LoadProjection {
  coefficients: Float64Array;
  /** An estimate of the mean error of the integration, where its budget ran out. */
  unresolved: number;
}

export interface Effort {
  /** The error that a panel may have, as a mean over the cell. */
  allowed: number;
  evaluations: number;
}

/** No panel is longer than this on the unit-size plate, so that a small patch of load is seen. */
const LONGEST_PANEL = 0.15;
/** Across the lines this much more error is allowed, so that their own errors do not pass for roughness. */
const ACROSS = 4;

/** moments[p] += weight · Pₚ(t) */
function addLegendre(moments: Float64Array, t: number, weight: number): void {
  for (let p = 0, before = 0, value = weight; p < moments.length; p++) {
    moments[p] += value;
    const next = ((2 * p + 1) * (2 * t - 1) * value - p * before) / (p + 1);
    before = value;
    value = next;
  }
}

function addAcross(coefficients: Float64Array, moments: Float64Array, η: number, weight: number): void {
  const degree = moments.length - 1;
  for (let p = 0; p <= degree; p++) {
    const α = 2 * p + 1;
    let before = 0;
    let value = 2 * weight * (1 - η) ** (p + 1) * moments[p];
    for (let q = 0; p + q <= degree; q++) {
      coefficients[modeCount(p + q - 1) + q] += Math.sqrt(α * (p + q + 1)) * value;
      const s = 2 * q + α;
      const next = (s + 1) * ((s + 2) * s * (2 * η - 1) + α * α) * value - 2 * q * (q + α) * (s + 2) * before;
      before = value;
      value = next / (2 * (q + 1) * (q + α + 1) * s);
    }
  }
}

function evenBreaks(length: number): number[] {
  const count = Math.max(1, Math.ceil(length / LONGEST_PANEL));
  return range(0, count + 1).map((i) => i / count);
}

function onReference(f: ScalarFunction, triangle: ArcTriangle): ScalarFunction {
  if (isBent(triangle)) return (ξ, η) => f(...mapPoint(triangle, ξ, η));
  const [[x, y], [ax, ay], [bx, by]] = triangle.vertices;
  return (ξ, η) => f(x + ξ * (ax - x) + η * (bx - x), y + ξ * (ay - y) + η * (by - y));
}

export function projectLoad(f: ScalarFunction, triangle: ArcTriangle, degree: number, effort: Effort): LoadProjection {
  const { weights } = panelRule();
  const g = onReference(f, triangle);
  const [base, ...legs] = triangle.vertices.map(([x, y], i, all) =>
    Math.hypot(all[(i + 1) % 3][0] - x, all[(i + 1) % 3][1] - y),
  );
  const samples = new Float64Array(PANEL_POINTS);
  /** The middles between two jumps of a line. Nearby lines sample there, to follow a patch to its very tip. */
  const patches: { η: number; middles: number[] }[] = [];
  let left = effort.evaluations;

  const alongLine = (η: number): { moments: Float64Array; error: number } => {
    const line = { moments: new Float64Array(degree + 1), error: 0 };
    const last = left - effort.evaluations / 40;
    const value = (t: number): number => {
      left--;
      return g(t * (1 - η), η);
    };
    const nearest = patches.reduce(
      (best, each) => (Math.abs(each.η - η) < Math.abs(best.η - η) ? each : best),
      patches[0],
    );
    const breaks = [...evenBreaks(base * (1 - η)), ...(nearest?.middles ?? [])].sort((a, b) => a - b);
    const jumps: number[] = [];
    coverLine(breaks, (from, to, mustAccept) => {
      for (let i = 0; i < PANEL_POINTS; i++) samples[i] = value(panelPoint(from, to, i));
      const error = (to - from) * roughness(samples);
      if (error > effort.allowed && !mustAccept && left > last) {
        const jump = findJump(value, from, to, samples);
        if (jump !== undefined) jumps.push(jump);
        return jump ?? (from + to) / 2;
      }
      if (error > effort.allowed) line.error += error;
      for (let i = 0; i < PANEL_POINTS; i++)
        addLegendre(line.moments, panelPoint(from, to, i), (to - from) * weights[i] * samples[i]);
      return undefined;
    });
    jumps.sort((a, b) => a - b);
    if (jumps.length > 1) patches.push({ η, middles: jumps.slice(1).map((t, i) => (t + jumps[i]) / 2) });
    return line;
  };

  const projection = { coefficients: new Float64Array(modeCount(degree)), unresolved: 0 };
  coverLine(evenBreaks(Math.max(...legs)), (from, to, mustAccept) => {
    const heights = range(0, PANEL_POINTS).map((i) => panelPoint(from, to, i));
    const lines = heights.map(alongLine);
    const error =
      (to - from) *
      Math.max(...[0, 1].map((p) => roughness(lines.map(({ moments }, i) => (1 - heights[i]) * moments[p]))));
    const isRough = error > ACROSS * effort.allowed;
    if (isRough && !mustAccept && left > 0) return (from + to) / 2;
    if (isRough) projection.unresolved += error;
    for (const [i, line] of lines.entries()) {
      addAcross(projection.coefficients, line.moments, heights[i], (to - from) * weights[i]);
      projection.unresolved += 2 * (1 - heights[i]) * (to - from) * weights[i] * line.error;
    }
    return undefined;
  });
  return projection;
}
