import { describe, expect, test } from 'vitest';
import { classicalPlates, computedValues } from '../../src/catalog/classical-plates.ts';
import { runToEnd } from '../../src/experiment/run.ts';
import { expectClose, solve, π4 } from '../support.ts';
import { besselEigenvalues, levyEigenvalues, michellDeflection, navierDeflection } from './oracles.ts';
import { bending, C, deflections, expectHonest, expectMet, F, G, pairs, polygon, S, vibration } from './support.ts';

const disc = { shape: 'disc', radius: 1 };
const { PI: π, sin, cos } = Math;

test.each(classicalPlates)('$title', async (plate) => {
  const solution = await runToEnd(plate.experiment);
  const computed = computedValues(plate, solution).map(({ value, error = 0 }) => ({ value, error: error || 0 }));
  const strict = plate.quantity === 'centre' ? 1 : computed.length;
  expectMet(computed.slice(0, strict), plate.values.slice(0, strict), plate.accuracy);
  expectHonest(computed, plate.values, plate.accuracy);
  expectClose(computed.at(-1).value, plate.values.at(-1), 1e-4);
  const copies = plate.values.map(
    (value) => value !== 0 && plate.values.indexOf(value) !== plate.values.lastIndexOf(value),
  );
  if (solution.modes) expect(solution.modes.map(({ repeated }) => repeated !== undefined)).toEqual(copies);
});

describe('eigenvalues', () => {
  test.each([
    [0.7, [C, F], 3e4],
    [2.5, [G, F], 2e3],
    [100, [C, S], 240],
  ])("Lévy's rectangle of width %s with %s", async (width, [bottom, top], most) => {
    const result = await solve({
      domain: { shape: 'rectangle', width, height: 1 },
      edges: [bottom, S, top, S],
      problem: vibration(5),
    });
    expectMet(bending(result), levyEigenvalues(width, [bottom, top], 5, most), 1e-10);
  });

  test.each([
    [0, [G], 7],
    [0.02, [S, F], 6],
    [0.001, [F, C], 4],
    [0.9, [F, S], 8],
  ])("Bessel's plate with a hole of %s and %s", async (inner, edges, most) => {
    const domain = inner > 0 ? { shape: 'annulus', inner, outer: 1 } : disc;
    const computed = bending(await solve({ domain, edges, problem: vibration(5) }));
    const rims = edges.map((support, k) => [k === 0 ? 1 : inner, support]);
    expectMet(computed, besselEigenvalues(rims, computed.length, most + 1).slice(0, 5), 1e-9);
  });

  test('fifty modes of the square, with every copy', async () => {
    const result = await solve({ edges: S, problem: vibration(50) });
    const sums = Array.from({ length: 144 }, (_, i) => (1 + (i % 12)) ** 2 + (1 + Math.floor(i / 12)) ** 2);
    const exact = sums.sort((a, b) => a - b).map((sum) => π4 * sum * sum);
    expectMet(bending(result), exact.slice(0, 50));
    expect(result.modes.map(({ repeated }) => !!repeated)).toEqual(
      exact.slice(0, 50).map((λ) => exact.indexOf(λ) !== exact.lastIndexOf(λ)),
    );
  });

  test('the simply supported L', async () => {
    const known = [2619.82565, 3695.30346, 6234.18183, 13944.28556, 19198.6936, 30947.8111];
    expectMet(bending(await solve({ domain: { shape: 'l-shape' }, edges: S })), known, 1e-8);
  });

  test('the L-shaped membrane, against Betcke and Trefethen', async () => {
    const result = await solve({ domain: { shape: 'l-shape' }, model: 'membrane', edges: C, problem: vibration(3) });
    expectMet(bending(result), [4 * 9.6397238440219, 4 * 15.197251926454, 8 * π * π]);
  });

  // On a convex polygon the simply supported plate is the membrane squared, yet its corners are far more singular.
  test.each([
    ['a regular 24-gon', { shape: 'regular-polygon', sides: 24 }],
    ['a plate skewed by 75°', polygon(pairs(0, 0, 1, 0, 1.966, 0.2588, 0.966, 0.2588))],
    ['a side with a kink of 0.2°', polygon(pairs(0, 0, 0.5, -1e-3, 1, 0, 1, 1, 0, 1))],
    ['a side with a kink of 0.002°', polygon(pairs(0, 0, 0.5, -1e-5, 1, 0, 1, 1, 0, 1))],
  ])('%s', async (_, domain) => {
    const parts = { domain, edges: S, problem: vibration(2) };
    const membrane = await solve({ ...parts, model: 'membrane', method: { id: 'auto', tolerance: 1e-8 } });
    expectMet(
      bending(await solve(parts)),
      bending(membrane).map(({ value }) => value * value),
      2e-8,
    );
  });

  test('a square in shear buckles at 9.3245 π², and a disc at the square of a zero of J₁', async () => {
    const buckling = (...stress) => ({ kind: 'buckling', modes: 1, stress: pairs(...stress) });
    expectClose(bending(await solve({ edges: S, problem: buckling(0, 1, 1, 0) }))[0].value, 9.3245 * π * π, 1e-5);
    expectMet(bending(await solve({ domain: disc, edges: C, problem: buckling(1, 0, 0, 1) })), [
      3.831705970207512 ** 2,
    ]);
    // Tension across leaves (m² + 1)² π² / (m² − 20), least at m = 6.
    expectMet(bending(await solve({ edges: S, problem: buckling(1, 0, 0, -20) })), [(37 * 37 * π * π) / 16]);
  });

  test('a cantilever 100 times as long as wide is a beam, if ν = 0', async () => {
    const domain = { shape: 'rectangle', width: 100, height: 1 };
    const result = await solve({ domain, edges: [F, F, F, C], material: { poisson: 0 }, problem: vibration(2) });
    expectMet(
      bending(result),
      [1.875104068711961, 4.694091132974175].map((root) => (root / 100) ** 4),
    );
  });
});

describe('loads', () => {
  const probes = pairs(0.3, 0.2, 0.71, 0.55);

  test('a force off the centre of a clamped disc', async () => {
    const at = [0.5, 0.1];
    const places = [at, [0, 0], [-0.3, 0.7]];
    const result = await solve({
      domain: disc,
      edges: C,
      problem: { kind: 'static', pointLoads: [{ at }], probes: places },
    });
    expectMet(
      deflections(result),
      places.map((place) => michellDeflection(at, place)),
    );
    expect(result.probes.map(({ error }) => Number.isFinite(error.moment))).toEqual([false, true, true]);
    expect(result.warnings.join()).toMatch(/moments are singular at probe 1/);
    expectClose(result.mesh.area, π, 1e-9);
  });

  test('a load that oscillates', async () => {
    const result = await solve({ edges: S, problem: { kind: 'static', load: 'sin(9 pi x) sin(7 pi y)', probes } });
    const exact = probes.map(([x, y]) => (sin(9 * π * x) * sin(7 * π * y)) / (π4 * 130 ** 2));
    expectMet(deflections(result), exact);
    expectClose(result.probes[0].moment[0], (81 + 0.3 * 49) * π * π * exact[0], 1e-4);
  });

  test('a load on a patch that no mesh follows', async () => {
    const load = '(1 + sign(0.06 - abs(x - 0.37))) (1 + sign(0.11 - abs(y - 0.62)))';
    const result = await solve({ edges: S, problem: { kind: 'static', load, probes } });
    const factor = (m, middle, half) => (8 * sin(m * π * middle) * sin(m * π * half)) / (m * π);
    const coefficient = (m, n) => factor(m, 0.37, 0.06) * factor(n, 0.62, 0.11);
    expectMet(
      deflections(result),
      probes.map((at) => navierDeflection(coefficient, at, 300)),
      1e-10,
    );
  });

  test('probes where the true value is zero', async () => {
    const result = await solve({
      edges: C,
      problem: { kind: 'static', load: 'x - 0.5', probes: pairs(0.5, 0.3, 0, 0.4) },
    });
    expect(result.warnings).toEqual([]);
    for (const { value, error } of deflections(result)) {
      expect(Math.abs(value)).toBeLessThanOrEqual(3 * error);
      expect(error).toBeLessThan(1e-6 * Math.abs(result.peak.deflection));
    }
  });

  test('a force on a support bends nothing', async () => {
    const domain = polygon(pairs(0.38, 0.13, -0.13, 1, -0.42, -0.41));
    const problem = { kind: 'static', pointLoads: [{ at: [0.125, 0.565] }], probes: [[0, 0.2]] };
    const result = await solve({ domain, edges: [C, F, F], problem });
    expect([result.warnings, deflections(result)]).toEqual([[], [{ value: 0, error: 0 }]]);
  });

  test('a free square on three corners twists as x y under a force at the fourth', async () => {
    const problem = { kind: 'static', pointLoads: [{ at: [1, 1] }], probes: [...probes, [1, 1]] };
    const result = await solve({ edges: F, pointSupports: pairs(0, 0, 1, 0, 0, 1), problem });
    expectMet(
      deflections(result),
      problem.probes.map(([x, y]) => (x * y) / 1.4),
    );
  });

  test('a balanced load on a square that slides all round', async () => {
    const result = await solve({ edges: G, problem: { kind: 'static', load: 'cos(pi x) cos(2 pi y)', probes } });
    expectMet(
      deflections(result),
      probes.map(([x, y]) => (cos(π * x) * cos(2 * π * y)) / (25 * π4)),
    );
  });

  test('a force on a membrane: log r, and no value under it', async () => {
    const problem = { kind: 'static', pointLoads: [{ at: [0, 0] }], probes: pairs(0.3, 0.4, 0, 0) };
    const result = await solve({ domain: disc, model: 'membrane', edges: C, problem });
    expectMet(deflections(result).slice(0, 1), [Math.LN2 / (2 * π)]);
    expect(result.probes[1].error.deflection).toBe(Infinity);
    expect(result.warnings.join()).toMatch(/Probe 2 .* infinite/);
  });
});
