/** The functions that a formula may call, with the least and most arguments of each. */
export const ARITY = {
  sin: [1, 1],
  cos: [1, 1],
  tan: [1, 1],
  cot: [1, 1],
  sec: [1, 1],
  csc: [1, 1],
  asin: [1, 1],
  acos: [1, 1],
  atan: [1, 1],
  sinh: [1, 1],
  cosh: [1, 1],
  tanh: [1, 1],
  asinh: [1, 1],
  acosh: [1, 1],
  atanh: [1, 1],
  exp: [1, 1],
  ln: [1, 1],
  log10: [1, 1],
  log2: [1, 1],
  sqrt: [1, 1],
  cbrt: [1, 1],
  abs: [1, 1],
  sign: [1, 1],
  step: [1, 1],
  floor: [1, 1],
  ceil: [1, 1],
  atan2: [2, 2],
  pow: [2, 2],
  mod: [2, 2],
  hypot: [2, Infinity],
  min: [2, Infinity],
  max: [2, Infinity],
  if: [3, 3],
} as const;

export type FunctionName = keyof typeof ARITY;

export const isFunction = (name: string): name is FunctionName => Object.hasOwn(ARITY, name);

export const CONSTANTS: ReadonlyMap<string, number> = new Map([
  ['pi', Math.PI],
  ['e', Math.E],
]);

/** Other spellings of a name. */
export const ALIASES: ReadonlyMap<string, string> = new Map([
  ['π', 'pi'],
  ['θ', 'theta'],
  ['ϑ', 'theta'],
  ['ν', 'nu'],
  ['√', 'sqrt'],
  ['log', 'ln'],
  ['arcsin', 'asin'],
  ['arccos', 'acos'],
  ['arctan', 'atan'],
  ['arsinh', 'asinh'],
  ['arcosh', 'acosh'],
  ['artanh', 'atanh'],
  ['sgn', 'sign'],
  ['heaviside', 'step'],
]);
