import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Delaunator from 'delaunator';
import { seededRandom } from '../src/core/random.ts';
import type { ExperimentInput } from '../src/experiment/index.ts';
import { checkEqual, count, megabytes, type Part, seconds } from './part.ts';
import { clampedSquare, hingedL } from './plates.ts';
import { eigenvaluesOf, inTurn, platelab, resultOf } from './process.ts';

/** A Gmsh file of the unit square: the Delaunay triangles of (n + 1)² points, those inside moved at random. */
function delaunaySquare(n: number): string {
  const random = seededRandom(1);
  const points = Array.from({ length: (n + 1) ** 2 }, (_, k) => {
    const place = [k % (n + 1), Math.floor(k / (n + 1))];
    const isInside = place.every((index) => index > 0 && index < n);
    return place.map((index) => (index + (isInside ? 0.7 * (random() - 0.5) : 0)) / n);
  });
  const { triangles } = new Delaunator(points.flat());
  const cells = Array.from({ length: triangles.length / 3 }, (_, k) => triangles.subarray(3 * k, 3 * k + 3));
  return [
    '$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes',
    points.length,
    points.map(([x, y], k) => `${k + 1} ${x} ${y} 0`).join('\n'),
    '$EndNodes\n$Elements',
    cells.length,
    cells.map((cell, k) => `${k + 1} 2 2 1 1 ${cell.map((vertex) => vertex + 1).join(' ')}`).join('\n'),
    '$EndElements\n',
  ].join('\n');
}

const crookedL: ExperimentInput['domain'] = {
  shape: 'polygon',
  outer: [
    [0, 0],
    [0.6, 0.1],
    [0.47, 0.55],
    [1.1, 0.43],
    [0.9, 1],
    [0.3, 1.2],
    [-0.1, 0.7],
  ],
};

export const unstructuredPart: Part = {
  name: 'unstructured',
  measure(settings) {
    const file = join(settings.scratch, 'delaunay.msh');
    writeFileSync(file, delaunaySquare(256));
    const corrected = hingedL('mixed-corrected', { level: 8 });
    const cases = [
      ['`morley`, the square on level 8', platelab(settings, clampedSquare(8))],
      ['`morley`, a Delaunay mesh read from a file', platelab(settings, clampedSquare(0), '--mesh', file)],
      ['`mixed-corrected`, the L on level 8', platelab(settings, corrected)],
      [
        '`mixed-corrected`, a crooked polygon',
        platelab(settings, { ...corrected, domain: crookedL, mesh: { level: 8 } }),
      ],
    ] as const;
    const costs = inTurn(
      cases.map(([, program]) => program),
      settings.runs,
    );
    checkEqual('The Delaunay mesh', eigenvaluesOf(costs[1]), eigenvaluesOf(costs[0]), 2e-3);
    return {
      columns: ['Work', 'Unknowns', 'Wall', 'CPU', 'Peak memory', 'Wall per unknown'],
      rows: costs.map((cost, k) => {
        const { unknowns } = resultOf(cost);
        const each = `${((1e6 * cost.wall) / unknowns).toFixed(1)} µs`;
        return [cases[k][0], count(unknowns), seconds(cost.wall), seconds(cost.cpu), megabytes(cost.memory), each];
      }),
    };
  },
};
