import { SolveError } from '../../errors.ts';
import { lazy } from '../../lazy.ts';
import { binary } from './binary.ts';
import type { Kernels } from './kernels.ts';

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

let lent: WeakRef<Workspace<'room'>> | undefined;
/** Writing to a page again costs far less than fetching a new one. More than this is not worth holding on to. */
const LENT_LENGTH = 2 ** 23;

/** `createWorkspace` for a step that ends before the next such begins. Its arrays hold what the last left in them. */
export function borrowWorkspace<Name extends string>(lengths: Record<Name, number>): Workspace<Name> {
  const length = carvedLength(lengths);
  if (length > LENT_LENGTH) return createWorkspace(lengths);
  const workspace = lent?.deref() ?? createWorkspace({ room: LENT_LENGTH });
  lent = new WeakRef(workspace);
  return { kernels: workspace.kernels, arrays: carve(workspace.arrays.room, lengths) };
}

/** The doubles that hold this many 32-bit integers. */
export function forIntegers(count: number): number {
  return Math.ceil(count / 2);
}

/** The same bytes as twice as many 32-bit integers. */
export function asIntegers(array: Float64Array): Int32Array {
  return new Int32Array(array.buffer, array.byteOffset, 2 * array.length);
}

export function addressesOf<Name extends string>(arrays: Record<Name, Float64Array>): Record<Name, number> {
  const addresses = Object.entries<Float64Array>(arrays).map(([name, { byteOffset }]) => [name, byteOffset]);
  return Object.fromEntries(addresses);
}
