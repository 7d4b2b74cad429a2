// A strip is four rows of a matrix, stored column after column: 32 bytes a column. A tile is a strip of four columns.
// A block of four vectors, interleaved, has the same layout, so these kernels serve the eigensolver too.

export function addPair(at: usize, pair: v128): void {
  v128.store(at, f64x2.add(v128.load(at), pair));
}

function subtractFrom(column: usize, upper: v128, lower: v128): void {
  v128.store(column, f64x2.sub(v128.load(column), upper));
  v128.store(column, f64x2.sub(v128.load(column, 16), lower), 16);
}

function storeNegated(column: usize, upper: v128, lower: v128): void {
  v128.store(column, f64x2.neg(upper));
  v128.store(column, f64x2.neg(lower), 16);
}

/** −A Bᵀ for two strips of `columns` columns. It replaces the four columns at t0 … t3, or is added to them. */
export function negativeProduct(
  t0: usize,
  t1: usize,
  t2: usize,
  t3: usize,
  a: usize,
  b: usize,
  columns: i32,
  replaces: bool,
): void {
  let c00 = f64x2.splat(0);
  let c01 = c00;
  let c10 = c00;
  let c11 = c00;
  let c20 = c00;
  let c21 = c00;
  let c30 = c00;
  let c31 = c00;
  const end = a + ((columns as usize) << 5);
  while (a !== end) {
    const upper = v128.load(a);
    const lower = v128.load(a, 16);
    let factor = v128.load64_splat(b);
    c00 = f64x2.add(c00, f64x2.mul(upper, factor));
    c01 = f64x2.add(c01, f64x2.mul(lower, factor));
    factor = v128.load64_splat(b, 8);
    c10 = f64x2.add(c10, f64x2.mul(upper, factor));
    c11 = f64x2.add(c11, f64x2.mul(lower, factor));
    factor = v128.load64_splat(b, 16);
    c20 = f64x2.add(c20, f64x2.mul(upper, factor));
    c21 = f64x2.add(c21, f64x2.mul(lower, factor));
    factor = v128.load64_splat(b, 24);
    c30 = f64x2.add(c30, f64x2.mul(upper, factor));
    c31 = f64x2.add(c31, f64x2.mul(lower, factor));
    a += 32;
    b += 32;
  }
  if (replaces) {
    storeNegated(t0, c00, c01);
    storeNegated(t1, c10, c11);
    storeNegated(t2, c20, c21);
    storeNegated(t3, c30, c31);
  } else {
    subtractFrom(t0, c00, c01);
    subtractFrom(t1, c10, c11);
    subtractFrom(t2, c20, c21);
    subtractFrom(t3, c30, c31);
  }
}

/** tile −= A Bᵀ */
export function subtractProduct(tile: usize, a: usize, b: usize, columns: i32): void {
  inline.always(negativeProduct(tile, tile + 32, tile + 64, tile + 96, a, b, columns, false));
}

/**
 * target −= [r0 r1 r2 r3] · A, where target and A are strips of `columns` columns and each r is one such column.
 * `step` is ±32, from the column that both point at: memory is fetched ahead only while it is read in one direction.
 */
export function subtractMixture(
  target: usize,
  a: usize,
  columns: i32,
  step: i32,
  r0: usize,
  r1: usize,
  r2: usize,
  r3: usize,
): void {
  const u0 = v128.load(r0);
  const l0 = v128.load(r0, 16);
  const u1 = v128.load(r1);
  const l1 = v128.load(r1, 16);
  const u2 = v128.load(r2);
  const l2 = v128.load(r2, 16);
  const u3 = v128.load(r3);
  const l3 = v128.load(r3, 16);
  const end = a + columns * step;
  while (a !== end) {
    let factor = v128.load64_splat(a);
    let upper = f64x2.mul(u0, factor);
    let lower = f64x2.mul(l0, factor);
    factor = v128.load64_splat(a, 8);
    upper = f64x2.add(upper, f64x2.mul(u1, factor));
    lower = f64x2.add(lower, f64x2.mul(l1, factor));
    factor = v128.load64_splat(a, 16);
    upper = f64x2.add(upper, f64x2.mul(u2, factor));
    lower = f64x2.add(lower, f64x2.mul(l2, factor));
    factor = v128.load64_splat(a, 24);
    subtractFrom(target, f64x2.add(upper, f64x2.mul(u3, factor)), f64x2.add(lower, f64x2.mul(l3, factor)));
    a += step;
    target += step;
  }
}

/** value − other · the number at `factorAt` */
export function less(value: v128, other: v128, factorAt: usize): v128 {
  return f64x2.sub(value, f64x2.mul(other, v128.load64_splat(factorAt)));
}

/** target −= factor · source, for single columns. */
export function subtractColumn(target: usize, source: usize, factor: f64): void {
  const both = f64x2.splat(factor);
  subtractFrom(target, f64x2.mul(v128.load(source), both), f64x2.mul(v128.load(source, 16), both));
}

/** target = factor · source, for single columns. */
export function scaleColumn(target: usize, source: usize, factor: f64): void {
  const both = f64x2.splat(factor);
  v128.store(target, f64x2.mul(v128.load(source), both));
  v128.store(target, f64x2.mul(v128.load(source, 16), both), 16);
}

/** Where strip p of a lower triangle starts: strip q has q + 1 tiles. */
export function triangleOffset(p: i32): usize {
  return ((p as usize) * ((p + 1) as usize)) << 6;
}

/** Where strip p of a panel starts: a triangle of ⌈pivots / 4⌉ strips, then strips of `pivots` columns. */
export function panelOffset(p: i32, pivots: i32): usize {
  const head = (pivots + 3) >> 2;
  return p <= head ? triangleOffset(p) : triangleOffset(head) + ((((p - head) * pivots) as usize) << 5);
}
