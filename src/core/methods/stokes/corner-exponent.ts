type Complex = [re: number, im: number];

/** Newton's method on sin(zω) + z sin ω = 0, from a start in the upper half plane. */
function rootFrom([x, y]: Complex, ω: number): Complex | undefined {
  for (let step = 0; step < 60; step++) {
    const [s, c, sh, ch] = [Math.sin(ω * x), Math.cos(ω * x), Math.sinh(ω * y), Math.cosh(ω * y)];
    const [fx, fy] = [s * ch + x * Math.sin(ω), c * sh + y * Math.sin(ω)];
    const [dx, dy] = [ω * c * ch + Math.sin(ω), -ω * s * sh];
    const [ex, ey] = [(fx * dx + fy * dy) / (dx * dx + dy * dy), (fy * dx - fx * dy) / (dx * dx + dy * dy)];
    [x, y] = [x - ex, y - ey];
    if (Math.hypot(ex, ey) < 1e-13 * Math.hypot(x, y)) return [x, y];
  }
  return undefined;
}

/** α₀: at a clamped corner of interior angle ω the deflection behaves like r^(1 + α₀). It is the least real part of a root. */
export function clampedExponent(ω: number): number {
  const starts = [2.5, 3, 3.5, 4, 4.5].flatMap((x) => [0.01, 1, 2].map((y): Complex => [x / ω, y / ω]));
  return Math.min(...starts.flatMap((start) => rootFrom(start, ω)?.[0] ?? []).filter((re) => re > 0.5 - 1e-9));
}
