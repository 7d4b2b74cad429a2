import type { Remote } from 'comlink';
import { InputError } from '../core/errors.ts';
import type { Files } from './files.worker.ts';
import { Thread } from './thread.ts';

/** Reads or writes a file on a worker of its own, since a large one takes seconds. */
export async function inFileWorker<Value>(request: (files: Remote<Files>) => Promise<Value>): Promise<Value> {
  const thread = new Thread<Files>(new Worker(new URL('./files.worker.ts', import.meta.url), { type: 'module' }));
  try {
    return await thread.call(request);
  } catch (error) {
    // Between threads an error keeps its name, but not its class.
    throw error instanceof Error && error.name === 'InputError' ? new InputError(error.message) : error;
  } finally {
    thread.end();
  }
}
