import { expect, test } from 'vitest';
import { eigenvalues, expectClose, solve } from '../support.ts';
import { besselEigenvalues } from './oracles.ts';
import { C, F, G, S, vibration } from './support.ts';

const disc = { shape: 'disc', radius: 1 };
const hhj = (degree) => ({ id: 'hhj', degree });

test.each([
  [C, 1, [993.703035, 3518.989788, 3737.37104, 7526.248826]],
  [C, 4, [1294.93271, 5386.643673, 5386.644964, 11710.735474]],
  [S, 3, [389.636502, 2435.229259, 2435.235068, 6234.310019]],
  [F, 2, [0, 0, 0, 181.333312]],
  [[F, F, F, C], 3, [12.044782, 72.334377, 452.889016, 739.711124]],
])('%s at degree %i has the discrete eigenvalues of an independent program', async (edges, degree, known) => {
  expectClose(
    await eigenvalues({ edges, method: hhj(degree), problem: vibration(4), mesh: { level: 3 } }),
    known,
    1e-7,
  );
});

test.each([C, S, F, G].flatMap((edges) => [1, 2, 3].map((degree) => [edges, degree])))(
  'a %s disc at degree %i converges like h^2k',
  async (edges, degree) => {
    const [exact] = besselEigenvalues([[1, edges]], 1, 5);
    const error = async (level) => {
      const values = await eigenvalues({
        domain: disc,
        edges,
        method: hhj(degree),
        problem: vibration(4),
        mesh: { level },
      });
      return Math.abs(values.find((value) => value > 0) - exact);
    };
    const level = degree < 3 ? 3 : 2;
    const rate = Math.log2((await error(level)) / (await error(level + 1)));
    expect(rate).toBeGreaterThan(2 * degree - 0.4);
    expect(rate).toBeLessThan(2 * degree + 0.7);
  },
);

test('degree 8 on eight curved cells and their quarters: area, deflection and moments beside the rim', async () => {
  const [x, y] = [0.57, 0.8];
  const problem = { kind: 'static', probes: [[x, y]] };
  const { probes, mesh } = await solve({ domain: disc, edges: S, method: hhj(8), problem, mesh: { level: 1 } });
  const r2 = x * x + y * y;
  expectClose(mesh.area, Math.PI, 1e-11);
  expectClose(probes[0].deflection, ((1 - r2) * (5.3 / 1.3 - r2)) / 64, 1e-6);
  const moments = [3.3 - 3.3 * x * x - 1.9 * y * y, 3.3 - 1.9 * x * x - 3.3 * y * y, -1.4 * x * y];
  expectClose(
    probes[0].moment,
    moments.map((moment) => moment / 16),
    1e-5,
  );
});
