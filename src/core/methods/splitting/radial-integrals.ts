import { τ } from './singular-functions.ts';

// Integrals along a ray of the singular function and its Laplacian, in closed form, in ρ = r/R.

function multiply(a: readonly number[], b: readonly number[]): number[] {
  const product = new Array<number>(a.length + b.length - 1).fill(0);
  for (const [i, ai] of a.entries()) for (const [j, bj] of b.entries()) product[i + j] += ai * bj;
  return product;
}

/** χ = ½ − (15/16) z + (5/8) z³ − (3/16) z⁵ with z = (2ρ − 1 − τ)/(1 − τ), in powers of ρ on [τ, 1]. */
const CUT_OFF = [-3 / 16, 0, 5 / 8, 0, -15 / 16, 1 / 2].reduce<number[]>((sum, coefficient) => {
  const product = sum.length > 0 ? multiply(sum, [-(1 + τ) / (1 - τ), 2 / (1 - τ)]) : [0];
  return product.with(0, product[0] + coefficient);
}, []);

/** ρ ↦ ∫ from τ to ρ of Σ coefficients[j] t^(j + e − 1) dt, with ρ clamped to [τ, 1]. */
function powerIntegral(coefficients: readonly number[], e: number): (ρ: number) => number {
  const divided = coefficients.map((coefficient, j) => (coefficient === 0 ? 0 : coefficient / (j + e)));
  const primitive = (ρ: number): number => ρ ** e * divided.reduceRight((sum, coefficient) => sum * ρ + coefficient, 0);
  const atStart = primitive(τ);
  return (ρ) => (ρ <= τ ? 0 : primitive(Math.min(ρ, 1)) - atStart);
}

/** ρ ↦ ∫ from 0 to ρ of χ t^(−β) t^k dt */
export function functionMoment(β: number, k: number): (ρ: number) => number {
  const e = k + 1 - β;
  const outer = powerIntegral(CUT_OFF, e);
  return (ρ) => Math.min(ρ, τ) ** e / e + outer(ρ);
}

/** The same for the Laplacian's radial factor, (χ″ + (1 − 2β) χ′/t) t^(−β). */
export function laplacianMoment(β: number, k: number): (ρ: number) => number {
  return powerIntegral(
    CUT_OFF.map((coefficient, j) => coefficient * j * (j - 2 * β)),
    k - 1 - β,
  );
}

/** ∫ from 0 to 1 of (χ t^(−β))² t dt */
export function squaredNorm(β: number): number {
  const e = 2 - 2 * β;
  return τ ** e / e + powerIntegral(multiply(CUT_OFF, CUT_OFF), e)(1);
}
