/**
 * Triangles ("patches") that are each cut into n² equal ones, with linear elements. A node on the rim of several
 * patches has a copy in each. All copies of a solution are equal; the copies of a load add up to it.
 */
export interface Lattice {
  /** For each patch, the cotangents of its angles at the vertices 2, 1 and 0, and its area. */
  patches: Float64Array;
  /** n, a power of two. */
  divisions: number;
  /** The unknown at each node, or −1 where it is held at zero. */
  unknownAt: Int32Array;
}

export const PATCH = 4;

export function nodesPerPatch(n: number): number {
  return ((n + 1) * (n + 2)) / 2;
}

/** The node i steps from a patch's vertex 0 towards its vertex 1, and j towards its vertex 2. */
export function nodeIndex(n: number, i: number, j: number): number {
  return j * (n + 1) - (j * (j - 1)) / 2 + i;
}

/** In doubles; see `kernels/assembly/lattice.ts`. */
export const RIM_ENTRY = 8;

const STEPS = [
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
  [1, -1],
  [-1, 1],
];

/** The k-th of a patch's 3n rim nodes. */
function rimNode(n: number, k: number): [i: number, j: number] {
  return k < n ? [k, 0] : k < 2 * n ? [2 * n - k, k - n] : [0, 3 * n - k];
}

/** Writes the table of a patch's rim. An edge along the rim has only one of its two triangles in the patch. */
export function writeRim(n: number, table: Float64Array, indices: Int32Array): void {
  for (let k = 0; k < 3 * n; k++) {
    const [i, j] = rimNode(n, k);
    const at = RIM_ENTRY * k;
    const shares = [j === 0 ? 0.5 : 1, i === 0 ? 0.5 : 1, i + j === n ? 0.5 : 1];
    indices[2 * at] = nodeIndex(n, i, j);
    table.set(shares, at + 4);
    for (let step = 0; step < STEPS.length; step++) {
      const a = i + STEPS[step][0];
      const b = j + STEPS[step][1];
      const exists = a >= 0 && b >= 0 && a + b <= n;
      indices[2 * at + 1 + step] = exists ? nodeIndex(n, a, b) : indices[2 * at];
      if (exists) table[at + 7] += shares[step >> 1] / 6;
    }
  }
}

/** The copies of one node on the rims, and 1 / diag K there; 0 where the node is held. */
export interface Joint {
  copies: number[];
  inverse: number;
}

/** The joints of the lattice with n divisions, which is this one or a coarser one. */
export function jointsOf({ patches, divisions, unknownAt }: Lattice, n: number): Joint[] {
  const byUnknown = new Map<number, { copies: number[]; diagonal: number }>();
  const stride = divisions / n;
  for (let patch = 0; PATCH * patch < patches.length; patch++) {
    const weights = patches.subarray(PATCH * patch, PATCH * patch + 3);
    const whole = weights[0] + weights[1] + weights[2];
    for (let k = 0; k < 3 * n; k++) {
      const [i, j] = rimNode(n, k);
      const unknown = unknownAt[patch * nodesPerPatch(divisions) + nodeIndex(divisions, stride * i, stride * j)];
      const joint = byUnknown.get(unknown) ?? { copies: [], diagonal: 0 };
      byUnknown.set(unknown, joint);
      joint.copies.push(patch * nodesPerPatch(n) + nodeIndex(n, i, j));
      joint.diagonal += k % n === 0 ? (whole - weights[2 - k / n]) / 2 : whole;
    }
  }
  return Array.from(byUnknown, ([unknown, { copies, diagonal }]) => ({
    copies,
    inverse: unknown < 0 ? 0 : 1 / diagonal,
  }));
}

/** The eigenvalues of K / diag K that a smoother must damp: from the smoothest that the next level misses, upwards. */
export function roughRange(patches: Float64Array): { lowest: number; highest: number } {
  let lowest = Infinity;
  let highest = 0;
  for (let at = 0; at < patches.length; at += PATCH) {
    const cotangents = [...patches.subarray(at, at + 3)];
    const whole = cotangents[0] + cotangents[1] + cotangents[2];
    // Scaled to a unit diagonal, a triangle's matrix has two eigenvalues with the sum 3 and the product Σ sin².
    const product = cotangents.reduce((sum, cotangent) => sum + 1 / (1 + cotangent ** 2), 0);
    highest = Math.max(highest, 1.5 + Math.sqrt(Math.max(0, 2.25 - product)));
    lowest = Math.min(lowest, 1 - Math.max(...cotangents) / whole);
  }
  return { lowest, highest };
}
