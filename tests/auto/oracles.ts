// Solutions that owe nothing to finite elements. D = ρt = 1.

const range = (n) => Array.from({ length: n }, (_, i) => i);

function determinant(rows) {
  if (rows.length === 1) return rows[0][0];
  const minor = (j) => rows.slice(1).map((row) => row.toSpliced(j, 1));
  return rows[0].reduce((sum, entry, j) => sum + (-1) ** j * entry * determinant(minor(j)), 0);
}

function roots(f, from, to, steps) {
  return range(steps).flatMap((i) => {
    let [a, b] = [i, i + 1].map((k) => from + ((to - from) * k) / steps);
    const sign = Math.sign(f(a));
    if (sign === Math.sign(f(b))) return [];
    for (let k = 0; k < 55; k++) [a, b] = Math.sign(f((a + b) / 2)) === sign ? [(a + b) / 2, b] : [a, (a + b) / 2];
    return [a];
  });
}

const HELD = { clamped: [0, 1], 'simply-supported': [0, 2], free: [2, 3], sliding: [1, 3] };
const lowest = (values, count) => values.sort((a, b) => a - b).slice(0, count);

/** Lévy: a rectangle of height 1, simply supported at x = 0 and x = width. Finds the eigenvalues up to `most`. */
export function levyEigenvalues(width, [bottom, top], count, most, ν = 0.3) {
  const values = range(Math.floor((most ** 0.25 * width * 1.1) / Math.PI)).flatMap((m) => {
    const α2 = (((m + 1) * Math.PI) / width) ** 2;
    /** Deflection, slope, moment and shear of the two solutions of Y'' = s Y. */
    const pair = (s, y) => {
      const r = Math.sqrt(Math.abs(s));
      const [even, odd] = s > 0 ? [Math.cosh(r * y), Math.sinh(r * y) / r] : [Math.cos(r * y), Math.sin(r * y) / r];
      const traces = (Y, dY) => [Y, dY, (s - ν * α2) * Y, (s - (2 - ν) * α2) * dY];
      return [traces(even, s * odd), traces(odd, even)];
    };
    const side = (support, ω, y) =>
      HELD[support].map((k) => [...pair(α2 + ω, y), ...pair(α2 - ω, y)].map((each) => each[k]));
    const f = (ω) => determinant([...side(bottom, ω, -0.5), ...side(top, ω, 0.5)]);
    return roots(f, 0.8 * α2, Math.max(α2, Math.sqrt(most)), 150).map((ω) => ω * ω);
  });
  return lowest(values, count);
}

const integral = (f, to, steps) => range(steps).reduce((sum, i) => sum + f((to * (i + 0.5)) / steps), 0) * (to / steps);

/** Bessel's Jₙ (sign −1) or Iₙ (sign 1), by its power series. */
function regular(sign, n, x) {
  let term = range(n).reduce((product, i) => (product * x) / (2 * (i + 1)), 1);
  let sum = 0;
  for (let k = 1; k < 60; k++) [sum, term] = [sum + term, (term * sign * x * x) / (4 * k * (k + n))];
  return sum;
}

/** Yₙ, by its series (Abramowitz and Stegun, 9.1.11). */
function besselY(n, x) {
  const factorial = (k) => range(k).reduce((product, i) => product * (i + 1), 1);
  const ψ = (k) => range(k).reduce((sum, i) => sum + 1 / (i + 1), -0.5772156649015329);
  let sum = 2 * Math.log(x / 2) * regular(-1, n, x);
  for (let k = 0; k < n; k++) sum -= (factorial(n - k - 1) / factorial(k)) * (x / 2) ** (2 * k - n);
  for (let k = 0; k < 32; k++)
    sum -= ((-1) ** k * (ψ(k) + ψ(n + k)) * (x / 2) ** (2 * k + n)) / (factorial(k) * factorial(n + k));
  return sum / Math.PI;
}

const besselK = (n, x) => integral((t) => Math.exp(-x * Math.cosh(t)) * Math.cosh(n * t), 14, 140);

/** Each with the sign of its Laplacian, and that of Zₙ₊₁ in its derivative. */
const RADIAL = [
  [(n, x) => regular(-1, n, x), -1, -1],
  [(n, x) => regular(1, n, x), 1, 1],
  [besselY, -1, -1],
  [besselK, 1, -1],
];

/** A disc of radius 1, or an annulus: `rims` lists [radius, support]. Finds the eigenvalues k⁴ with k up to `most`. */
export function besselEigenvalues(rims, count, most, ν = 0.3) {
  const values = range(Math.ceil(most) + 1).flatMap((n) => {
    const traces = (k, r) =>
      RADIAL.slice(0, 2 * rims.length).map(([Z, laplacian, next]) => {
        const w = Z(n, k * r);
        const slope = (n * w) / r + next * k * Z(n + 1, k * r);
        const moment = laplacian * k * k * w - (1 - ν) * (slope / r - (n * n * w) / r ** 2);
        return [w, slope, moment, laplacian * k * k * slope - ((1 - ν) * n * n * (slope - w / r)) / r ** 2];
      });
    const f = (k) =>
      determinant(
        rims.flatMap(([r, support]) => {
          const all = traces(k, r);
          return HELD[support].map((row) => all.map((each) => each[row]));
        }),
      );
    return roots(f, 0.4, most, 40).flatMap((k) => (n === 0 ? [k ** 4] : [k ** 4, k ** 4]));
  });
  return lowest(values, count);
}

/** Navier: the simply supported unit square under a load with the given sine coefficients. */
export function navierDeflection(coefficient, [x, y], terms) {
  let sum = 0;
  for (let m = 1; m <= terms; m++) {
    for (let n = 1; n <= terms; n++) {
      sum += (coefficient(m, n) * Math.sin(m * Math.PI * x) * Math.sin(n * Math.PI * y)) / (m * m + n * n) ** 2;
    }
  }
  return sum / Math.PI ** 4;
}

/** Michell: the clamped unit disc under a unit force. */
export function michellDeflection([a, b], [x, y]) {
  const near = (x - a) ** 2 + (y - b) ** 2;
  const far = near + (1 - x * x - y * y) * (1 - a * a - b * b);
  return (far - near + (near > 0 ? near * Math.log(near / far) : 0)) / (16 * Math.PI);
}
