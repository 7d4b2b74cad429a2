import { InputError } from '../core/errors.ts';
import type { Problem } from '../core/fem/plate.ts';
import type { Solver } from '../core/studies/study.ts';
import { LIMITS } from './limits.ts';

/** Refuses a solve that cannot fit, before its mesh is built. */
export function checkSize(solver: Solver, problem: Problem, level: number): void {
  if (solver.method.ownMesh) return;
  const modes = problem.kind === 'static' ? 1 : problem.modes;
  const most = Math.min(LIMITS.unknowns, LIMITS.modeEntries / modes);
  if (solver.unknownsAt(level) <= most) return;
  let fitting = level;
  while (fitting >= 0 && solver.unknownsAt(fitting) > most) fitting--;
  const count = (unknowns: number): string => Number(unknowns.toPrecision(2)).toLocaleString('en');
  throw new InputError(
    `Level ${level} is too large: "${solver.method.id}" would have about ${count(solver.unknownsAt(level))} unknowns, and at most ${count(most)} fit. ` +
      (fitting >= 0 ? `Use level ${fitting} or lower.` : 'Use a simpler shape or a lower degree.'),
    { key: 'mesh.level' },
  );
}
