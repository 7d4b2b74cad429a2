import { type Cells, cornerPoints, diameterOf, simplexVolume } from '../entities.ts';
import { cellCount, type Mesh, vertexAt, vertexCount, verticesOf } from '../mesh.ts';

/** A mesh in space, as plain data. A cube's vertex k is high along axis a if bit a of k is set. */
export interface SolidMesh extends Cells {
  dimension: 3;
  shape: 'tetrahedron' | 'cube';
  /** For each tetrahedron: the vertex whose edge from vertex 0 is bisected next. */
  tags?: Uint8Array;
  /** After a bisection: the coarser cell that holds each cell. */
  parentCell?: Int32Array;
}

export function solidCellCount({ cellVertices, corners }: Cells): number {
  return cellVertices.length / corners;
}

export function volumeOf(mesh: SolidMesh, cell: number): number {
  const points = cornerPoints(mesh, cell);
  return mesh.shape === 'cube'
    ? points[7].reduce((volume, high, axis) => volume * (high - points[0][axis]), 1)
    : simplexVolume(points);
}

export function diametersOf(mesh: SolidMesh): Float64Array {
  return Float64Array.from({ length: solidCellCount(mesh) }, (_, cell) => diameterOf(cornerPoints(mesh, cell)));
}

/** As many layers as make the cells nearest to cubes. The footprint's cells are rectangles, or halves of them. */
export function layerCount(footprint: Mesh, depth: number): number {
  const xs = Array.from(verticesOf(footprint, 0), (vertex) => vertexAt(footprint, vertex)[0]);
  return Math.max(1, Math.round(depth / (Math.max(...xs) - Math.min(...xs))));
}

/** The rectangles of a footprint, lower left, lower right, upper left, upper right, and whether each is cut from the first to the last. */
function rectanglesOf(footprint: Mesh): { vertices: number[]; rises: boolean }[] {
  const halves = footprint.shape === 'triangle' ? 2 : 1;
  const byCorner = new Map<string, number[]>();
  for (let cell = 0; cell < cellCount(footprint); cell++) {
    const vertices = [...verticesOf(footprint, cell)];
    const key = [0, 1]
      .map((axis) => Math.round(1e10 * Math.min(...vertices.map((vertex) => vertexAt(footprint, vertex)[axis]))))
      .join();
    byCorner.set(key, [...(byCorner.get(key) ?? []), ...vertices]);
  }
  return [...byCorner.values()].map((all) => {
    const height = (vertex: number): number => vertexAt(footprint, vertex)[0] + 1e4 * vertexAt(footprint, vertex)[1];
    const vertices = [...new Set(all)].sort((a, b) => height(a) - height(b));
    return { vertices, rises: all.filter((vertex) => vertex === vertices[0]).length === halves };
  });
}

/** Each order of the three axes is a path from one end of a cube's diagonal to the other, and spans one of Kuhn's tetrahedra. */
const PATHS = [
  [1, 3],
  [1, 5],
  [2, 3],
  [2, 6],
  [4, 5],
  [4, 6],
].map((middle) => [0, ...middle, 7]);

/** The prism over a footprint: cubes over rectangles, and six tetrahedra to a cube over rectangles that are cut in two. */
export function extrude(footprint: Mesh, depth: number): SolidMesh {
  const layers = layerCount(footprint, depth);
  const perLayer = vertexCount(footprint);
  const points = new Float64Array(3 * perLayer * (layers + 1));
  for (let vertex = 0; vertex < points.length / 3; vertex++) {
    points.set(
      [...vertexAt(footprint, vertex % perLayer), depth * (Math.floor(vertex / perLayer) / layers - 0.5)],
      3 * vertex,
    );
  }
  const isCubes = footprint.shape === 'rectangle';
  const cells = rectanglesOf(footprint).flatMap(({ vertices, rises }) =>
    Array.from({ length: layers }, (_, layer) => {
      const cube = [layer, layer + 1].flatMap((level) => vertices.map((vertex) => vertex + level * perLayer));
      return isCubes ? cube : PATHS.flatMap((path) => path.map((corner) => cube[rises ? corner : corner ^ 2]));
    }).flat(),
  );
  const cellVertices = Int32Array.from(cells);
  return isCubes
    ? { dimension: 3, shape: 'cube', points, corners: 8, cellVertices }
    : {
        dimension: 3,
        shape: 'tetrahedron',
        points,
        corners: 4,
        cellVertices,
        tags: new Uint8Array(cells.length / 4).fill(3),
      };
}
