import { type SolidField, solidSampler } from '../../core/fem/solid/solid-field.ts';
import { blend, cornerPoints, cross, diameterOf, entitiesOf, facetLocals } from '../../core/mesh/entities.ts';
import { solidCellCount } from '../../core/mesh/solid/solid-mesh.ts';

/** Loose triangles. Each vertex has x, y, z; a normal; the field's value; and a weight that vanishes on cell edges. */
export type Triangles = Float32Array;
export const VERTEX = 8;

type Vector = number[];

/** A curved field is sampled at least this closely, in unit lengths. */
const SPACING = 1 / 20;

const CORNERS = [0, 1, 2, 3, 4, 5, 6, 7];
const FACES = {
  tetrahedron: facetLocals(3),
  cube: [1, 2, 4].flatMap((bit) => [0, bit].map((side) => CORNERS.filter((corner) => (corner & bit) === side))),
};
const EDGES = {
  tetrahedron: [1, 2, 3].flatMap((to) => CORNERS.slice(0, to).map((from) => [from, to])),
  cube: [1, 2, 4].flatMap((bit) => CORNERS.filter((corner) => !(corner & bit)).map((from) => [from, from + bit])),
};

const minus = (a: Vector, b: Vector): Vector => a.map((value, axis) => value - b[axis]);
const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const centreOf = (points: Vector[]): Vector =>
  blend(
    points,
    points.map(() => 1 / points.length),
  );

/** Adds a flat convex polygon within a cell, with its corners in any order, as a fan about its centre. */
function addPolygon(into: number[], field: SolidField, cell: number, corners: Vector[], normal: Vector): void {
  const valueAt = solidSampler(field, cell);
  const centre = centreOf(corners);
  const first = minus(corners[0], centre);
  const angleOf = (corner: Vector): number =>
    Math.atan2(dot(cross(first, minus(corner, centre)), normal), dot(first, minus(corner, centre)));
  const around = corners.toSorted((a, b) => angleOf(a) - angleOf(b));
  const n = field.degree > 1 ? Math.min(12, Math.ceil(diameterOf(corners) / (2 * SPACING))) : 1;
  for (const [k, from] of around.entries()) {
    const fan = [centre, from, around[(k + 1) % around.length]];
    const rows = Array.from({ length: n + 1 }, (_, row) =>
      Array.from({ length: row + 1 }, (_, along) => {
        const point = blend(fan, [1 - row / n, (row - along) / n, along / n]);
        return [...point, ...normal, valueAt(point)[0], 1 - row / n];
      }),
    );
    for (let row = 0; row < n; row++) {
      for (let along = 0; along <= row; along++) {
        into.push(...rows[row][along], ...rows[row + 1][along], ...rows[row + 1][along + 1]);
        if (along < row) into.push(...rows[row][along], ...rows[row + 1][along + 1], ...rows[row][along + 1]);
      }
    }
  }
}

/** The mesh's surface, with outward normals. */
export function wallsOf(field: SolidField): Triangles {
  const { mesh } = field;
  const locals = FACES[mesh.shape];
  const faces = entitiesOf(mesh, locals);
  const found: number[] = [];
  for (const [at, face] of faces.ofCell.entries()) {
    if (faces.cells[2 * face + 1] >= 0) continue;
    const cell = Math.floor(at / locals.length);
    const all = cornerPoints(mesh, cell);
    const corners = locals[at % locals.length].map((k) => all[k]);
    const across = cross(minus(corners[1], corners[0]), minus(corners[2], corners[0]));
    const length = Math.hypot(...across) * Math.sign(dot(across, minus(corners[0], centreOf(all))));
    addPolygon(
      found,
      field,
      cell,
      corners,
      across.map((part) => part / length),
    );
  }
  return Float32Array.from(found);
}

/** The cut by a plane across an axis, cell by cell, so that jumps stay. The plane must pass through no vertex. */
export function sliceOf(field: SolidField, axis: number, height: number): Triangles {
  const { mesh } = field;
  const normal = [0, 1, 2].map((each) => Number(each === axis));
  const found: number[] = [];
  for (let cell = 0; cell < solidCellCount(mesh); cell++) {
    const heightOf = (corner: number): number =>
      mesh.points[3 * mesh.cellVertices[mesh.corners * cell + corner] + axis] - height;
    const crossed = EDGES[mesh.shape].filter(([from, to]) => heightOf(from) * heightOf(to) < 0);
    if (crossed.length === 0) continue;
    const all = cornerPoints(mesh, cell);
    const corners = crossed.map(([from, to]) => {
      const share = heightOf(from) / (heightOf(from) - heightOf(to));
      return blend([all[from], all[to]], [1 - share, share]);
    });
    addPolygon(found, field, cell, corners, normal);
  }
  return Float32Array.from(found);
}
