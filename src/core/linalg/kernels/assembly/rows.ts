// y = A x for a matrix in compressed rows, on one vector and on four interleaved ones.
import { addPair } from './tile';

export function multiply1(rows: i32, start: usize, index: usize, values: usize, x: usize, y: usize): void {
  for (let at = index; rows > 0; rows--, start += 4, y += 8) {
    let sum: f64 = 0;
    for (const end = index + ((load<u32>(start, 4) as usize) << 2); at < end; at += 4, values += 8) {
      sum += load<f64>(values) * load<f64>(x + ((load<u32>(at) as usize) << 3));
    }
    store<f64>(y, sum);
  }
}

export function multiply4(rows: i32, start: usize, index: usize, values: usize, x: usize, y: usize): void {
  for (let at = index; rows > 0; rows--, start += 4, y += 32) {
    let first = f64x2.splat(0);
    let second = first;
    for (const end = index + ((load<u32>(start, 4) as usize) << 2); at < end; at += 4, values += 8) {
      const value = v128.load64_splat(values);
      const from = x + ((load<u32>(at) as usize) << 5);
      first = f64x2.add(first, f64x2.mul(value, v128.load(from)));
      second = f64x2.add(second, f64x2.mul(value, v128.load(from, 16)));
    }
    v128.store(y, first);
    v128.store(y, second, 16);
  }
}

/** y += (U + Uᵀ) x, where U is the rows `from` … `to` of the matrix. */
export function addHalfProduct4(
  from: usize,
  to: usize,
  start: usize,
  index: usize,
  values: usize,
  x: usize,
  y: usize,
): void {
  start += from << 2;
  values += (load<u32>(start) as usize) << 3;
  for (let at = index + ((load<u32>(start) as usize) << 2), own = from << 5; own < to << 5; start += 4, own += 32) {
    const ownFirst = v128.load(x + own);
    const ownSecond = v128.load(x + own, 16);
    let first = f64x2.splat(0);
    let second = first;
    for (const end = index + ((load<u32>(start, 4) as usize) << 2); at < end; at += 4, values += 8) {
      const value = v128.load64_splat(values);
      const other = (load<u32>(at) as usize) << 5;
      first = f64x2.add(first, f64x2.mul(value, v128.load(x + other)));
      second = f64x2.add(second, f64x2.mul(value, v128.load(x + other, 16)));
      addPair(y + other, f64x2.mul(value, ownFirst));
      addPair(y + other + 16, f64x2.mul(value, ownSecond));
    }
    addPair(y + own, first);
    addPair(y + own + 16, second);
  }
}
