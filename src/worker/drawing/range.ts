import { largestMagnitude } from './scalar.ts';
import type { Tessellation } from './tessellate.ts';

/** The colour map runs from −limit to limit. */
export interface ColourRange {
  limit: number;
  /** Whether larger values occur. */
  clipped: boolean;
}

const BINS_PER_OCTAVE = 8;
const BINS = 40 * BINS_PER_OCTAVE;
const NEGLIGIBLE_AREA = 0.004;

/**
 * Moments are infinite at re-entrant corners and under point loads, and would leave the rest of the plate blank.
 * So a peak that towers over all but a negligible area is cut off.
 */
export function rangeWithoutSpikes(values: Float64Array, { points, triangles }: Tessellation): ColourRange {
  const largest = largestMagnitude(values);
  if (largest === 0) return { limit: 0, clipped: false };
  const areas = new Float64Array(BINS);
  for (let at = 0; at < triangles.length; at += 3) {
    const a = 2 * triangles[at];
    const b = 2 * triangles[at + 1];
    const c = 2 * triangles[at + 2];
    const area =
      (points[b] - points[a]) * (points[c + 1] - points[a + 1]) -
      (points[b + 1] - points[a + 1]) * (points[c] - points[a]);
    const bin = Math.floor(BINS_PER_OCTAVE * Math.log2(largest / Math.abs(values[a / 2])));
    areas[Math.min(BINS - 1, bin)] += area;
  }
  let allowance = NEGLIGIBLE_AREA * areas.reduce((sum, area) => sum + area);
  let bin = 0;
  while (allowance > areas[bin]) allowance -= areas[bin++];
  const clipped = bin >= BINS_PER_OCTAVE && bin < BINS - 1;
  return { limit: clipped ? largest * 2 ** (-bin / BINS_PER_OCTAVE) : largest, clipped };
}
