import * as z from 'zod';
import { LIMITS } from './limits.ts';

/** How the page shows an experiment. It travels with it, and changes no result. */
export const viewSchema = z.strictObject({
  /** Counted from 1. */
  mode: z.int().min(1).max(LIMITS.modes).default(1),
});

export type View = z.output<typeof viewSchema>;
