import * as z from 'zod';
import { InputError } from '../core/errors.ts';
import { SIDE_CONDITIONS } from '../core/fem/plate.ts';
import { domainSchema } from './domain.ts';
import { checked } from './issues.ts';
import { LIMITS } from './limits.ts';
import { materialSchema } from './material.ts';
import { meshSchema } from './mesh-options.ts';
import { methodSchema, studySchema } from './options.ts';
import { problemSchema } from './problem.ts';
import { DEFAULT_SUPPORT } from './supports.ts';
import { point, sideName } from './values.ts';
import { viewSchema } from './view.ts';

// Otherwise zod compiles its checks with `new Function`.
z.config({ jitless: true });

export const FORMAT_VERSION = 1;

const support = z.enum(SIDE_CONDITIONS);

/** The defaults are part of the format: they never change within a version. */
export const experimentSchema = z.strictObject({
  version: z.literal(FORMAT_VERSION),
  domain: domainSchema,
  edges: z.union([support, z.array(support), z.record(sideName, support)]).default(DEFAULT_SUPPORT),
  pointSupports: z.array(point).max(LIMITS.points).default([]),
  model: z.enum(['plate', 'membrane']).default('plate'),
  material: materialSchema.prefault({}),
  problem: problemSchema.prefault({ kind: 'vibration' }),
  method: methodSchema.prefault({ id: 'auto' }),
  mesh: meshSchema.prefault({}),
  study: studySchema.prefault({ kind: 'solve' }),
  view: viewSchema.prefault({}),
});

/** An experiment with every default filled in. */
export type Experiment = z.output<typeof experimentSchema>;

/** An experiment as it may be written. */
export type ExperimentInput = z.input<typeof experimentSchema>;

/** Checks a value's form and fills in the defaults. Whether it can be solved is `checkExperiment`'s question. */
export function parseExperiment(value: unknown): Experiment {
  const version = (value as { version?: unknown } | null | undefined)?.version;
  if (typeof version === 'number' && version > FORMAT_VERSION) {
    throw new InputError(`This experiment has format version ${version}, which needs a newer Platelab.`, {
      key: 'version',
    });
  }
  return checked(experimentSchema, value);
}
