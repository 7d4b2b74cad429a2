import { compareStudy } from './compare.ts';
import { convergeStudy } from './converge.ts';
import { solveStudy } from './solve.ts';
import type { Study } from './study.ts';

/** Every study, in the order of the menu. */
export const studies = [solveStudy, convergeStudy, compareStudy] as const;

type ResultOf<Each> = Each extends Study<infer Result> ? Result : never;

/** The result of any study; `study` tells which. */
export type Result = ResultOf<(typeof studies)[number]>;
