import { SolveError } from '../../errors.ts';
import { lazy } from '../../lazy.ts';
import { binary } from './binary.ts';

/** The exports of `assembly/`, where each is described. Arrays are passed as byte addresses. */
export interface Kernels {
  findSpans(
    size: number,
    heights: number,
    groups: number,
    start: number,
    members: number,
    areRows: boolean,
    spans: number,
  ): void;
  cutPiece(
    nodes: number,
    count: number,
    spans: number,
    sets: number,
    size: number,
    spare: number,
    counts: number,
  ): number;
  subtractProduct(tile: number, a: number, b: number, columns: number): void;
  chainMembers(groups: number, start: number, members: number, position: number, heads: number, links: number): void;
  fillHalf(
    size: number,
    start: number,
    members: number,
    heads: number,
    links: number,
    entryOf: number,
    pairStart: number,
    pairEntries: number,
    rowStart: number,
    columnIndex: number,
  ): void;
  beginElimination(
    table: number,
    stacks: number,
    scratch: number,
    inverses: number,
    places: number,
    targets: number,
  ): void;
  eliminateFronts(
    from: number,
    to: number,
    panel: number,
    keep: boolean,
    start: number,
    index: number,
    values: number,
    shifting: number,
    by: number,
  ): number;
  forward1(table: number, count: number, panel: number, inverses: number, x: number): void;
  forward4(table: number, count: number, panel: number, inverses: number, x: number): void;
  backward1(table: number, count: number, end: number, x: number): void;
  backward4(table: number, count: number, end: number, x: number): void;
  blockProducts(basis: number, count: number, rows: number, block: number, tiles: number): void;
  subtractBlocks(basis: number, count: number, rows: number, block: number, tiles: number): void;
  combineBlocks(basis: number, count: number, rows: number, kept: number, tiles: number, scratch: number): void;
  scaleRows(block: number, factors: number, rows: number): void;
  multiply1(rows: number, start: number, index: number, values: number, x: number, y: number): void;
  multiply4(rows: number, start: number, index: number, values: number, x: number, y: number): void;
  addHalfProduct4(from: number, to: number, start: number, index: number, values: number, x: number, y: number): void;
  rotate(x: number, y: number, c: number, s: number, length: number): void;
  dotProduct(a: number, b: number, length: number): number;
  scaleAndAdd(y: number, β: number, x: number, α: number, length: number): void;
  applyStencil(
    out: number,
    b: number,
    x: number,
    patches: number,
    count: number,
    n: number,
    rim: number,
    β: number,
    κ: number,
    μ: number,
    ω: number,
  ): void;
  joinRims(out: number, x: number, count: number, start: number, copies: number, inverses: number, ω: number): void;
  addProlonged(fine: number, coarse: number, count: number, n: number): void;
  restrictLoad(coarse: number, fine: number, count: number, n: number): void;
}

export interface Workspace<Name extends string> {
  kernels: Kernels;
  /** Zero at first. An array's `byteOffset` is its address for the kernels. */
  arrays: Record<Name, Float64Array>;
}

const PAGE = 65_536;
export const MOST_BYTES = 2 ** 32 - PAGE;
/** In doubles. */
const CACHE_LINE = 8;

const compiled = lazy(() => new WebAssembly.Module(Uint8Array.from(atob(binary), (letter) => letter.charCodeAt(0))));

const inWholeLines = (length: number): number => Math.ceil(length / CACHE_LINE) * CACHE_LINE;

/** The room that `carve` needs. */
export function carvedLength(lengths: Record<string, number>): number {
  return Object.values(lengths).reduce((sum, length) => sum + inWholeLines(length), 0);
}

/** Arrays of the given lengths, one after another within a larger one. */
export function carve<Name extends string>(
  room: Float64Array,
  lengths: Record<Name, number>,
): Record<Name, Float64Array> {
  let next = 0;
  const arrays = Object.entries<number>(lengths).map(([name, length]) => {
    const first = next;
    next += inWholeLines(length);
    return [name, room.subarray(first, first + length)];
  });
  return Object.fromEntries(arrays);
}

/**
 * Arrays of the given lengths, in a WebAssembly memory of their own. Such a memory cannot shrink, but the garbage
 * collector frees it whole; so nothing is ever released by hand, and the 4 GB limit holds for each workspace alone.
 */
export function createWorkspace<Name extends string>(lengths: Record<Name, number>): Workspace<Name> {
  const bytes = 8 * carvedLength(lengths);
  if (bytes > MOST_BYTES) {
    const gigabytes = (bytes / 2 ** 30).toFixed(1);
    throw new SolveError(`This needs ${gigabytes} GB in one piece, and WebAssembly allows 4. Use a coarser mesh.`);
  }
  const pages = Math.max(1, Math.ceil(bytes / PAGE));
  const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
  const { exports } = new WebAssembly.Instance(compiled(), { env: { memory } });
  return { kernels: exports as unknown as Kernels, arrays: carve(new Float64Array(memory.buffer), lengths) };
}

/** The same bytes as twice as many 32-bit integers. */
export function asIntegers(array: Float64Array): Int32Array {
  return new Int32Array(array.buffer, array.byteOffset, 2 * array.length);
}

export function addressesOf<Name extends string>(arrays: Record<Name, Float64Array>): Record<Name, number> {
  const addresses = Object.entries<Float64Array>(arrays).map(([name, { byteOffset }]) => [name, byteOffset]);
  return Object.fromEntries(addresses);
}
