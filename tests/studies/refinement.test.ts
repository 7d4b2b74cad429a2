import { describe, expect, test } from 'vitest';
import { slopeOf } from '../../src/catalog/papers/reading.ts';
import { eigenvalues, expectClose, solve, π4 } from '../support.ts';

const drawn = {
  domain: {
    shape: 'polygon',
    outer: [
      [0, 0],
      [3, 0.2],
      [1.4, 1.1],
      [2.2, 2.6],
      [-0.3, 2],
    ],
  },
  edges: ['simply-supported', 'free', 'clamped', 'sliding', 'clamped'],
  method: { id: 'morley' },
};
const load = { kind: 'static', load: '1 + x y', probes: [[0.7, 1]] };
const vibration = (modes) => ({ kind: 'vibration', modes });
const slopeOfSteps = (steps, key) =>
  slopeOf(steps.filter(({ unknowns }) => unknowns > 500).map((step) => [step.unknowns, step[key]]));

describe('adapt, on a drawn plate with every support', () => {
  test.each(['residual', 'jumps', 'averaging'])(
    'reaches the optimal slope with the %s estimator',
    async (estimator) => {
      const { steps } = await solve({
        ...drawn,
        problem: load,
        mesh: { level: 0 },
        study: { kind: 'adapt', estimator, unknowns: 6000 },
      });
      expectClose(slopeOfSteps(steps, 'error'), -0.5, 0.15);
      // The load's share of an estimate falls like 1 / unknowns, and with the diameter as its weight it still leads.
      expectClose(
        slopeOfSteps(steps, 'estimate'),
        estimator === 'jumps' ? -0.75 : -0.5,
        estimator === 'jumps' ? 1 / 3 : 0.15,
      );
    },
  );

  test('finds a higher mode by inverse iteration as by eigensolves, with an error like 1 / unknowns', async () => {
    const adapt = (update) =>
      solve({
        ...drawn,
        problem: vibration(3),
        mesh: { level: 2 },
        study: { kind: 'adapt', mode: 3, update, unknowns: 6000 },
      });
    const [direct, iterated] = [await adapt('eigensolve'), await adapt('inverse-iteration')];
    // The two mark slightly different cells, and stop at different sizes.
    const constantOf = ({ steps }) => steps.at(-1).error * steps.at(-1).unknowns;
    expectClose(constantOf(iterated), constantOf(direct), 0.1);
    expectClose(slopeOfSteps(iterated.steps, 'error'), -1, 0.2);
  });

  test('is refused for a method without an estimator', async () => {
    await expect(solve({ study: { kind: 'adapt' } })).rejects.toThrow(/Use "morley"/);
  });
});

describe('multigrid', () => {
  test('as the solver of a drawn plate gives what the direct one gives', async () => {
    const byMultigrid = { ...drawn, method: { id: 'morley', solver: 'multigrid' }, mesh: { level: 3 } };
    expectClose(await eigenvalues(byMultigrid), await eigenvalues({ ...drawn, mesh: { level: 3 } }), 1e-8);
    const direct = await solve({ ...drawn, problem: load });
    const cycled = await solve({
      ...drawn,
      problem: load,
      study: { kind: 'multigrid', cycle: 'variable', accelerate: true, measure: 'nothing' },
    });
    expect(cycled.outcome).toBe('converged');
    expectClose(cycled.probes[0].deflection, direct.probes[0].deflection, 1e-7);
  });

  test('says when a cycle diverges, at the rate of its contraction number', async () => {
    const study = { kind: 'multigrid', cycle: 'V', smoother: 'jacobi', steps: 1 };
    const { outcome, residuals, contraction, warnings } = await solve({
      edges: 'clamped',
      method: { id: 'morley' },
      problem: { kind: 'static', load: 'exp(x + 2y)' },
      study,
    });
    expect(outcome).toBe('diverged');
    expect(warnings.join()).toMatch(/diverges/);
    expectClose(residuals.at(-1) / residuals.at(-2), contraction, 0.1);
  });
});

test.each(['mixed-corrected', 'morley', 'interior-penalty'])(
  'two grids give the fine eigenvalues of the ring by %s, for far fewer solves',
  async (id) => {
    const { coarse, twoGrid, direct } = await solve({
      domain: { shape: 'ring' },
      method: { id },
      problem: vibration(3),
      mesh: { level: 3 },
      study: { kind: 'two-grid' },
    });
    for (const [k, fine] of direct.eigenvalues.entries()) {
      expect(Math.abs(twoGrid.eigenvalues[k] - fine)).toBeLessThan(0.01 * Math.abs(coarse.eigenvalues[k] - fine));
    }
    expect(twoGrid.solves).toBeLessThan(direct.solves / 5);
  },
);

test('periodic sides may join one pair of sides only, at any degree', async () => {
  const edges = ['simply-supported', 'periodic', 'simply-supported', 'periodic'];
  const values = await eigenvalues({
    edges,
    method: { id: 'mixed', degree: 4 },
    problem: vibration(4),
    mesh: { level: 3 },
  });
  expectClose(
    values,
    [1, 16, 25, 25].map((factor) => factor * π4),
    1e-6,
  );
  await expect(solve({ edges: edges.with(3, 'sliding'), method: { id: 'mixed' } })).rejects.toThrow(/opposite pairs/);
});

test("Zienkiewicz's element converges on parallel diagonals, and warns where it does not", async () => {
  const lowest = (diagonals, divisions) =>
    solve({ method: { id: 'zienkiewicz' }, problem: vibration(1), mesh: { level: 0, divisions, diagonals } });
  const error = async (diagonals, divisions) =>
    Math.abs((await lowest(diagonals, divisions)).modes[0].eigenvalue / (4 * π4) - 1);
  expectClose((await error('rising', 16)) / (await error('rising', 32)), 4, 0.05);
  expectClose(await error('alternating', 16), await error('alternating', 32), 0.25);
  expect((await lowest('alternating', 4)).warnings.join()).toMatch(/patch test/);
});

test.each(['crouzeix-raviart', 'rotated-q1'])('%s converges to the membrane like h²', async (id) => {
  const { steps } = await solve({
    model: 'membrane',
    edges: ['clamped', 'free', 'clamped', 'clamped'],
    method: { id },
    problem: vibration(2),
    mesh: { level: 5 },
    study: { kind: 'converge', from: 4 },
  });
  expectClose(steps[1].rates, [2, 2], 0.03);
});
