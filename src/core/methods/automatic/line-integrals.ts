import { lobattoRule } from '../../fem/nodal-triangle.ts';
import { legendre } from '../../fem/quadrature.ts';
import { lazy } from '../../lazy.ts';

// Adaptive integration over [0, 1]. Lobatto's rule samples the ends of a panel, so no jump can hide beside them.

export const PANEL_POINTS = 17;
/** The ends are sampled this far inside, so that each panel sees its own side of a jump. */
const INSET = 1e-13;
const SHORTEST = 1e-11;

export const panelRule = lazy(() => {
  const { t, weights } = lobattoRule(PANEL_POINTS - 1);
  const highest = [PANEL_POINTS - 2, PANEL_POINTS - 1].map((j) =>
    Float64Array.from(t, (at, i) => j * weights[i] * legendre(j, at)[j]),
  );
  return { t: Float64Array.from(t), weights: Float64Array.from(weights), highest };
});

export function panelPoint(from: number, to: number, i: number): number {
  return Math.min(to - INSET, Math.max(from + INSET, from + (to - from) * panelRule().t[i]));
}

/** The size of the two highest Legendre terms through a panel's samples. */
export function roughness(samples: ArrayLike<number>): number {
  let sum = 0;
  for (const weights of panelRule().highest) {
    let term = 0;
    for (let i = 0; i < PANEL_POINTS; i++) term += weights[i] * samples[i];
    sum += Math.abs(term);
  }
  return sum;
}

/** Where f jumps within the steepest step of a panel's samples; undefined if it turns out to be continuous there. */
export function findJump(
  f: (t: number) => number,
  from: number,
  to: number,
  samples: Float64Array,
): number | undefined {
  const step = (i: number): number => Math.abs(samples[i + 1] - samples[i]);
  let steepest = 0;
  for (let i = 1; i + 1 < PANEL_POINTS; i++) if (step(i) > step(steepest)) steepest = i;
  let [left, right] = [panelPoint(from, to, steepest), panelPoint(from, to, steepest + 1)];
  let [before, after] = [samples[steepest], samples[steepest + 1]];
  while (right - left > INSET) {
    const middle = (left + right) / 2;
    const value = f(middle);
    if (Math.abs(value - before) < Math.abs(value - after)) [left, before] = [middle, value];
    else [right, after] = [middle, value];
    if (Math.abs(after - before) < step(steepest) / 4) return undefined;
  }
  return (left + right) / 2;
}

/** Offers panels in turn, the widest first. `take` accepts one, or returns the point at which to split it. */
export function coverLine(
  breaks: readonly number[],
  take: (from: number, to: number, mustAccept: boolean) => number | undefined,
): void {
  const panels = breaks.slice(1).map((to, i) => [breaks[i], to]);
  for (const [from, to] of panels) {
    if (to - from < 4 * INSET) continue;
    const split = take(from, to, to - from < SHORTEST);
    if (split !== undefined) panels.push([from, split], [split, to]);
  }
}
