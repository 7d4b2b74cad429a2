import { Thread } from '../thread.ts';
import type { Shell, ShellRequest, SliceRequest } from './body.ts';
import type { Bodies } from './body.worker.ts';
import type { Triangles } from './faces.ts';

let thread: Thread<Bodies> | undefined;

function started(): Thread<Bodies> {
  if (!thread?.alive) thread = new Thread(new Worker(new URL('./body.worker.ts', import.meta.url), { type: 'module' }));
  return thread;
}

export const drawShell = (request: ShellRequest): Promise<Shell> => started().call((bodies) => bodies.shell(request));

export const drawSlice = (request: SliceRequest): Promise<Triangles> =>
  started().call((bodies) => bodies.slice(request));
