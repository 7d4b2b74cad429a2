import type { Remote } from 'comlink';
import { Thread } from '../thread.ts';
import type { Drawing } from './drawing.worker.ts';
import type { Raster, RasterRequest } from './raster.ts';
import type { SurfaceData, SurfaceRequest } from './surface.ts';

/** A drawing worker of its own, started when first needed and again after a crash. */
function lane(): <Value>(request: (remote: Remote<Drawing>) => Promise<Value>) => Promise<Value> {
  let thread: Thread<Drawing> | undefined;
  return (request) => {
    if (!thread?.alive) {
      thread = new Thread(new Worker(new URL('./drawing.worker.ts', import.meta.url), { type: 'module' }));
    }
    return thread.call(request);
  };
}

// Two lanes, so that thumbnails never hold up the plate.
const [surfaces, rasters] = [lane(), lane()];

export const drawSurface = (request: SurfaceRequest): Promise<SurfaceData> =>
  surfaces((drawing) => drawing.surface(request));

export const drawRasters = (request: RasterRequest): Promise<Raster[]> =>
  rasters((drawing) => drawing.rasters(request));
