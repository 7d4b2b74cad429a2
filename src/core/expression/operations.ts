/** The steps that a formula is broken into. The commonest come first. */
export const OPERATIONS = [
  'multiply',
  'add',
  'subtract',
  'divide',
  'pow',
  'less',
  'atMost',
  'if',
  'atan2',
  'sin',
  'cos',
  'tan',
  'asin',
  'acos',
  'atan',
  'sinh',
  'cosh',
  'tanh',
  'asinh',
  'acosh',
  'atanh',
  'exp',
  'log',
  'sqrt',
  'cbrt',
  'abs',
  'sign',
  'floor',
  'ceil',
] as const;

export type Operation = (typeof OPERATIONS)[number];

/** Those that JavaScript's Math has, by their place in the list. */
const LIBRARY = OPERATIONS.map((name) => Math[name as keyof Math] as (a: number, b: number) => number);

/** Applies the operation with the given place in the list. A comparison with an undefined value is undefined. */
export function perform(code: number, a: number, b: number, c: number): number {
  switch (code) {
    case 0:
      return a * b;
    case 1:
      return a + b;
    case 2:
      return a - b;
    case 3:
      return a / b;
    case 5:
      return a < b ? 1 : a >= b ? 0 : Number.NaN;
    case 6:
      return a <= b ? 1 : a > b ? 0 : Number.NaN;
    case 7:
      return a ? b : a === 0 ? c : Number.NaN;
    default:
      return LIBRARY[code](a, b);
  }
}
