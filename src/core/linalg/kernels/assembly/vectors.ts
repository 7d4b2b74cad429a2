// Single vectors of any length.

/** For a length that is a multiple of four. A short one is cleared sooner than `memory.fill` is called. */
export function clear(vector: usize, length: i32): void {
  for (const end = vector + ((length as usize) << 3); vector < end; vector += 32) {
    v128.store(vector, f64x2.splat(0));
    v128.store(vector, f64x2.splat(0), 16);
  }
}

export function dotProduct(a: usize, b: usize, length: i32): f64 {
  const end = (length as usize) << 3;
  let first = f64x2.splat(0);
  let second = first;
  let at: usize = 0;
  for (; at + 32 <= end; at += 32) {
    first = f64x2.add(first, f64x2.mul(v128.load(a + at), v128.load(b + at)));
    second = f64x2.add(second, f64x2.mul(v128.load(a + at, 16), v128.load(b + at, 16)));
  }
  const both = f64x2.add(first, second);
  let sum = f64x2.extract_lane(both, 0) + f64x2.extract_lane(both, 1);
  for (; at < end; at += 8) sum += load<f64>(a + at) * load<f64>(b + at);
  return sum;
}

/** y = β y + α x */
export function scaleAndAdd(y: usize, β: f64, x: usize, α: f64, length: i32): void {
  const end = (length as usize) << 3;
  const αs = f64x2.splat(α);
  const βs = f64x2.splat(β);
  let at: usize = 0;
  for (; at + 32 <= end; at += 32) {
    v128.store(y + at, f64x2.add(f64x2.mul(βs, v128.load(y + at)), f64x2.mul(αs, v128.load(x + at))));
    v128.store(y + at, f64x2.add(f64x2.mul(βs, v128.load(y + at, 16)), f64x2.mul(αs, v128.load(x + at, 16))), 16);
  }
  for (; at < end; at += 8) store<f64>(y + at, β * load<f64>(y + at) + α * load<f64>(x + at));
}
