import * as z from 'zod';
import { InputError } from '../core/errors.ts';
import type { Plate, Problem, Stress } from '../core/fem/plate.ts';
import { rigidMotionsOf } from '../core/fem/rigid.ts';
import { contains, type Frame, type Outline, type Point, toUnit } from '../core/mesh/outline.ts';
import { LIMITS } from './limits.ts';
import { point, real } from './values.ts';

const modes = z.int().min(1).max(LIMITS.modes).default(6);

export const problemSchema = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('vibration'), modes }),
  z.strictObject({
    kind: z.literal('buckling'),
    modes,
    stress: z.tuple([point, point]).default([
      [1, 0],
      [0, 1],
    ]),
  }),
  z.strictObject({
    kind: z.literal('static'),
    /** Without it the load is 1, unless point loads are given. */
    load: real.optional(),
    pointLoads: z
      .array(z.strictObject({ at: point, force: real.default(1) }))
      .max(LIMITS.points)
      .default([]),
    probes: z.array(point).max(LIMITS.points).default([]),
  }),
]);

export type ProblemSpec = z.output<typeof problemSchema>;

/** A point of the user's in unit coordinates; refused if it is not on the plate. */
export function placeOnPlate(at: Point, frame: Frame, outline: Outline, name: string, key: string): Point {
  const unit = toUnit(frame, at);
  if (!contains(outline, unit))
    throw new InputError(`The ${name} at (${at.join(', ')}) lies outside the plate.`, { key, at });
  return unit;
}

function checkStress([[xx, xy], [yx, yy]]: Stress, plate: Plate): void {
  const key = 'problem.stress';
  if (xy !== yx)
    throw new InputError(`The stress must be symmetric, but its two shear entries are ${xy} and ${yx}.`, { key });
  if (xx <= 0 && yy <= 0 && xx * yy >= xy * xy) {
    throw new InputError(
      'This stress compresses the plate in no direction, so it never buckles. Compression is positive.',
      { key },
    );
  }
  if (rigidMotionsOf(plate).some(([, b, c]) => Math.hypot(b, c) > 1e-6)) {
    throw new InputError(
      'These supports let the plate tilt freely, so it has no buckling load. Clamp a side, or support two.',
      { key: 'edges' },
    );
  }
}

/** The problem in unit coordinates. Refuses one that has no answer on this plate. */
export function problemOf(spec: ProblemSpec, plate: Plate, frame: Frame): Problem {
  if (spec.kind === 'vibration') return spec;
  if (spec.kind === 'buckling') {
    checkStress(spec.stress, plate);
    return spec;
  }
  if (rigidMotionsOf(plate).length > 0) {
    throw new InputError(
      'These supports let the plate move as a rigid body, so it cannot carry a load. Clamp a side, support two sides or three points, or look at its vibration instead.',
      { key: 'edges' },
    );
  }
  const { load = spec.pointLoads.length > 0 ? 0 : 1 } = spec;
  return {
    kind: 'static',
    load: () => load,
    pointLoads: spec.pointLoads.map(({ at, force }) => ({
      at: placeOnPlate(at, frame, plate.outline, 'point load', 'problem.pointLoads'),
      force: force / frame.size ** 2,
    })),
    probes: spec.probes.map((at) => placeOnPlate(at, frame, plate.outline, 'probe', 'problem.probes')),
  };
}
