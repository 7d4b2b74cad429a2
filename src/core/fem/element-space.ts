import { cellCount, evenStarts, type Mesh, nearestVertex, vertexCount } from '../mesh/mesh.ts';
import { topologyOf } from '../mesh/topology.ts';
import { Chart } from './chart.ts';
import { cornerCount, dofsPerCell, type Element, isAffine } from './element.ts';
import { dualBasis, type ElementSpace, type Functionals, functionalsOf } from './functionals.ts';
import { modeCount } from './modal-basis.ts';
import { joinPeriodicSides } from './periodic.ts';
import { holdsDeflection, holdsSlope, type Plate } from './plate.ts';
import type { Space } from './space.ts';
import { type VertexFrame, vertexFrames } from './vertex-constraints.ts';

export type { ElementSpace };

const UNNUMBERED = -2;
const SAMPLED_CELLS = 1000;

type Numbering = Pick<ElementSpace, 'size' | 'cellDofs' | 'points' | 'vertexUnknowns'>;

/** Numbers the free dofs in the order in which the cells meet them, so that neighbours stay close in memory. */
function numberDofs(mesh: Mesh, element: Element, plate: Plate, frames: Map<number, VertexFrame>): Numbering {
  const { vertexDofs, edgeDofs, cellDofs } = element;
  const { cellVertices, points: xy } = mesh;
  const corners = cornerCount(element);
  const cells = cellCount(mesh);
  const edges = edgeDofs.length > 0 ? topologyOf(mesh) : undefined;

  const vertexUnknowns = new Int32Array(vertexCount(mesh) * vertexDofs).fill(UNNUMBERED);
  for (const [vertex, { fixed }] of frames) {
    for (let k = 0; k < vertexDofs; k++) if (fixed[k]) vertexUnknowns[vertex * vertexDofs + k] = -1;
  }
  const edgeUnknowns = new Int32Array((edges?.edgeCount ?? 0) * edgeDofs.length).fill(UNNUMBERED);
  for (let edge = 0; edges && edge < edges.edgeCount; edge++) {
    if (edges.edgeSide[edge] < 0) continue;
    const support = plate.supports[edges.edgeSide[edge]];
    for (const [k, { of }] of edgeDofs.entries()) {
      if (of === 'value' ? holdsDeflection(support) : holdsSlope(support))
        edgeUnknowns[edge * edgeDofs.length + k] = -1;
    }
  }

  const members = new Int32Array(cells * dofsPerCell(element));
  const points = new Float64Array(2 * (vertexUnknowns.length + edgeUnknowns.length + cells * cellDofs.length));
  let size = 0;
  let next = 0;
  const number = (unknowns: Int32Array, at: number, a: number, b: number): void => {
    if (unknowns[at] === UNNUMBERED) {
      points[2 * size] = (xy[2 * a] + xy[2 * b]) / 2;
      points[2 * size + 1] = (xy[2 * a + 1] + xy[2 * b + 1]) / 2;
      unknowns[at] = size++;
    }
    members[next++] = unknowns[at];
  };
  const mayReverse = isAffine(element);
  const chart = new Chart(mesh);
  for (let cell = 0; cell < cells; cell++) {
    for (let at = corners * cell; at < corners * (cell + 1); at++) {
      const vertex = cellVertices[at];
      for (let k = 0; k < vertexDofs; k++) number(vertexUnknowns, vertex * vertexDofs + k, vertex, vertex);
    }
    for (let at = corners * cell; edges && at < corners * (cell + 1); at++) {
      const edge = edges.cellEdges[at];
      const reversed = mayReverse && edges.edgeCells[2 * edge] !== cell;
      for (let k = 0; k < edgeDofs.length; k++) {
        const dof = edge * edgeDofs.length + (reversed ? edgeDofs.length - 1 - k : k);
        number(edgeUnknowns, dof, edges.edgeVertices[2 * edge], edges.edgeVertices[2 * edge + 1]);
      }
    }
    if (cellDofs.length > 0) chart.moveTo(cell);
    for (let k = 0; k < cellDofs.length; k++) {
      points[2 * size] = chart.x(cellDofs[k][0], cellDofs[k][1]);
      points[2 * size + 1] = chart.y(cellDofs[k][0], cellDofs[k][1]);
      members[next++] = size++;
    }
  }
  const start = dofsPerCell(element) === corners ? mesh.cellStart : evenStarts(cells, dofsPerCell(element));
  return { size, cellDofs: { start, members }, points: points.subarray(0, 2 * size), vertexUnknowns };
}

function basisOf(mesh: Mesh, element: Element, functionals: Functionals): Space['basis'] {
  const { writeBasis } = element;
  if (writeBasis) {
    const { edgeCells, cellEdges } = topologyOf(mesh);
    const signs = new Int8Array(cornerCount(element));
    const basis = new Float64Array(dofsPerCell(element) * modeCount(element.degree));
    return (chart) => {
      for (let i = 0; i < signs.length; i++) {
        signs[i] = edgeCells[2 * cellEdges[signs.length * chart.cell + i]] === chart.cell ? 1 : -1;
      }
      writeBasis(chart, signs, basis);
      return basis;
    };
  }
  const derived = dualBasis(element, functionals);
  if (!isAffine(element)) return derived;
  // Taken from a large cell, whose points are the least disturbed by rounding.
  const chart = new Chart(mesh);
  let largest = 0;
  for (let cell = 0, most = 0; cell < cellCount(mesh); cell += Math.ceil(cellCount(mesh) / SAMPLED_CELLS)) {
    if (chart.moveTo(cell).area > most) [largest, most] = [cell, chart.area];
  }
  const shared = derived(chart.moveTo(largest));
  return () => shared;
}

const HELD_VALUE: VertexFrame = { rows: [[1, 0, 0, 0, 0, 0]], fixed: [true] };

/** A vertex that carries only its value has no directions to sort out. */
function valueFrames(mesh: Mesh, { supports, pointSupports }: Plate): Map<number, VertexFrame> {
  const { boundary } = mesh;
  const frames = new Map(pointSupports.map((point) => [nearestVertex(mesh, point), HELD_VALUE]));
  for (let at = 0; at < boundary.length; at += 3) {
    if (holdsDeflection(supports[boundary[at + 2]]))
      frames.set(boundary[at], HELD_VALUE).set(boundary[at + 1], HELD_VALUE);
  }
  return frames;
}

/** The element's functions on a mesh that meet the plate's supports. */
export function createSpace(mesh: Mesh, element: Element, plate: Plate): ElementSpace {
  const frames = element.vertexDofs === 1 ? valueFrames(mesh, plate) : vertexFrames(mesh, plate, element.vertexDofs);
  const functionals = functionalsOf(element, mesh, frames);
  const space = {
    mesh,
    element,
    degree: element.degree,
    mostDofs: dofsPerCell(element),
    affine: isAffine(element),
    functionals,
    basis: basisOf(mesh, element, functionals),
    ...numberDofs(mesh, element, plate, frames),
  };
  return joinPeriodicSides(space, plate);
}
