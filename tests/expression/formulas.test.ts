import fc from 'fast-check';
import katex from 'katex';
import { derivative, evaluate } from 'mathjs/number';
import { expect, test } from 'vitest';
import { InputError } from '../../src/core/errors.ts';
import { compileDerivatives, compileFormula } from '../../src/core/expression/compile.ts';
import { formulaToLatex } from '../../src/core/expression/latex.ts';
import { parseFormula } from '../../src/core/expression/parse.ts';
import { expectClose } from '../support.ts';

const value = (text, ...at) => compileFormula(parseFormula(text))(...at);
const ROUNDS = Number(process.env.PLATELAB_ROUNDS ?? 1);

test.each([
  ['-x^2', -9],
  ['2x', 6],
  ['x(1-x)', -6],
  ['2^3^2', 512],
  ['x**2', 9],
  ['−x²', -9],
  ['SIN(π x/6)', 1],
  ['2pixy', 24 * Math.PI],
  ['sin²x + cos^2(x)', 1],
  ['sin 2x cos y', Math.sin(6) * Math.cos(4)],
  ['x^2y', 36],
  ['x^-1 + y⁻¹', 7 / 12],
  ['2|x - |y||', 2],
  ['√y x', 6],
  ['r cos θ', 3],
  ['1e-1x + 2e', 0.3 + 2 * Math.E],
  ['(2 < x <= 3) + (y > 4) + step(x - 3)', 2],
  ['if(x < 0, sqrt(-x), max(0,5x, y))', 15],
  ['mod(-x, y) + log10(100)', 3],
])('%s at (3, 4)', (text, expected) => {
  expect(value(text, 3, 4)).toBeCloseTo(expected, 12);
  expect(katex.renderToString(formulaToLatex(parseFormula(text)), { strict: true })).toContain('katex');
});

test.each([
  ['1/2x', /"\(1\/2\)x" or "1\/\(2x\)"/, [0, 4]],
  ['0,5x', /decimal comma/, [0, 3]],
  ['sin(0,5x)', /decimal comma/, [4, 7]],
  ['e^2x', /two ways/, [0, 4]],
  ['sin x/2', /two ways/, [0, 7]],
  ['x2', /lacks an operator/, [0, 2]],
  ['1 + sqr(x)', /Did you mean "sqrt"/, [4, 7]],
  ['2 z', /variables are x, y/, [2, 3]],
  ['x(1', /never closed/, [1, 2]],
  ['x +', /must follow/, [2, 3]],
  ['atan2(x)', /takes 2 arguments/, [0, 5]],
  [`${'('.repeat(900)}x`, /nested/, [100, 101]],
])('refuses doubtful formula %#', (text, message, span) => {
  expect(() => parseFormula(text)).toThrow(
    expect.objectContaining({ message: expect.stringMatching(message), place: { span } }),
  );
});

test('the reading is typeset with the brackets that it needs', () => {
  const latex = (text) => formulaToLatex(parseFormula(text));
  expect(latex('-x^2-(y-1)')).toBe('-{x}^{2} - \\left(y - 1\\right)');
  expect(latex('(-x)^2*3')).toBe('{\\left(-x\\right)}^{2} \\cdot 3');
});

test('the caller names the variables', () => {
  expect(compileFormula(parseFormula('tan t + zt', ['z', 't']))(2, 1)).toBeCloseTo(Math.tan(1) + 2, 14);
});

test.each([
  ...'sin cos tan cot sec csc asin acos atan sinh cosh tanh asinh atanh exp log log10 sqrt cbrt abs'
    .split(' ')
    .map((name) => `${name}(x * y + 0.1)`),
  'acosh(x + 2 * y)',
  'x^y',
  'x^2.5 / (1 + y^3)',
])('the derivatives of %s agree with those of mathjs', (text) => {
  const at = { x: 0.4, y: 0.7 };
  const dx = derivative(text, 'x', { simplify: false });
  const expected = [evaluate(text, at), dx.evaluate(at), derivative(dx, 'y', { simplify: false }).evaluate(at)];
  expectClose([...compileDerivatives(parseFormula(text), [[], [1], [1, 1]])(at.x, at.y)], expected, 1e-12);
});

const bilaplacian = (text, x, y) => {
  const [a, b, c] = compileDerivatives(parseFormula(text), [[4], [2, 2], [0, 4]])(x, y);
  return a + 2 * b + c;
};

test('fourth derivatives', () => {
  expect(bilaplacian('r^(5/3) sin(θ/3) + r² ln r', -0.3, 0.4)).toBeCloseTo(0, 11);
  expect(bilaplacian('(1 - r²)²', 0, 0)).toBe(64);
  // Written out as a tree, this derivative would have some 10⁸ terms.
  expect(bilaplacian(`${'asinh(sinh('.repeat(40)}x^2 y^2${'))'.repeat(40)}`, 0.5, 0.6)).toBeCloseTo(8, 9);
});

test('any text gives a formula or a refusal with its place', () => {
  const pieces = [...'xyeπθr²⁻√()[]|+-*/^,.<= 012$\\', 'sin', 'max', 'if', 'atan2', '😀', 'İ'];
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...pieces), maxLength: 9 }), (text) => {
      try {
        const formula = parseFormula(text);
        katex.renderToString(formulaToLatex(formula));
        compileDerivatives(formula, [[2, 2]])(0.3, 0.4);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        expect(error.place.span[1]).toBeLessThanOrEqual(text.length);
      }
    }),
    { seed: 1, numRuns: 2000 * ROUNDS },
  );
});
