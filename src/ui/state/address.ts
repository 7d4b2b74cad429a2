import { makeLink } from '../../experiment/link.ts';
import { wholeExperiment } from './store.ts';

/** Safari refuses more than a hundred changes of the address in thirty seconds. */
const PAUSE_MS = 350;

let timer: ReturnType<typeof setTimeout> | undefined;
let lastWrite = -Infinity;

/** The link to what is on the screen now, even where the address bar lags behind a drag. */
export function currentLink(): string {
  return makeLink(wholeExperiment(), location.href);
}

export function dropPendingAddress(): void {
  clearTimeout(timer);
  timer = undefined;
}

function write(method: 'pushState' | 'replaceState'): void {
  dropPendingAddress();
  const link = currentLink();
  if (link === location.href) return;
  try {
    history[method](null, '', link);
    if (method === 'replaceState') lastWrite = performance.now();
  } catch {
    timer = setTimeout(() => write(method), 10 * PAUSE_MS);
  }
}

/** Completes the present entry of the history. */
export function flushAddress(): void {
  if (timer !== undefined) write('replaceState');
}

export function pushAddress(): void {
  write('pushState');
}

export function replaceAddress(): void {
  const wait = lastWrite + PAUSE_MS - performance.now();
  if (wait <= 0) write('replaceState');
  else timer ??= setTimeout(() => write('replaceState'), wait);
}
