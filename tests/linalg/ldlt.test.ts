import fc from 'fast-check';
import { expect, test } from 'vitest';
import { analyse } from '../../src/core/linalg/analysis.ts';
import { countNegatives, factorise } from '../../src/core/linalg/ldlt.ts';
import { operatorOf } from '../../src/core/linalg/multiply.ts';
import { repeatedOperatorOf } from '../../src/core/linalg/repeated-product.ts';
import { seededRandom } from '../../src/core/random.ts';
import { gridLaplacian, matrixOf } from './matrices.ts';

test('solves blocks of any width on any graph, and counts the negative eigenvalues', () => {
  const cases = fc.record({
    size: fc.integer({ min: 1, max: 150 }),
    density: fc.nat(8),
    width: fc.integer({ min: 1, max: 9 }),
    seed: fc.nat(),
  });
  fc.assert(
    fc.property(cases, ({ size, density, width, seed }) => {
      const random = seededRandom(seed);
      const node = () => Math.floor(random() * size);
      const entries = Array.from({ length: (density * size) >> 1 }, () => [node(), node(), random() - 0.5]).filter(
        ([i, j]) => i !== j,
      );
      // Diagonal dominance makes the signs of the diagonal those of the eigenvalues.
      const weight = new Array(size).fill(1);
      for (const [i, j] of entries) [weight[i], weight[j]] = [weight[i] + 1, weight[j] + 1];
      const diagonal = weight.map((value) => (random() < 0.3 ? -value : value));
      const matrix = matrixOf(diagonal, entries);
      const x = Float64Array.from({ length: size * width }, random);
      const b = new Float64Array(x.length);
      operatorOf(matrix)(x, b, width);

      const { solve, negatives } = factorise(matrix);
      solve(b, b, width);
      expect(Math.max(...b.map((value, i) => Math.abs(value - x[i])))).toBeLessThan(1e-12);
      expect(negatives).toBe(diagonal.filter((value) => value < 0).length);
      expect(countNegatives(matrix)).toBe(negatives);
    }),
    { seed: 1, numRuns: 150 },
  );
});

test('the inertia of a shifted Laplacian counts its eigenvalues', () => {
  const { matrix, identity, spectrum } = gridLaplacian(61, 47);
  for (const by of [0.001, 0.05, 0.31, 1.234]) {
    expect(countNegatives(matrix, { by, matrix: identity })).toBe(spectrum.filter((value) => value < by).length);
  }
});

test('with no coordinates the fill of a grid grows like n log n, far below a band', () => {
  const fill = (n) => analyse(gridLaplacian(n, n).matrix.pattern).factorLength;
  expect(fill(160) / fill(80)).toBeLessThan(5.2);
  expect(fill(160)).toBeLessThan(160 ** 3 / 3);
});

test('a singular matrix is reported', () => {
  expect(() => factorise(matrixOf([1, 1], [[0, 1, 1]]))).toThrow(/singular/);
});

test('a product gives the same bits before and after it moves to the kernels', () => {
  const { matrix } = gridLaplacian(9, 7);
  const random = seededRandom(2);
  matrix.values = matrix.values.map(() => (random() < 0.2 ? 0 : random()));
  const repeated = repeatedOperatorOf(matrix);
  for (let round = 0; round < 30; round++) {
    const width = [1, 4, 3][round % 3];
    const x = Float64Array.from({ length: 63 * width }, random);
    const [actual, expected] = [x.slice(), x.slice()];
    repeated(x, actual, width);
    operatorOf(matrix)(x, expected, width);
    expect(actual).toEqual(expected);
  }
});
