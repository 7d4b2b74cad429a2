import { divergingChannel, NODAL_INK } from './colours.ts';
import { nodalField } from './nodal.ts';
import { samplesOf } from './samples.ts';
import { largestMagnitude, type Scalar } from './scalar.ts';

export interface RasterRequest {
  /** All on one mesh. */
  scalars: readonly Scalar[];
  /** Pixels along each side of the unit square. */
  size: number;
  /** The width of nodal lines in pixels; 0 for none. */
  nodalWidth: number;
  /** The value at the end of the colour map. By default each picture's largest. */
  limit?: number;
}

/** A flat picture, top row first. */
export interface Raster {
  size: number;
  rgba: Uint8ClampedArray<ArrayBuffer>;
  /** How many connected regions of one sign the nodal lines leave. */
  regions: number;
}

/** Values below this share of the largest belong to no region, so that regions do not leak where lines cross. */
const STILL = 0.02;

function countRegions(values: Float32Array, size: number, limit: number): number {
  const signs = new Int8Array(values.length);
  for (let at = 0; at < values.length; at++)
    if (Math.abs(values[at]) > STILL * limit) signs[at] = Math.sign(values[at]);
  const open = new Int32Array(values.length);
  let [regions, count, sign] = [0, 0, 0];
  const reach = (at: number): void => {
    if (at < 0 || at >= signs.length || signs[at] !== sign) return;
    signs[at] = 0;
    open[count++] = at;
  };
  for (let seed = 0; seed < signs.length; seed++) {
    sign = signs[seed];
    if (sign === 0) continue;
    regions++;
    for (reach(seed); count > 0; ) {
      const at = open[--count];
      reach(at - size);
      reach(at + size);
      if (at % size > 0) reach(at - 1);
      if (at % size < size - 1) reach(at + 1);
    }
  }
  return regions;
}

/** Where the plate is flatter than this, as along a clamped side, a change of sign is noise. */
const LEAST_STEEPNESS = 0.04;

const SHADES = 1024;
const PALETTE = Uint8Array.from({ length: 3 * (SHADES + 1) }, (_, at) =>
  Math.round(divergingChannel((2 * Math.floor(at / 3)) / SHADES - 1, at % 3)),
);

function paint(
  values: Float32Array,
  nodal: Float32Array,
  { size, nodalWidth, limit = largestMagnitude(values) }: RasterRequest,
): Raster {
  const rgba = new Uint8ClampedArray(4 * values.length);
  for (let at = 0; at < values.length; at++) {
    const value = values[at];
    if (Number.isNaN(value)) continue;
    let ink = 0;
    if (nodalWidth > 0 && at > size && at < values.length - size && at % size > 0 && at % size < size - 1) {
      const slope = Math.sqrt((nodal[at + 1] - nodal[at - 1]) ** 2 + (nodal[at + size] - nodal[at - size]) ** 2) / 2;
      if (slope * size > LEAST_STEEPNESS * limit)
        ink = Math.min(1, Math.max(0, nodalWidth / 2 + 0.5 - Math.abs(nodal[at]) / slope));
    }
    const shade = 3 * Math.round(((Math.min(1, Math.max(-1, value / (limit || 1))) + 1) * SHADES) / 2);
    for (let channel = 0; channel < 3; channel++) {
      rgba[4 * at + channel] = (1 - ink) * PALETTE[shade + channel] + ink * NODAL_INK[channel];
    }
    rgba[4 * at + 3] = 255;
  }
  return { size, rgba, regions: countRegions(nodal, size, limit) };
}

export function rastersOf(request: RasterRequest): Raster[] {
  const { scalars, size } = request;
  const all = [...scalars];
  const lines = scalars.map(({ components: [field], reduce }, k) => {
    const nodal = reduce ? field : nodalField(field);
    return nodal === field ? k : all.push({ components: [nodal] }) - 1;
  });
  const samples = samplesOf(all, size);
  return lines.map((line, k) => paint(samples[k], samples[line], request));
}
