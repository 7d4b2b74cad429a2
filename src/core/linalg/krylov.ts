import { SolveError } from '../errors.ts';
import { addScaled, dot, type Operator } from './operator.ts';

/** A linear map on single vectors that returns a new one. */
export type VectorMap = (vector: Float64Array) => Float64Array;

export interface Iterate {
  /** Changed in place by the next step. */
  solution: Float64Array;
  /** The Euclidean norm of the residual, relative to the right side's. */
  residual: number;
}

/** The iterates of preconditioned conjugate gradients from zero. They end if the matrix or the preconditioner proves not to be positive. */
export function* conjugateGradients(
  multiply: VectorMap,
  precondition: VectorMap,
  load: Float64Array,
): Generator<Iterate> {
  const solution = new Float64Array(load.length);
  const residual = load.slice();
  const start = Math.sqrt(dot(load, load));
  yield { solution, residual: start > 0 ? 1 : 0 };
  let direction = new Float64Array(load.length);
  for (let previous = Infinity; ; ) {
    const next = precondition(residual).slice();
    const current = dot(next, residual);
    addScaled(next, current / previous, direction);
    [direction, previous] = [next, current];
    const image = multiply(direction);
    const curvature = dot(direction, image);
    if (!(current > 0 && curvature > 0)) return;
    addScaled(solution, current / curvature, direction);
    addScaled(residual, -current / curvature, image);
    yield { solution, residual: Math.sqrt(dot(residual, residual)) / start };
  }
}

/** The first iterate within the tolerance. */
export function iterateTo(
  iterates: Iterable<Iterate>,
  tolerance: number,
  most = 2000,
): Iterate & { iterations: number } {
  let iterations = 0;
  for (const iterate of iterates) {
    if (iterate.residual <= tolerance) return { ...iterate, iterations };
    if (iterations++ === most) break;
  }
  throw new SolveError(`The iterative solver did not reach its tolerance in ${iterations} steps.`);
}

/** A square map on single vectors as an operator on blocks. */
export function columnwise(map: VectorMap): Operator {
  return (input, output, width) => {
    const column = new Float64Array(input.length / width);
    for (let c = 0; c < width; c++) {
      for (let i = 0; i < column.length; i++) column[i] = input[i * width + c];
      const image = map(column);
      for (let i = 0; i < column.length; i++) output[i * width + c] = image[i];
    }
  };
}
