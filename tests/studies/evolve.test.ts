import { describe, expect, test } from 'vitest';
import { run } from '../../src/experiment/run.ts';
import { expectClose, experiment, solve } from '../support.ts';

const evolve = (parts, study, options) =>
  solve({ mesh: { level: 3 }, ...parts, study: { kind: 'evolve', ...study } }, options);
const morley = { method: { id: 'morley' } };
const ultraWeak = {
  method: { id: 'ultra-weak' },
  edges: 'sliding',
  domain: { shape: 'rectangle', width: 12, height: 8 },
};

describe('a wave', () => {
  test.each(['morley', 'dg', 'interior-penalty'])(
    'by %s swings a mode at its exact frequency, at any size',
    async (id) => {
      const ω = Math.PI ** 2 * (1 / 9 + 1 / 4);
      const { times, sensor } = await evolve(
        { domain: { shape: 'rectangle', width: 3, height: 2 }, method: { id }, mesh: { level: 5 } },
        { initial: 'sin(pi x / 3) sin(pi y / 2)', duration: 2, step: 0.01, frames: 10, sensorX: 1.5, sensorY: 1 },
      );
      for (const [k, t] of times.entries()) expect(Math.abs(sensor[k] - Math.cos(ω * t))).toBeLessThan(0.04);
    },
  );

  test("keeps its energy under Newmark's scheme, with free sides and a jump in rigidity", async () => {
    const { energy } = await evolve(
      { ...morley, edges: ['clamped', 'free', 'sliding', 'free'], material: { rigidity: '1 + 8 (x > 0.5)' } },
      { frames: 10 },
    );
    expectClose(
      energy,
      energy.map(() => energy[0]),
      1e-10,
    );
  });

  test('by leapfrog is stable just below the stable step, and stops with the reason just above', async () => {
    const { stableStep } = await evolve(morley, { frames: 1 });
    const at = (share) =>
      evolve(
        morley,
        { scheme: 'leapfrog', step: share * stableStep, duration: 2000 * share * stableStep },
        { pictures: true },
      );
    expect((await at(0.98)).outcome).toBe('finished');
    for (const share of [1.02, 50]) {
      const { outcome, warnings, energy, sensor, display } = await at(share);
      expect(outcome).toBe('stopped');
      expect(warnings.join()).toMatch(/blew up.*Newmark/);
      expect([...energy, ...sensor, ...display.fields[0].components[0].coefficients].every(Number.isFinite)).toBe(true);
    }
  });

  test('streams as many frames as are asked for, however many steps it takes', async () => {
    let frames = 0;
    for await (const { type } of run(
      experiment({ ...morley, mesh: { level: 2 }, study: { kind: 'evolve', frames: 7, duration: 1, step: 1e-3 } }),
    ))
      frames += type === 'result';
    expect(frames).toBe(8);
  });
});

describe('a pattern', () => {
  const pattern = (study) => evolve(ultraWeak, { equation: 'fisher-kolmogorov', frames: 10, duration: 10, ...study });

  test('loses energy at every frame, and depends on its seed alone', async () => {
    const { energy } = await pattern({});
    for (let k = 1; k < energy.length; k++) expect(energy[k]).toBeLessThan(energy[k - 1]);
    expect((await pattern({})).energy).toEqual(energy);
    expect((await pattern({ seed: 2 })).energy).not.toEqual(energy);
  });

  test("from a constant follows u' = u − u³", async () => {
    const { energy } = await pattern({ initial: '0.2', duration: 1, step: 0.002, frames: 1 });
    const squared = 1 / (1 + 24 * Math.exp(-2));
    expectClose(energy[1], (96 * (squared - 1) ** 2) / 4, 2e-3);
  });

  test('reports a Newton step that fails, with what to change', async () => {
    const { outcome, warnings } = await pattern({ initial: '1e9 cos(x)' });
    expect(outcome).toBe('stopped');
    expect(warnings.join()).toMatch(/Newton's method failed in step 1.*smaller initial state/);
  });
});
