import * as z from 'zod';
import { InputError } from '../core/errors.ts';
import type { Model } from '../core/fem/plate.ts';
import type { Frame } from '../core/mesh/outline.ts';
import type { Units } from '../core/fem/units.ts';
import { listOf } from '../core/wording.ts';
import type { ProblemSpec } from './problem.ts';
import { magnitude } from './values.ts';

/** In SI units. */
export const materialSchema = z.strictObject({
  poisson: z.number().gt(-1).max(0.5).default(0.3),
  young: magnitude.optional(),
  density: magnitude.optional(),
  thickness: magnitude.optional(),
  /** Of a membrane, in N/m. */
  tension: magnitude.optional(),
});

export type Material = z.output<typeof materialSchema>;

/** Whether results are in SI units. If not, D = ρt = 1. */
export function isPhysical(material: Material, model: Model): boolean {
  return model === 'plate'
    ? (material.young ?? material.density ?? material.thickness) !== undefined
    : material.tension !== undefined;
}

/** D = E t³ / 12(1 − ν²), or a membrane's tension; and the mass ρt of a unit area. */
export function constantsOf(
  material: Material,
  model: Model,
  problem: ProblemSpec['kind'],
): { stiffness: number; areaMass: number } {
  if (!isPhysical(material, model)) return { stiffness: 1, areaMass: 1 };
  const needed = new Set<keyof Material>(model === 'plate' ? ['young', 'thickness'] : ['tension']);
  if (problem === 'vibration') needed.add('density').add('thickness');
  const missing = [...needed].filter((key) => material[key] === undefined);
  if (missing.length > 0) {
    throw new InputError(`For results in SI units the material also needs ${listOf(missing, 'and')}.`, {
      key: 'material',
    });
  }
  const { poisson, young = 1, density = 1, thickness = 1, tension = 1 } = material;
  const stiffness = model === 'plate' ? (young * thickness ** 3) / (12 * (1 - poisson ** 2)) : tension;
  return { stiffness, areaMass: density * thickness };
}

export function unitsOf(material: Material, model: Model, problem: ProblemSpec, frame: Frame): Units {
  const { stiffness, areaMass } = constantsOf(material, model, problem.kind);
  const compliance = frame.size ** (model === 'plate' ? 4 : 2) / stiffness;
  return {
    frame,
    eigenvalue: problem.kind === 'buckling' ? stiffness / frame.size ** 2 : 1 / (compliance * areaMass),
    deflection: compliance,
    moment: frame.size ** 2,
    probes: problem.kind === 'static' ? problem.probes : [],
  };
}
