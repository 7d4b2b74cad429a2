import { type CellShape, type Mesh, vertexAt } from './mesh.ts';
import { direction, distanceToSide, type Outline, type Point, type Side, signedArea } from './outline.ts';
import { topologyOf } from './topology.ts';

/** How far a boundary edge is from lying along a side. The direction tells the two lips of a slit apart. */
function misfit(side: Side, from: Point, to: Point): number {
  if (side.kind === 'line') {
    const [tx, ty] = direction(side);
    if (tx * (to[0] - from[0]) + ty * (to[1] - from[1]) <= 0) return Infinity;
  }
  return distanceToSide(side, from) + distanceToSide(side, to);
}

/** A small mesh from a list of cells in either orientation. Each boundary edge gets the side that it lies on. */
export function meshFromCells(
  shape: CellShape,
  outline: Outline,
  points: readonly Point[],
  cells: readonly (readonly number[])[],
): Mesh {
  const turned = cells.map((cell) => (signedArea(cell.map((v) => points[v])) < 0 ? cell.toReversed() : cell));
  const cellStart = new Int32Array(cells.length + 1);
  for (const [index, cell] of cells.entries()) cellStart[index + 1] = cellStart[index] + cell.length;
  const untagged: Mesh = {
    shape,
    outline,
    points: Float64Array.from(points.flat()),
    cellStart,
    cellVertices: Int32Array.from(turned.flat()),
    boundary: new Int32Array(0),
  };

  const { edgeCount, edgeVertices, edgeCells } = topologyOf(untagged);
  const boundary: number[] = [];
  for (let edge = 0; edge < edgeCount; edge++) {
    if (edgeCells[2 * edge + 1] >= 0) continue;
    const [from, to] = [edgeVertices[2 * edge], edgeVertices[2 * edge + 1]];
    const misfits = outline.sides.map((side) => misfit(side, vertexAt(untagged, from), vertexAt(untagged, to)));
    boundary.push(from, to, misfits.indexOf(Math.min(...misfits)));
  }
  return { ...untagged, boundary: Int32Array.from(boundary) };
}
