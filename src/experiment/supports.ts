import { InputError } from '../core/errors.ts';
import type { Support } from '../core/fem/plate.ts';
import type { Geometry } from '../core/mesh/geometry.ts';

/** The support of each side. */
export function supportsOf(edges: Support | Support[], { outline, hasRims }: Geometry): Support[] {
  const { sides, loops } = outline;
  if (!Array.isArray(edges)) return sides.map(() => edges);
  if (edges.length === sides.length) return edges;
  if (hasRims && edges.length === loops.length) return loops.flatMap((loop, rim) => loop.map(() => edges[rim]));
  const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;
  const rims = hasRims ? ` on ${counted(loops.length, 'rim')}` : '';
  throw new InputError(
    `"edges" lists ${counted(edges.length, 'support')}, but this shape has ${counted(sides.length, 'side')}${rims}.`,
    { key: 'edges' },
  );
}
