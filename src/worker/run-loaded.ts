import * as plain from '../experiment/run.ts';
import { loadSolvers } from './solvers.ts';

// What the built page gets for src/experiment/run.ts, so that no worker can forget to load its solvers.

export const run: typeof plain.run = async function* (input, options) {
  await loadSolvers(input);
  yield* plain.run(input, options);
};

export const runToEnd: typeof plain.runToEnd = async (input, options) => {
  await loadSolvers(input);
  return plain.runToEnd(input, options);
};
