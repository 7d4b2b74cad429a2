import { expect, test } from 'vitest';
import { eigenvalues, expectClose, solve, π4 } from '../support.ts';

const box = { shape: 'box', width: 2, height: 2, depth: 3 };
const vibration = { kind: 'vibration', modes: 1 };

test.each([
  ['morley', 3, 2],
  ['ultra-weak', 2, 4],
])('%s converges to the lowest eigenvalue of a hinged box', async (id, finest, rate) => {
  const exact = π4 * (1 / 4 + 1 / 4 + 1 / 9) ** 2;
  const errors = [];
  for (const level of [finest - 1, finest])
    errors.push((await eigenvalues({ domain: box, method: { id }, problem: vibration, mesh: { level } }))[0] - exact);
  expectClose(Math.log2(errors[0] / errors[1]), rate, 0.15);
});

test('the eigenvalue of a clamped box scales with its size, and cubes and tetrahedra agree on it', async () => {
  const lowest = async (side, method, mesh) =>
    (
      await eigenvalues({
        domain: { shape: 'box', width: side, height: side, depth: side },
        edges: 'clamped',
        method,
        problem: vibration,
        mesh,
      })
    )[0] *
    side ** 4;
  const cubes = [{ id: 'high-order-morley', degree: 4 }, { level: 2 }];
  const byCubes = await lowest(1, ...cubes);
  expectClose(await lowest(7, ...cubes), byCubes, 1e-9);
  const [coarse, fine] = [
    await lowest(1, { id: 'morley' }, { level: 2 }),
    await lowest(1, { id: 'morley' }, { level: 3 }),
  ];
  // Morley's values rise towards the true one.
  expect(coarse).toBeLessThan(fine);
  expect(fine).toBeLessThan(byCubes);
  expect(fine).toBeGreaterThan(0.7 * byCubes);
});

test('a solid is refused by a method of the plane, with those that would do', async () => {
  await expect(solve({ domain: box, edges: 'clamped', method: { id: 'argyris' } })).rejects.toThrow(/"morley"/);
});
