import * as z from 'zod';
import { LIMITS } from './limits.ts';

export const ELEVATION = { min: 5, max: 90 } as const;
export const ZOOM = { min: 0.4, max: 8 } as const;

/** Names something in the page. A name that the page does not know falls back to the first choice. */
const name = z.string().max(60).optional();

/** How the page shows an experiment. It travels with it, and changes no result. */
export const viewSchema = z.strictObject({
  /** Counted from 1. */
  mode: z.int().min(1).max(LIMITS.modes).default(1),
  /** What colours a loaded plate, such as `moments-xx`. */
  field: name,
  flat: z.boolean().default(false),
  nodalLines: z.boolean().default(true),
  mesh: z.boolean().default(false),
  paused: z.boolean().default(false),
  /** Azimuth and elevation in degrees, and zoom. */
  camera: z
    .tuple([
      z.number().min(-180).max(180),
      z.number().min(ELEVATION.min).max(ELEVATION.max),
      z.number().min(ZOOM.min).max(ZOOM.max),
    ])
    .default([24, 38, 1]),
  /** The open tab of the evidence. */
  panel: name,
  /** The tool that has taken over the stage. */
  tool: name,
  screen: name,
});

export type View = z.output<typeof viewSchema>;
