import { expose, transfer } from 'comlink';
import { type Raster, type RasterRequest, rastersOf } from './raster.ts';
import { type SurfaceData, type SurfaceRequest, surfaceOf } from './surface.ts';

const drawing = {
  surface(request: SurfaceRequest): SurfaceData {
    const data = surfaceOf(request);
    return transfer(data, [data.positions.buffer, data.shading.buffer, data.edges.buffer, data.triangles.buffer]);
  },
  rasters(request: RasterRequest): Raster[] {
    const rasters = rastersOf(request);
    return transfer(
      rasters,
      rasters.map(({ rgba }) => rgba.buffer),
    );
  },
};

export type Drawing = typeof drawing;

expose(drawing);
