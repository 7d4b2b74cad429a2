import { expect, test } from 'vitest';
import { eigenvalues, expectClose, solve, π4 } from '../support.ts';
import { loop } from './mesh-checks.ts';

const spectrum = (domain, id, level, parts = {}) =>
  eigenvalues({ domain, method: { id }, mesh: { level }, problem: { kind: 'vibration', modes: 3 }, ...parts });
const polygon = ([outer, ...holes]) => ({ shape: 'polygon', outer, holes });
const moved = (loops, scale) =>
  loops.map((each) =>
    each.map(([x, y]) => [scale * (40 + 0.8 * x - 0.6 * y), scale * (0.6 * x + 0.8 * y - 7)]).reverse(),
  );

// No four vertices lie on a circle, so that each plate has one Delaunay mesh however it is placed.
const PLATES = {
  'two re-entrant corners': ['0 0, 3.1 0.1, 3 2, 2.2 2.1, 2 1, 1.1 0.9, 0.9 1.9, 0.1 2.2'],
  'a hole': ['0 0, 3.1 0.1, 2.9 3, 0.2 2.7', '1 1.1, 2 1.2, 1.4 1.9'],
  'a bent slit': ['0 0, 3.1 0.1, 2.9 3, 0.2 2.7', '1 1, 1.9 1.2, 2 2, 1.9 1.2'],
};

test.each(
  Object.entries(PLATES).flatMap((plate) => ['morley', 'argyris', 'mixed-corrected'].map((id) => [id, ...plate])),
)('%s on a plate with %s does not depend on size, place or orientation', async (id, _, texts) => {
  const loops = texts.map(loop);
  const level = id === 'argyris' ? 1 : 2;
  const scaled = (await spectrum(polygon(moved(loops, 1e-3)), id, level)).map((λ) => λ * 1e-12);
  expectClose(scaled, await spectrum(polygon(loops), id, level), 1e-7);
});

test('a turned square with a straight vertex has the spectrum of the square', async () => {
  const domain = polygon(moved([loop('0 0, 0.4 0, 1 0, 1 1, 0 1')], 1));
  expectClose(await spectrum(domain, 'argyris', 3), [4 * π4, 25 * π4, 25 * π4], 1e-6);
});

test.each([
  [180, { shape: 'rectangle', width: 1, height: 0.5 }],
  [270, { shape: 'l-shape' }],
  [360, { shape: 'slit' }],
])('the notch of %i degrees is %j', async (angle, domain) => {
  const parts = { mesh: { level: 2, diagonals: 'rising' } };
  expectClose(
    await spectrum({ shape: 'notch', angle }, 'morley', 2, parts),
    await spectrum(domain, 'morley', 2, parts),
    1e-9,
  );
});

test('a clamped disc approaches its Bessel value at second order, and keeps its double eigenvalue', async () => {
  const at = (level) => spectrum({ shape: 'disc', radius: 2 }, 'morley', level, { edges: 'clamped' });
  const [[coarse], [first, second, third]] = [await at(3), await at(4)];
  const error = (λ) => 3.196220616582541 ** 4 - 16 * λ;
  expectClose(error(coarse) / error(first), 4, 0.06);
  expectClose(second, third, 1e-9);
});

test('an inscribed annulus takes one support for each rim', async () => {
  const domain = { shape: 'annulus', inner: 0.5, outer: 1, sides: 3 };
  const each = ['free', 'free', 'free', 'clamped', 'clamped', 'clamped'];
  expect(await spectrum(domain, 'morley', 1, { edges: ['free', 'clamped'] })).toEqual(
    await spectrum(domain, 'morley', 1, { edges: each }),
  );
});

test('point supports off the base mesh hold the plate', async () => {
  const pointSupports = loop('0.13 0.21, 0.83 0.3, 0.4 1');
  const problem = { kind: 'static', probes: [...pointSupports, [1, 1]] };
  const { probes } = await solve({
    edges: 'free',
    pointSupports,
    problem,
    method: { id: 'morley' },
    mesh: { level: 1 },
  });
  for (const { deflection } of probes.slice(0, 3)) expect(Math.abs(deflection)).toBeLessThan(1e-12);
  expect(Math.abs(probes[3].deflection)).toBeGreaterThan(1e-4);
});
