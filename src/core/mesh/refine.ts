import { cellCount, evenStarts, type Mesh, vertexCount } from './mesh.ts';
import { nearestOnSide } from './outline.ts';
import { topologyOf } from './topology.ts';

/**
 * Splits every triangle or rectangle into four through its edges' midpoints ("red" refinement). The midpoint of
 * edge e becomes vertex `vertexCount + e`; on a curved side it is moved onto the curve.
 */
export function refineUniformly(coarse: Mesh): Mesh {
  if (coarse.shape === 'polygon') throw new Error('Polygonal cells have no uniform refinement.');
  const { edgeCount, edgeVertices, edgeSide, cellEdges } = topologyOf(coarse);
  const corners = coarse.shape === 'triangle' ? 3 : 4;
  const cells = cellCount(coarse);
  const firstMidpoint = vertexCount(coarse);
  const firstCentre = firstMidpoint + edgeCount;
  const added = edgeCount + (corners === 4 ? cells : 0);

  const parentVertices = new Int32Array(2 * added);
  parentVertices.set(edgeVertices);
  const cellVertices = new Int32Array(4 * corners * cells);
  const parentCell = new Int32Array(4 * cells);
  for (let cell = 0; cell < cells; cell++) {
    const at = corners * cell;
    for (let i = 0; i < corners; i++) {
      // Child i is the parent shrunk towards its vertex i, with its vertices in the parent's order.
      const child = corners * (4 * cell + i);
      const previous = (i + corners - 1) % corners;
      cellVertices[child + i] = coarse.cellVertices[at + i];
      cellVertices[child + ((i + 1) % corners)] = firstMidpoint + cellEdges[at + i];
      cellVertices[child + previous] = firstMidpoint + cellEdges[at + previous];
      if (corners === 4) cellVertices[child + ((i + 2) % 4)] = firstCentre + cell;
      else cellVertices[12 * cell + 9 + i] = firstMidpoint + cellEdges[at + ((i + 1) % 3)];
    }
    if (corners === 4) {
      parentVertices[2 * (edgeCount + cell)] = firstMidpoint + cellEdges[at];
      parentVertices[2 * (edgeCount + cell) + 1] = firstMidpoint + cellEdges[at + 2];
    }
    for (let i = 0; i < 4; i++) parentCell[4 * cell + i] = cell;
  }

  const points = new Float64Array(2 * (firstMidpoint + added));
  points.set(coarse.points);
  for (let k = 0; k < added; k++) {
    const a = 2 * parentVertices[2 * k];
    const b = 2 * parentVertices[2 * k + 1];
    points[2 * (firstMidpoint + k)] = (points[a] + points[b]) / 2;
    points[2 * (firstMidpoint + k) + 1] = (points[a + 1] + points[b + 1]) / 2;
  }

  const boundary = new Int32Array(2 * coarse.boundary.length);
  for (let edge = 0, at = 0; edge < edgeCount; edge++) {
    const side = edgeSide[edge];
    if (side < 0) continue;
    const middle = firstMidpoint + edge;
    boundary.set([edgeVertices[2 * edge], middle, side, middle, edgeVertices[2 * edge + 1], side], at);
    at += 6;
    const curve = coarse.outline.sides[side];
    if (curve.kind === 'circle') {
      points.set(nearestOnSide(curve, [points[2 * middle], points[2 * middle + 1]]), 2 * middle);
    }
  }

  const cellStart = evenStarts(4 * cells, corners);
  return { ...coarse, points, cellStart, cellVertices, boundary, origin: { coarse, parentCell, parentVertices } };
}

/** The meshes of a base mesh by level, each made once. */
export function refinementLevels(base: Mesh): (level: number) => Mesh {
  const meshes = [base];
  return (level) => {
    while (meshes.length <= level) meshes.push(refineUniformly(meshes[meshes.length - 1]));
    return meshes[level];
  };
}
