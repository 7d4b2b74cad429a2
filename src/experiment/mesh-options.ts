import * as z from 'zod';
import { InputError } from '../core/errors.ts';
import { cutDiagonally, DIAGONALS, divideRectangles } from '../core/mesh/grids.ts';
import { type CellShape, cellCount, type Mesh } from '../core/mesh/mesh.ts';
import { refinementLevels } from '../core/mesh/refine.ts';
import type { MethodDescription } from '../core/methods/description.ts';
import { listOf } from '../core/wording.ts';
import { LIMITS } from './limits.ts';

const count = z.int().min(1).max(2000);
/** Of the divided base mesh, which is built before the size of the solve is known. */
const MOST_BASE_CELLS = 300_000;

export const meshSchema = z.strictObject({
  level: z.int().min(0).max(LIMITS.level).default(4),
  /** By default the method's first. */
  cells: z.enum(['triangle', 'rectangle', 'polygon']).optional(),
  /** Cuts each rectangle of the base mesh into so many, or so many across and up, before any refinement. */
  divisions: z.union([count, z.tuple([count, count])]).optional(),
  /** How the rectangles of the base mesh are cut into triangles. */
  diagonals: z.enum(DIAGONALS).optional(),
});

export type MeshSpec = z.output<typeof meshSchema>;

export function cellsFor(method: MethodDescription, { cells }: MeshSpec): CellShape {
  if (cells === undefined || method.ownMesh) return method.cells[0];
  if (method.cells.includes(cells)) return cells;
  const own = listOf(method.cells.map((shape) => `${shape}s`));
  throw new InputError(`The method "${method.id}" works on ${own}, not on ${cells}s.`, { key: 'mesh.cells' });
}

/** A plate's meshes of one kind of cell, by level. */
export function meshLevels(
  baseMesh: (shape: CellShape) => Mesh | undefined,
  shape: CellShape,
  { divisions, diagonals }: Omit<MeshSpec, 'level'>,
): (level: number) => Mesh {
  const isGrid = shape !== 'triangle' || divisions !== undefined || diagonals !== undefined;
  let base = baseMesh(isGrid ? 'rectangle' : 'triangle');
  if (!base) {
    const need = shape === 'triangle' ? '"mesh.divisions" and "mesh.diagonals" need' : `A mesh of ${shape}s needs`;
    throw new InputError(`${need} a plate whose sides are all parallel to the axes.`, { key: 'mesh' });
  }
  if (divisions !== undefined) {
    const [across, up] = typeof divisions === 'number' ? [divisions, divisions] : divisions;
    if (across * up * cellCount(base) > MOST_BASE_CELLS) {
      throw new InputError(`These divisions give more than ${MOST_BASE_CELLS} cells. Use fewer, and a higher level.`, {
        key: 'mesh.divisions',
      });
    }
    base = divideRectangles(base, across, up);
  }
  return refinementLevels(shape === 'triangle' && isGrid ? cutDiagonally(base, diagonals ?? 'rising') : base);
}
