import { expect, test } from 'vitest';
import { cross } from '../../src/core/mesh/entities.ts';
import { displayToVtu } from '../../src/io/vtu.ts';
import { solve } from '../support.ts';

function arrayIn(vtu, name, Type = Float64Array) {
  const bytes = Buffer.from(new RegExp(`Name="${name}"[^>]*>([^<]*)`).exec(vtu)[1], 'base64');
  return new Type(Uint8Array.from(bytes.subarray(4)).buffer);
}

test.each([
  // The three corners next to a cell's first one, and the share of their parallelepiped that the cell fills.
  ['morley', 24, 10, [1, 2, 3], 1 / 6],
  ['ultra-weak', 10, 4, [1, 2, 3], 1 / 6],
  ['high-order-morley', 12, 8, [1, 3, 4], 1],
])('a body solved by %s is written whole, in its own coordinates', async (id, type, size, next, share) => {
  const bubble = (x, y, z) => (x * (2 - x) * y * (2 - y) * z * (1 - z) * 4) ** 2;
  const isMixed = id === 'ultra-weak';
  const exact = isMixed
    ? (x, y, z) => Math.sin((Math.PI * x) / 2) * Math.sin((Math.PI * y) / 2) * Math.sin(Math.PI * z)
    : bubble;
  const { display } = await solve(
    {
      domain: { shape: 'box', width: 2, height: 2, depth: 1 },
      edges: isMixed ? 'simply-supported' : 'clamped',
      problem: {
        kind: 'static',
        exact: isMixed ? 'sin(πx/2) sin(πy/2) sin(πz)' : '(4 x (2 - x) y (2 - y) z (1 - z))^2',
      },
      method: { id },
      mesh: { level: id === 'high-order-morley' ? 2 : 3 },
    },
    { pictures: true },
  );
  const vtu = displayToVtu(display);
  const coordinates = arrayIn(vtu, 'points');
  const pointAt = (k) => [...coordinates.subarray(3 * k, 3 * k + 3)];
  const types = arrayIn(vtu, 'types', Uint8Array);
  expect(new Set(types)).toEqual(new Set([type]));
  expect(arrayIn(vtu, 'offsets', Int32Array).at(-1)).toBe(size * types.length);
  const volumes = Array.from(types, (_, cell) => {
    const [a, b, c] = next.map((k) => pointAt(size * cell + k).map((part, axis) => part - pointAt(size * cell)[axis]));
    return share * cross(a, b).reduce((sum, part, axis) => sum + part * c[axis], 0);
  });
  expect(volumes.every((volume) => volume > 0)).toBe(true);
  expect(volumes.reduce((a, b) => a + b)).toBeCloseTo(4, 9);
  // The field has the exact one's shape: the cosine of the angle between them is near 1.
  const values = arrayIn(vtu, 'deflection');
  const truth = values.map((_, k) => exact(...pointAt(k)));
  const dot = (u, v) => u.reduce((sum, value, k) => sum + value * v[k], 0);
  expect(dot(values, truth) / Math.sqrt(dot(values, values) * dot(truth, truth))).toBeGreaterThan(0.98);
});
