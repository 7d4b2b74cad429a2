import { applyPalette, GIFEncoder, quantize } from 'gifenc';

export interface Frame {
  image: { data: Uint8ClampedArray; width: number; height: number };
  /** When it was taken, in ms. */
  time: number;
}

/** A looping GIF of the given length in ms. All frames share one palette, so that colours do not flicker. */
export function encodeGif(frames: Frame[], length: number): Uint8Array<ArrayBuffer> {
  const stride = Math.ceil(frames.length / 4);
  const samples = frames.filter((_, k) => k % stride === 0).map(({ image }) => image.data);
  const pixels = new Uint8ClampedArray(samples.length * samples[0].length);
  for (const [k, data] of samples.entries()) pixels.set(data, k * data.length);
  const palette = quantize(pixels, 256);
  // A GIF counts in hundredths of a second.
  const starts = [...frames.map(({ time }) => time - frames[0].time), length].map((ms) => 10 * Math.round(ms / 10));
  const gif = GIFEncoder();
  for (const [k, { image }] of frames.entries()) {
    const options = { palette: k === 0 ? palette : undefined, delay: Math.max(20, starts[k + 1] - starts[k]) };
    gif.writeFrame(applyPalette(image.data, palette), image.width, image.height, options);
  }
  gif.finish();
  return gif.bytes();
}
