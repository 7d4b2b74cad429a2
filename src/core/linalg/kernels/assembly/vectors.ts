// Vectors of any length.
import { scaleColumn } from './tile';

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

/** (x, y) becomes (c x + s y, c y − s x). */
export function rotate(x: usize, y: usize, c: f64, s: f64, length: i32): void {
  const end = (length as usize) << 3;
  const cs = f64x2.splat(c);
  const ss = f64x2.splat(s);
  let at: usize = 0;
  for (; at + 16 <= end; at += 16) {
    const upper = v128.load(x + at);
    const lower = v128.load(y + at);
    v128.store(x + at, f64x2.add(f64x2.mul(cs, upper), f64x2.mul(ss, lower)));
    v128.store(y + at, f64x2.sub(f64x2.mul(cs, lower), f64x2.mul(ss, upper)));
  }
  if (at === end) return;
  const upper = load<f64>(x + at);
  store<f64>(x + at, c * upper + s * load<f64>(y + at));
  store<f64>(y + at, c * load<f64>(y + at) - s * upper);
}

/** Multiplies each row of a block of four by its own factor. */
export function scaleRows(block: usize, factors: usize, rows: i32): void {
  for (const end = factors + ((rows as usize) << 3); factors < end; factors += 8, block += 32) {
    scaleColumn(block, block, load<f64>(factors));
  }
}
