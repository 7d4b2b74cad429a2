/** The diverging map from −1 to 1, in sRGB. Blue against red stays apart for every common colour blindness. */
export const DIVERGING: readonly (readonly [number, number, number])[] = [
  [24, 58, 140],
  [40, 104, 198],
  [92, 158, 226],
  [172, 208, 238],
  [246, 242, 234],
  [252, 205, 158],
  [245, 148, 94],
  [220, 82, 56],
  [158, 28, 48],
];

export const NODAL_INK = [24, 28, 40] as const;

/** One channel of the colour of a value in [−1, 1]. */
export function divergingChannel(value: number, channel: number): number {
  const at = ((Math.min(1, Math.max(-1, value)) + 1) / 2) * (DIVERGING.length - 1);
  const below = Math.min(DIVERGING.length - 2, Math.floor(at));
  return DIVERGING[below][channel] + (at - below) * (DIVERGING[below + 1][channel] - DIVERGING[below][channel]);
}
