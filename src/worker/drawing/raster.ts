import { divergingChannel, NODAL_INK } from './colours.ts';
import { highestDegree, largestMagnitude, PointBasis, type Scalar } from './scalar.ts';
import { type Tessellation, tessellate } from './tessellate.ts';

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

/** The cell under each pixel's centre, or −1. */
function cellsOfPixels({ points, cells, triangles }: Tessellation, size: number): Int32Array {
  const found = new Int32Array(size * size).fill(-1);
  const column = (corner: number): number => (points[2 * triangles[corner]] + 0.5) * size - 0.5;
  const row = (corner: number): number => (0.5 - points[2 * triangles[corner] + 1]) * size - 0.5;
  const SLACK = 1e-9;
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
        if (s >= -SLACK && t >= -SLACK && s + t <= 1 + SLACK) found[y * size + x] = cells[triangles[at]];
      }
    }
  }
  return found;
}

/** Values below this share of the largest belong to no region, so that regions do not leak where lines cross. */
const STILL = 0.02;

function countRegions(values: Float64Array, size: number, limit: number): number {
  const signs = Int8Array.from(values, (value) => (Math.abs(value) > STILL * limit ? Math.sign(value) : 0));
  let regions = 0;
  for (let seed = 0; seed < signs.length; seed++) {
    const sign = signs[seed];
    if (sign === 0) continue;
    regions++;
    for (const open = [seed]; open.length > 0; ) {
      const at = open.pop() as number;
      if (signs[at] !== sign) continue;
      signs[at] = 0;
      open.push(at - size, at + size);
      if (at % size > 0) open.push(at - 1);
      if (at % size < size - 1) open.push(at + 1);
    }
  }
  return regions;
}

/** Where the plate is flatter than this, as along a clamped side, a change of sign is noise. */
const LEAST_STEEPNESS = 0.04;

function paint(values: Float64Array, { size, nodalWidth, limit = largestMagnitude(values) }: RasterRequest): Raster {
  const rgba = new Uint8ClampedArray(4 * values.length);
  for (let at = 0; at < values.length; at++) {
    const value = values[at];
    if (Number.isNaN(value)) continue;
    const slope = Math.hypot(values[at + 1] - values[at - 1], values[at + size] - values[at - size]) / 2;
    const isInside = at % size > 0 && at % size < size - 1;
    const cover =
      nodalWidth > 0 && isInside && slope * size > LEAST_STEEPNESS * limit
        ? nodalWidth / 2 + 0.5 - Math.abs(value) / slope
        : 0;
    const ink = Math.min(1, Math.max(0, cover));
    for (let channel = 0; channel < 3; channel++) {
      rgba[4 * at + channel] = (1 - ink) * divergingChannel(value / (limit || 1), channel) + ink * NODAL_INK[channel];
    }
    rgba[4 * at + 3] = 255;
  }
  return { size, rgba, regions: countRegions(values, size, limit) };
}

export function rastersOf(request: RasterRequest): Raster[] {
  const { scalars, size } = request;
  if (scalars.length === 0) return [];
  const { mesh } = scalars[0].components[0];
  const cells = cellsOfPixels(tessellate(mesh, Infinity), size);
  const basis = new PointBasis(mesh, highestDegree(scalars));
  const pictures = scalars.map(() => new Float64Array(size * size).fill(Number.NaN));
  for (let at = 0; at < cells.length; at++) {
    if (cells[at] < 0) continue;
    basis.moveTo(cells[at], ((at % size) + 0.5) / size - 0.5, 0.5 - (Math.floor(at / size) + 0.5) / size);
    for (let k = 0; k < scalars.length; k++) pictures[k][at] = basis.valueOf(scalars[k]);
  }
  return pictures.map((values) => paint(values, request));
}
