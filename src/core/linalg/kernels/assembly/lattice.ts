// Linear elements on triangles ("patches") that are each cut into n² equal ones. A vector holds the patches one after
// another, and each patch its nodes (i, j) with i + j ≤ n, row by row. Inside a patch one stencil serves every node.
// A patch is four doubles: the stiffness of an inner edge along (1, 0), (0, 1) and (1, −1), and its area.

/** A node on a patch's rim: its index, its six neighbours' (its own where there is none), and each direction's share. */
const RIM_BYTES: usize = 64;

function nodeAt(vector: usize, indexAt: usize): usize {
  return vector + ((load<u32>(indexAt) as usize) << 3);
}

function patchBytes(n: i32): usize {
  return ((n + 1) as usize) * ((n + 2) as usize) * 4;
}

/** Inside one patch, out = own · x + β b + Σ w · (the second difference of x along its direction). */
function sweepInside(out: usize, b: usize, x: usize, n: i32, own: f64, β: f64, w0: f64, w1: f64, w2: f64): void {
  const owns = f64x2.splat(own);
  const βs = f64x2.splat(β);
  const w0s = f64x2.splat(w0);
  const w1s = f64x2.splat(w1);
  const w2s = f64x2.splat(w2);
  // A row of odd length spills onto the rim, which is written afterwards.
  for (let row = ((n + 1) as usize) << 3, length = (n as usize) << 3; length > 16; row += length, length -= 8) {
    const left = x - 8;
    const below = x - length - 8;
    const above = x + length - 8;
    for (let at = row + 8, end = row + length - 8; at < end; at += 16) {
      const centre = v128.load(left + at, 8);
      const twice = f64x2.add(centre, centre);
      const d0 = f64x2.sub(twice, f64x2.add(v128.load(left + at), v128.load(left + at, 16)));
      const d1 = f64x2.sub(twice, f64x2.add(v128.load(below + at), v128.load(above + at, 8)));
      const d2 = f64x2.sub(twice, f64x2.add(v128.load(below + at, 8), v128.load(above + at)));
      const change = f64x2.add(
        f64x2.add(f64x2.mul(w0s, d0), f64x2.mul(w1s, d1)),
        f64x2.add(f64x2.mul(w2s, d2), f64x2.mul(βs, v128.load(b + at))),
      );
      v128.store(out + at, f64x2.add(f64x2.mul(owns, centre), change));
    }
  }
}

function difference(x: usize, centre: f64, pair: usize): f64 {
  return centre - load<f64>(nodeAt(x, pair)) + (centre - load<f64>(nodeAt(x, pair + 4)));
}

/** The same on its rim, with this patch's share of each edge and of the node's own term. */
function sweepRim(
  out: usize,
  b: usize,
  x: usize,
  n: i32,
  rim: usize,
  own: f64,
  β: f64,
  w0: f64,
  w1: f64,
  w2: f64,
): void {
  for (let k = 0; k < 3 * n; k++, rim += RIM_BYTES) {
    const centre = load<f64>(nodeAt(x, rim));
    const sum =
      w0 * load<f64>(rim, 32) * difference(x, centre, rim + 4) +
      w1 * load<f64>(rim, 40) * difference(x, centre, rim + 12) +
      w2 * load<f64>(rim, 48) * difference(x, centre, rim + 20);
    store<f64>(nodeAt(out, rim), sum + own * load<f64>(rim, 56) * centre + β * load<f64>(nodeAt(b, rim)));
  }
}

/**
 * out = β b + (κ K + μ M) x, each patch adding only its own part on its rim. With ω > 0 the nodes inside the patches
 * get the Jacobi step x + ω out / diag K instead. `out` is neither `b` nor `x`.
 */
export function applyStencil(
  out: usize,
  b: usize,
  x: usize,
  patches: usize,
  count: i32,
  n: i32,
  rim: usize,
  β: f64,
  κ: f64,
  μ: f64,
  ω: f64,
): void {
  for (let at: usize = 0; count > 0; count--, patches += 32, at += patchBytes(n)) {
    // An inner edge adds m (xᵢ + xⱼ) to row i of M x.
    const m = (μ * load<f64>(patches, 24)) / (6 * (n as f64) * (n as f64));
    const w0 = κ * load<f64>(patches) - m;
    const w1 = κ * load<f64>(patches, 8) - m;
    const w2 = κ * load<f64>(patches, 16) - m;
    const s = ω > 0 ? ω / (2 * (load<f64>(patches) + load<f64>(patches, 8) + load<f64>(patches, 16))) : 1;
    sweepInside(out + at, b + at, x + at, n, ω > 0 ? 1 : 12 * m, s * β, s * w0, s * w1, s * w2);
    sweepRim(out + at, b + at, x + at, n, rim, 12 * m, β, w0, w1, w2);
  }
}

/** Completes a Jacobi step on the rims: all copies of a node get x + ω (the sum of their parts in `out`) / diag K. */
export function joinRims(out: usize, x: usize, count: i32, start: usize, copies: usize, inverses: usize, ω: f64): void {
  for (; count > 0; count--, start += 4, inverses += 8) {
    const first = nodeCopies(copies, start);
    const end = nodeCopies(copies, start + 4);
    let sum: f64 = 0;
    for (let at = first; at < end; at += 4) sum += load<f64>(nodeAt(out, at));
    const value = load<f64>(nodeAt(x, first)) + ω * load<f64>(inverses) * sum;
    for (let at = first; at < end; at += 4) store<f64>(nodeAt(out, at), value);
  }
}

function nodeCopies(copies: usize, start: usize): usize {
  return copies + ((load<u32>(start) as usize) << 2);
}

function addMean(at: usize, a: v128, b: v128): void {
  v128.store(at, f64x2.add(v128.load(at), f64x2.mul(f64x2.add(a, b), f64x2.splat(0.5))));
}

/** Adds to `fine`, of 2n divisions, the linear interpolant of `coarse`, of n. */
export function addProlonged(fine: usize, coarse: usize, count: i32, n: i32): void {
  for (; count > 0; count--) {
    for (let cells = n as usize; ; cells--) {
      const odd = (cells << 4) + 8;
      const above = (cells << 3) + 8;
      for (const end = coarse + (cells << 3); coarse < end; coarse += 8, fine += 16) {
        const pair = v128.load(coarse);
        addMean(fine, pair, v128.load64_splat(coarse));
        addMean(fine + odd, pair, v128.load64_splat(coarse + above));
      }
      store<f64>(fine, load<f64>(fine) + load<f64>(coarse));
      coarse += 8;
      fine += odd;
      if (cells === 0) break;
    }
  }
}

/** `coarse` becomes the transpose of that interpolation, applied to `fine`. */
export function restrictLoad(coarse: usize, fine: usize, count: i32, n: i32): void {
  for (; count > 0; count--) {
    memory.fill(coarse, 0, ((n + 1) as usize) << 3);
    for (let cells = n as usize; ; cells--) {
      const odd = (cells << 4) + 8;
      const above = (cells << 3) + 8;
      let carried: f64 = 0;
      for (const end = coarse + (cells << 3); coarse < end; coarse += 8, fine += 16) {
        const along = load<f64>(fine, 8);
        const up = load<f64>(fine + odd);
        const across = load<f64>(fine + odd, 8);
        store<f64>(coarse, load<f64>(coarse) + load<f64>(fine) + 0.5 * (along + up) + carried);
        store<f64>(coarse + above, 0.5 * (up + across));
        carried = 0.5 * (along + across);
      }
      store<f64>(coarse, load<f64>(coarse) + load<f64>(fine) + carried);
      coarse += 8;
      fine += odd;
      if (cells === 0) break;
    }
  }
}
