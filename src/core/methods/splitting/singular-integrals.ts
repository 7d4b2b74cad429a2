import { gaussRule } from '../../fem/quadrature.ts';
import { cornerVertex } from '../../mesh/corners.ts';
import { cellDiameter, type Mesh, vertexCount } from '../../mesh/mesh.ts';
import type { Point } from '../../mesh/outline.ts';
import { topologyOf } from '../../mesh/topology.ts';
import { functionMoment, laplacianMoment, squaredNorm } from './radial-integrals.ts';
import { type SingularFunction, τ } from './singular-functions.ts';

export interface SingularIntegrals {
  /** (s, φ) for the hat function φ of every vertex. */
  withFunction: Float64Array;
  /** (Δs, φ) */
  withLaplacian: Float64Array;
  /** (s, s) */
  squaredNorm: number;
  /** The largest diameter of a cell that meets the sector. */
  coarsestCell: number;
}

const EDGE_POINTS = 12;

const cross = (a: Point, b: Point): number => a[0] * b[1] - a[1] * b[0];
const turn = (from: Point, to: Point): number => Math.atan2(cross(from, to), from[0] * to[0] + from[1] * to[1]);
const between = (a: Point, b: Point, t: number): Point => [a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1])];

/** Where on the line through a and b the origin is nearest. */
function foot(a: Point, b: Point): number {
  const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
  return -(a[0] * dx + a[1] * dy) / (dx * dx + dy * dy);
}

/** Cuts an edge into pieces on which the integrand is smooth: at ρ = τ and 1, at the foot, and finer close to the corner. */
function smoothPieces(a: Point, b: Point): number[] {
  const length = Math.hypot(b[0] - a[0], b[1] - a[1]);
  const nearest = foot(a, b);
  const height = Math.abs(cross(a, b)) / length;
  const offsets = [τ, 1].filter((ρ) => ρ > height).map((ρ) => Math.sqrt(ρ * ρ - height * height));
  const farthest = length * Math.max(Math.abs(nearest), Math.abs(1 - nearest));
  for (let offset = height; offset < farthest; offset *= 2) offsets.push(offset);
  const cuts = [nearest, ...offsets.flatMap((offset) => [nearest - offset / length, nearest + offset / length])];
  return [0, ...cuts.filter((t) => t > 0 && t < 1).sort((s, t) => s - t), 1];
}

/** A triangle in coordinates about the corner, in units of R, with the polar angle of its centroid. */
interface SectorCell {
  cell: number;
  vertices: Point[];
  centroid: Point;
  θ: number;
}

/** The cells that meet the sector. They are reached across edges, carrying θ along, which keeps a slit's lips apart. */
function sectorCells(mesh: Mesh, { corner, radius }: SingularFunction): SectorCell[] {
  const { points, cellVertices } = mesh;
  const { edgeVertices, edgeCells, edgeSide, cellEdges } = topologyOf(mesh);
  const tip = cornerVertex(mesh, corner);
  const local = (v: number): Point => [
    (points[2 * v] - points[2 * tip]) / radius,
    (points[2 * v + 1] - points[2 * tip + 1]) / radius,
  ];
  const cells: SectorCell[] = [];
  const seen = new Set<number>();
  const enter = (cell: number, through: Point, θ: number): void => {
    const vertices = [0, 1, 2].map((i) => local(cellVertices[3 * cell + i]));
    const centroid = between(between(vertices[0], vertices[1], 1 / 2), vertices[2], 1 / 3);
    seen.add(cell);
    cells.push({ cell, vertices, centroid, θ: θ + turn(through, centroid) });
  };
  const first = edgeSide.findIndex((side, edge) => side === corner.leaving && edgeVertices[2 * edge] === tip);
  enter(edgeCells[2 * first], local(edgeVertices[2 * first + 1]), 0);
  for (const { cell, vertices, centroid, θ } of cells) {
    for (let i = 0; i < 3; i++) {
      const edge = cellEdges[3 * cell + i];
      const neighbour = edgeCells[2 * edge] + edgeCells[2 * edge + 1] - cell;
      if (neighbour < 0 || seen.has(neighbour)) continue;
      const [a, b] = [vertices[i], vertices[(i + 1) % 3]];
      if (Math.hypot(...between(a, b, Math.min(1, Math.max(0, foot(a, b))))) >= 1) continue;
      const middle = between(a, b, 1 / 2);
      enter(neighbour, middle, θ + turn(centroid, middle));
    }
  }
  return cells;
}

/**
 * The integrals of a singular function against the hat functions. An ordinary rule would spoil the method's rate, so
 * each triangle is a signed sum of the fans from the corner to its edges, integrated exactly along every ray.
 */
export function singularIntegrals(mesh: Mesh, singular: SingularFunction): SingularIntegrals {
  const { β, phase, radius, corner } = singular;
  const parts = [
    { flat: functionMoment(β, 1), sloped: functionMoment(β, 2), factor: radius ** (2 - β) },
    { flat: laplacianMoment(β, 1), sloped: laplacianMoment(β, 2), factor: radius ** -β },
  ].map((part) => ({ ...part, sums: new Float64Array(vertexCount(mesh)), moments: new Float64Array(3) }));
  const rule = gaussRule(EDGE_POINTS);
  let coarsestCell = 0;

  for (const { cell, vertices, centroid, θ } of sectorCells(mesh, singular)) {
    // The integrals against 1, x and y.
    for (const { moments } of parts) moments.fill(0);
    for (const [i, a] of vertices.entries()) {
      const b = vertices[(i + 1) % 3];
      const fan = cross(a, b);
      if (fan === 0) continue;
      const cuts = smoothPieces(a, b);
      for (let piece = 1; piece < cuts.length; piece++) {
        const width = cuts[piece] - cuts[piece - 1];
        for (let q = 0; q < EDGE_POINTS; q++) {
          const y = between(a, b, cuts[piece - 1] + width * rule.t[q]);
          const ρ = Math.sqrt(y[0] * y[0] + y[1] * y[1]);
          const weight = (width * rule.weights[q] * fan * Math.sin(β * (θ + turn(centroid, y)) + phase)) / (ρ * ρ);
          for (const { flat, sloped, moments } of parts) {
            const arm = (weight * sloped(ρ)) / ρ;
            moments[0] += weight * flat(ρ);
            moments[1] += arm * y[0];
            moments[2] += arm * y[1];
          }
        }
      }
    }
    for (const [i, [x, y]] of vertices.entries()) {
      // The hat function is ((a − p) × (b − p)) / 2|T| at p, where a and b are the other two vertices.
      const [a, b] = [vertices[(i + 1) % 3], vertices[(i + 2) % 3]];
      const twiceArea = cross([a[0] - x, a[1] - y], [b[0] - x, b[1] - y]);
      for (const { sums, moments, factor } of parts) {
        const integral = cross(a, b) * moments[0] + (a[1] - b[1]) * moments[1] + (b[0] - a[0]) * moments[2];
        sums[mesh.cellVertices[3 * cell + i]] += (factor * integral) / twiceArea;
      }
    }
    coarsestCell = Math.max(coarsestCell, cellDiameter(mesh, cell));
  }
  return {
    withFunction: parts[0].sums,
    withLaplacian: parts[1].sums,
    squaredNorm: (corner.angle / 2) * radius ** (2 - 2 * β) * squaredNorm(β),
    coarsestCell,
  };
}
