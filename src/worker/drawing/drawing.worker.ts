import { expose, transfer } from 'comlink';
import type { Field } from '../../core/fem/field.ts';
import { type Raster, type RasterRequest, rastersOf } from './raster.ts';
import { samplesOf } from './samples.ts';
import type { Scalar } from './scalar.ts';
import { partsOf, type SurfaceData, type SurfaceParts, type SurfaceRequest, surfaceOf } from './surface.ts';

const drawing = {
  surface(request: SurfaceRequest): SurfaceData {
    const data = surfaceOf(request);
    return transfer(data, [
      data.positions.buffer,
      data.shading.buffer,
      data.edges.buffer,
      data.nodal.buffer,
      data.triangles.buffer,
    ]);
  },
  parts(fields: readonly Field[]): SurfaceParts {
    const parts = partsOf(fields);
    return transfer(
      parts,
      parts.jets.map(({ buffer }) => buffer),
    );
  },
  samples(scalars: readonly Scalar[], size: number): Float32Array[] {
    const samples = samplesOf(scalars, size);
    return transfer(
      samples,
      samples.map(({ buffer }) => buffer),
    );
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
