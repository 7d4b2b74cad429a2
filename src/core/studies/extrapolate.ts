/** However slowly values seem to converge, they are taken to gain at least this power of h. */
const SLOWEST_RATE = 0.25;

/**
 * The limit of values on meshes whose size shrinks by `shrink` each time, by Richardson's rule. The rate is the one
 * that the last three show, but no better than the promised one.
 */
export function extrapolate(values: readonly number[], shrink: number, promisedRate: number): number | undefined {
  if (values.length < 2) return undefined;
  const [fine, middle, coarse] = values.toReversed();
  const observed = coarse === undefined || middle === fine ? Infinity : Math.abs((coarse - middle) / (middle - fine));
  const gain = Math.min(Math.max(observed, shrink ** SLOWEST_RATE), shrink ** promisedRate);
  return fine + (fine - middle) / (gain - 1);
}
