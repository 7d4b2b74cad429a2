/** How a surface is drawn. None of it needs new buffers. */
export interface Look {
  nodalLines: boolean;
  mesh: boolean;
  /** The factor on the height at a time in seconds. Without it the plate stands still, and is drawn only once. */
  motion?: (seconds: number) => number;
}
