import { SolveError } from '../errors.ts';

// Small dense matrices, row-major.

/** Solves A X = B by elimination with row pivoting. A is n × n and is destroyed; B is n × m and becomes X. */
export function solveDense(a: Float64Array, n: number, b: Float64Array, m: number): void {
  for (let k = 0; k < n; k++) {
    let best = k;
    for (let i = k + 1; i < n; i++) if (Math.abs(a[i * n + k]) > Math.abs(a[best * n + k])) best = i;
    if (a[best * n + k] === 0) throw new SolveError('A local matrix is singular: a cell of the mesh has no area.');
    swapRows(a, n, k, best);
    swapRows(b, m, k, best);
    for (let i = k + 1; i < n; i++) {
      const factor = a[i * n + k] / a[k * n + k];
      if (factor === 0) continue;
      for (let j = k + 1; j < n; j++) a[i * n + j] -= factor * a[k * n + j];
      for (let j = 0; j < m; j++) b[i * m + j] -= factor * b[k * m + j];
    }
  }
  for (let k = n - 1; k >= 0; k--) {
    for (let i = k + 1; i < n; i++) {
      const factor = a[k * n + i];
      for (let j = 0; j < m; j++) b[k * m + j] -= factor * b[i * m + j];
    }
    for (let j = 0; j < m; j++) b[k * m + j] /= a[k * n + k];
  }
}

function swapRows(a: Float64Array, width: number, i: number, k: number): void {
  if (i === k) return;
  for (let j = 0; j < width; j++) {
    const kept = a[i * width + j];
    a[i * width + j] = a[k * width + j];
    a[k * width + j] = kept;
  }
}

export function setIdentity(a: Float64Array, n: number): Float64Array {
  a.fill(0, 0, n * n);
  for (let i = 0; i < n; i++) a[i * n + i] = 1;
  return a;
}

/** The rows of L⁻¹, where L Lᵀ = G: the combinations that make vectors with the Gram matrix G orthonormal. */
export function orthonormalisingRows(gram: readonly (readonly number[])[]): number[][] {
  const rows: number[][] = [];
  const product = (a: number[], b: number[]): number =>
    a.reduce((sum, ai, i) => sum + ai * b.reduce((inner, bj, j) => inner + gram[i][j] * bj, 0), 0);
  for (let k = 0; k < gram.length; k++) {
    const row: number[] = gram.map((_, i) => (i === k ? 1 : 0));
    for (const earlier of rows) {
      const share = earlier.reduce((sum, value, j) => sum + gram[k][j] * value, 0);
      for (let i = 0; i < k; i++) row[i] -= share * earlier[i];
    }
    const norm = Math.sqrt(product(row, row));
    rows.push(row.map((value) => value / norm));
  }
  return rows;
}

/**
 * An orthonormal basis of ℝⁿ whose first `rank` vectors span the given ones. A vector that adds less than
 * `tolerance` of its length to the span so far is taken to lie in it.
 */
export function completeBasis(
  vectors: readonly (readonly number[])[],
  n: number,
  tolerance: number,
): { basis: number[][]; rank: number } {
  const basis: number[][] = [];
  const offer = (vector: readonly number[], least: number): void => {
    let rest = [...vector];
    // Twice, since a small remainder is not yet orthogonal after once.
    for (const unit of [...basis, ...basis]) {
      const share = unit.reduce((sum, value, i) => sum + value * rest[i], 0);
      rest = rest.map((value, i) => value - share * unit[i]);
    }
    const length = Math.hypot(...rest);
    if (length > least * Math.hypot(...vector)) basis.push(rest.map((value) => value / length));
  };
  for (const vector of vectors) offer(vector, tolerance);
  const rank = basis.length;
  for (let k = 0; k < n; k++) {
    offer(
      Array.from({ length: n }, (_, i) => (i === k ? 1 : 0)),
      0.5 / Math.sqrt(n),
    );
  }
  return { basis, rank };
}
