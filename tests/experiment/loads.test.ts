import { expect, test } from 'vitest';
import { expectClose, setupOf, solve, π4 } from '../support.ts';

const loaded = (problem, parts = {}) => ({
  method: { id: 'argyris' },
  mesh: { level: 3 },
  problem: { kind: 'static', ...problem },
  ...parts,
});
const domain = { shape: 'rectangle', width: 4, height: 2 };
const WAVE = 'sin(πx/4) sin(πy/2)';

test("a load is read in the user's coordinates", async () => {
  const { probes } = await solve(loaded({ load: WAVE, probes: [[2, 1]] }, { domain }));
  expectClose(probes[0].deflection, 1 / (π4 * (1 / 16 + 1 / 4) ** 2), 1e-6);
});

test.each([
  ['steel', { material: { young: 2e11, thickness: 0.01 } }],
  ['a membrane', { model: 'membrane', material: { tension: 30 }, method: { id: 'lagrange', degree: 5 } }],
])('an exact solution is reproduced for %s', async (_, parts) => {
  const { probes, errors } = await solve(loaded({ exact: `3 ${WAVE}`, probes: [[2, 1]] }, { domain, ...parts }));
  expectClose(probes[0].deflection, 3, 1e-6);
  expect(errors.l2).toBeLessThan(1e-5);
  expect(errors.h2).toBeLessThan(1e-2);
});

test.each([
  ['x(1-x)y(1-y)', 'simply-supported', /bending moment must be zero on side 1/],
  ['sin(πx) sin(πy)', 'clamped', /slope across the side/],
  ['1 + x', 'clamped', /deflection/],
  ['x² cos(πy)', ['sliding', 'free', 'sliding', 'clamped'], /on side 2, which is free/],
  ['x²(1-x)² y²(1-y)²', ['sliding', 'clamped', 'sliding', 'clamped'], /shear force/],
])('%s is refused for %s sides', (exact, edges, message) => {
  expect(() => setupOf(loaded({ exact }, { edges }))).toThrow(message);
});

test('natural conditions are checked on curved sides', () => {
  const disc = (exact, parts) => () =>
    setupOf(loaded({ exact }, { domain: { shape: 'disc' }, method: { id: 'morley' }, ...parts }));
  expect(disc('(1 - r²)(5.3/1.3 - r²)')).not.toThrow();
  expect(disc('(1 - r²)(3 - r²)')).toThrow(/bending moment/);
  // For u = f(r) cos 2θ with f′(1) = 0, the shear force is f‴ + f″ + 4(3 − ν) f.
  const shape = (c) => `(r² - r⁴/2 + ${c} (1 - r²)³ r²) cos 2θ`.replace('cos 2θ', '* cos(2θ)');
  expect(disc(shape((-12 - 4 + 2 * 2.7) / 48), { edges: 'sliding' })).not.toThrow();
  expect(disc(shape(0), { edges: 'sliding' })).toThrow(/shear force/);
});

test.each(['1/x', '1/(x - 0.37)', 'sqrt(x - 0.5)', '1/((x - 0.3)² + (y - 0.6)²)', '1/0', 'ln(y - 2)'])(
  'the load %s is refused',
  (load) => expect(() => setupOf(loaded({ load }))).toThrow(/not a finite number at \(/),
);

test.each(['sin(x - 0.5)/(x - 0.5)', 'exp(-5000((x - 0.3)² + y²))', 'sqrt(x)', 'x > 0.99', '0'])(
  'the load %s is accepted',
  (load) => expect(setupOf(loaded({ load })).problem.load(0, 0)).toBeLessThanOrEqual(1),
);

test('a sliding plate carries a balanced load only', async () => {
  const edges = 'sliding';
  const { probes } = await solve(loaded({ load: 'cos(πx)', probes: [[0, 0]] }, { edges }));
  expectClose(probes[0].deflection, 1 / π4, 1e-6);
  expect((await solve(loaded({ exact: '2 + cos(πx)' }, { edges }))).errors.l2).toBeLessThan(1e-6);
  expect(() => setupOf(loaded({ load: 1, pointLoads: [{ at: [0.5, 0.5], force: -1 }] }, { edges }))).not.toThrow();
  expect(() => setupOf(loaded({ load: 'x' }, { edges }))).toThrow(/add up to zero, not to 0.5/);
  expect(() => setupOf(loaded({ load: 'cos(πx)' }, { edges: 'free' }))).toThrow(/rigid body/);
});
