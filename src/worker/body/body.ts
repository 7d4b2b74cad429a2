import type { SolidField } from '../../core/fem/solid/solid-field.ts';
import { largestMagnitude } from '../drawing/scalar.ts';
import { sliceOf, type Triangles, wallsOf } from './faces.ts';
import { isosurfacesOf } from './isosurface.ts';
import { halfExtentOf, latticeOf } from './lattice.ts';

export interface ShellRequest {
  field: SolidField;
  /** Isosurfaces lie at plus and minus this share of the limit; 0 for none. */
  iso: number;
  /** The value at the end of the colour map. By default the field's largest. */
  limit?: number;
}

/** What does not move with the slice. */
export interface Shell {
  walls: Triangles;
  isosurfaces: Triangles;
  limit: number;
}

export interface SliceRequest {
  field: SolidField;
  axis: number;
  /** Of the body's extent along the axis. */
  share: number;
}

export function shellOf({ field, iso, limit: given }: ShellRequest): Shell {
  const lattice = latticeOf(field);
  const limit = given ?? largestMagnitude(lattice.values);
  const levels = iso * limit > 0 ? [iso * limit, -iso * limit] : [];
  return { walls: wallsOf(field), isosurfaces: isosurfacesOf(lattice, levels), limit };
}

/** Keeps a slice inside the body, and off the planes on which its vertices lie. */
const NUDGE = 1.234e-5;

export function heightOf({ field, axis, share }: SliceRequest): number {
  return halfExtentOf(field.mesh)[axis] * (2 * Math.max(NUDGE, share - NUDGE) - 1);
}

export const sliceAt = (request: SliceRequest): Triangles => sliceOf(request.field, request.axis, heightOf(request));
