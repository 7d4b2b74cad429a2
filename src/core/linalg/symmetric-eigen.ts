import { SolveError } from '../errors.ts';
import { setIdentity } from './dense.ts';

export interface DenseEigenpairs {
  /** Descending. */
  values: number[];
  /** Orthonormal. */
  vectors: Float64Array[];
}

/** Householder reflections make `a` tridiagonal in place, and are applied to the rows of `q`. */
function tridiagonalise(a: Float64Array, n: number, q: Float64Array): void {
  const v = new Float64Array(n);
  const p = new Float64Array(n);
  for (let k = 0; k + 2 < n; k++) {
    let tail = 0;
    for (let i = k + 2; i < n; i++) tail += a[k * n + i] ** 2;
    if (tail === 0) continue;
    const lead = a[k * n + k + 1];
    const reflected = (lead > 0 ? -1 : 1) * Math.sqrt(tail + lead * lead);
    for (let i = k + 1; i < n; i++) v[i] = a[k * n + i];
    v[k + 1] -= reflected;
    const β = 2 / (tail + v[k + 1] ** 2);
    // A ← A − v wᵀ − w vᵀ, with p = β A v and w = p − (β vᵀp / 2) v.
    let vp = 0;
    for (let i = k + 1; i < n; i++) {
      let sum = 0;
      for (let j = k + 1; j < n; j++) sum += a[i * n + j] * v[j];
      p[i] = β * sum;
      vp += v[i] * p[i];
    }
    for (let i = k + 1; i < n; i++) p[i] -= (β * vp * v[i]) / 2;
    for (let i = k + 1; i < n; i++) for (let j = k + 1; j < n; j++) a[i * n + j] -= v[i] * p[j] + p[i] * v[j];
    a[k * n + k + 1] = reflected;
    p.fill(0);
    for (let i = k + 1; i < n; i++) for (let j = 0; j < n; j++) p[j] += v[i] * q[i * n + j];
    for (let i = k + 1; i < n; i++) for (let j = 0; j < n; j++) q[i * n + j] -= β * v[i] * p[j];
  }
}

/** One implicit QR step with Wilkinson's shift on rows first … last of a tridiagonal matrix. */
function chaseBulge(d: Float64Array, e: Float64Array, first: number, last: number, q: Float64Array): void {
  const n = d.length;
  const half = (d[last - 1] - d[last]) / 2;
  const shift = d[last] - e[last - 1] * (e[last - 1] / (half + (half < 0 ? -1 : 1) * Math.hypot(half, e[last - 1])));
  let x = d[first] - shift;
  let bulge = e[first];
  for (let k = first; k < last; k++) {
    const r = Math.hypot(x, bulge);
    const c = r === 0 ? 1 : x / r;
    const s = r === 0 ? 0 : bulge / r;
    if (k > first) e[k - 1] = r;
    const change = s * (s * (d[k + 1] - d[k]) + 2 * c * e[k]);
    e[k] = c * s * (d[k + 1] - d[k]) + (c * c - s * s) * e[k];
    d[k] += change;
    d[k + 1] -= change;
    x = e[k];
    if (k + 1 < last) {
      bulge = s * e[k + 1];
      e[k + 1] *= c;
    }
    for (let j = k * n; j < (k + 1) * n; j++) {
      const upper = q[j];
      q[j] = c * upper + s * q[j + n];
      q[j + n] = c * q[j + n] - s * upper;
    }
  }
}

/** All eigenpairs of a small symmetric matrix, n × n with both triangles. */
export function symmetricEigenpairs(matrix: ArrayLike<number>, n: number): DenseEigenpairs {
  const a = Float64Array.from(matrix);
  const q = setIdentity(new Float64Array(n * n), n);
  tridiagonalise(a, n, q);
  const d = Float64Array.from({ length: n }, (_, i) => a[i * n + i]);
  const e = Float64Array.from({ length: n - 1 }, (_, i) => a[i * n + i + 1]);
  const floor = Number.EPSILON * d.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const isNegligible = (i: number): boolean =>
    Math.abs(e[i]) <= Number.EPSILON * (Math.abs(d[i]) + Math.abs(d[i + 1]) + floor);
  for (let last = n - 1, steps = 0; last > 0; ) {
    if (isNegligible(last - 1)) {
      last--;
      continue;
    }
    if (steps++ > 60 * n) throw new SolveError('The eigensolver met numbers that are not finite.');
    let first = last - 1;
    while (first > 0 && !isNegligible(first - 1)) first--;
    chaseBulge(d, e, first, last, q);
  }
  const order = Array.from(d.keys()).sort((i, j) => d[j] - d[i]);
  return { values: order.map((i) => d[i]), vectors: order.map((i) => q.subarray(i * n, (i + 1) * n)) };
}
