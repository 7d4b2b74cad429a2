import { expose, transfer } from 'comlink';
import { type Shell, type ShellRequest, type SliceRequest, shellOf, sliceAt } from './body.ts';
import type { Triangles } from './faces.ts';

const bodies = {
  shell(request: ShellRequest): Shell {
    const shell = shellOf(request);
    return transfer(shell, [shell.walls.buffer, shell.isosurfaces.buffer]);
  },
  slice(request: SliceRequest): Triangles {
    const slice = sliceAt(request);
    return transfer(slice, [slice.buffer]);
  },
};

export type Bodies = typeof bodies;

expose(bodies);
