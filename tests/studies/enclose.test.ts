import { expect, test } from 'vitest';
import { classicalPlates } from '../../src/catalog/classical-plates.ts';
import { runToEnd } from '../../src/experiment/run.ts';

const polygons = classicalPlates.filter(
  ({ quantity, experiment: { domain, problem } }) =>
    quantity === 'eigenvalues' && problem.kind === 'vibration' && !['disc', 'annulus'].includes(domain.shape),
);

test.each(polygons.map((plate) => [plate.id, plate]))(
  'the bounds hold the known eigenvalues of %s',
  async (_, { experiment, values, accuracy }) => {
    const { modes } = await runToEnd({ ...experiment, study: { kind: 'enclose', width: 0.1 } });
    for (const [k, value] of values.entries()) {
      expect(modes[k].lower).toBeLessThanOrEqual(value * (1 + accuracy));
      expect(modes[k].upper).toBeGreaterThanOrEqual(value * (1 - accuracy));
      expect(modes[k].upper - modes[k].lower).toBeLessThanOrEqual(0.1 * modes[k].upper);
    }
  },
);
