import { expect, test } from 'vitest';
import { readLink, runToEnd } from '../../src/experiment/index.ts';

const eigenvalues = async (link, modes) => {
  const result = await runToEnd(readLink(`#${link}&problem.modes=${modes}&v=1`));
  return result.modes.map(({ eigenvalue }) => eigenvalue);
};

test.each(['square', 'notch&domain.angle=300'])(
  'on a free %s whose coarser level has hardly any cells, the lowest modes do not depend on how many are asked for',
  async (domain) => {
    const link = `domain=${domain}&edges=free&model=membrane&method=crouzeix-raviart&mesh.level=1`;
    const most = await eigenvalues(link, 10);
    for (const modes of [3, 5, 7]) {
      const some = await eigenvalues(link, modes);
      expect(some).toHaveLength(modes);
      for (const [k, value] of some.entries()) expect(value).toBeCloseTo(most[k], 8);
    }
  },
);
