import { InputError } from '../core/errors.ts';
import { withoutClosingVertex } from '../core/mesh/geometry.ts';
import type { Point } from '../core/mesh/outline.ts';
import { type Domain, domainSchema, geometryOf } from '../experiment/domain.ts';
import { checked } from '../experiment/issues.ts';
import { LIMITS } from '../experiment/limits.ts';
import { plainText } from './text.ts';
import { type Row, vertexRows } from './vertex-rows.ts';

export type PolygonDomain = Extract<Domain, { shape: 'polygon' }>;

/** A line "hole" and a new label in the loop column always end a loop. So may a blank row, and a return to its start. */
function loopsOf(rows: Row[], endsAt: { blank: boolean; closing: boolean }): Point[][] {
  const loops: Point[][] = [[]];
  let label: string | undefined;
  for (const row of rows) {
    const isBreak = typeof row === 'string' ? row === 'hole' || endsAt.blank : row.loop !== label;
    if (isBreak) loops.push([]);
    if (typeof row === 'string') continue;
    const loop = loops[loops.length - 1];
    label = row.loop;
    if (loop.push(row.point) > 3 && endsAt.closing && String(loop[0]) === String(row.point)) loops.push([]);
  }
  return loops.filter((loop) => loop.length > 0).map((loop) => [...withoutClosingVertex(loop)]);
}

function isPlate([outer, ...holes]: Point[][]): boolean {
  try {
    return Boolean(geometryOf(checked(domainSchema, { shape: 'polygon', outer, holes })));
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/**
 * The polygon in a pasted or saved list of vertices. Of the ways to cut the list into loops it takes the one that gives a
 * plate. If none does it still returns a polygon, so that the fault can be shown on it.
 */
export function readVertexList(text: string): PolygonDomain {
  if (text.length > LIMITS.vertexListCharacters) {
    throw new InputError(`A list of vertices may have at most ${LIMITS.vertexListCharacters} characters.`);
  }
  const rows = vertexRows(plainText(text));
  const cuts = [false, true].flatMap((blank) => [true, false].map((closing) => loopsOf(rows, { blank, closing })));
  const plates = [...new Map(cuts.map((loops) => [JSON.stringify(loops), loops])).values()].filter(isPlate);
  if (plates.length > 1) {
    throw new InputError(
      'This list is a plate both with and without a hole after its blank row. Remove that row, or write "hole" in it.',
    );
  }
  const [outer = [], ...holes] = plates[0] ?? cuts[0];
  if (outer.length < 3)
    throw new InputError(`An outline needs at least 3 vertices, but this list has ${outer.length}.`);
  return checked(domainSchema, { shape: 'polygon', outer, holes }) as PolygonDomain;
}
