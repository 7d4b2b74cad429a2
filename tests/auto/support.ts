import { expect } from 'vitest';

export const [S, C, F, G] = ['simply-supported', 'clamped', 'free', 'sliding'];

export const vibration = (modes) => ({ kind: 'vibration', modes });

/** From x₀, y₀, x₁, y₁, … */
export const pairs = (...xy) => Array.from({ length: xy.length / 2 }, (_, i) => [xy[2 * i], xy[2 * i + 1]]);

export const polygon = (outer, holes = []) => ({ shape: 'polygon', outer, holes });

export const bending = ({ modes }) =>
  modes.filter(({ rigid }) => !rigid).map(({ eigenvalue, error }) => ({ value: eigenvalue, error }));

export const deflections = ({ probes }) =>
  probes.map(({ deflection, error }) => ({ value: deflection, error: error.deflection }));

/** No true error is above three times the reported one, beyond the relative accuracy of the known values. */
export function expectHonest(computed, known, accuracy = 1e-11) {
  expect(computed).toHaveLength(known.length);
  for (const [k, { value, error }] of computed.entries()) {
    const allowed = 3 * error + accuracy * Math.abs(known[k]);
    expect(Math.abs(value - known[k]), `entry ${k}: ${value} against ${known[k]}`).toBeLessThanOrEqual(allowed);
  }
}

/** Both the true and the reported errors are within the default tolerance, and the reported ones are honest. */
export function expectMet(computed, known, accuracy = 1e-11) {
  expectHonest(computed, known, accuracy);
  for (const [k, { value, error }] of computed.entries()) {
    expect(Math.max(error, Math.abs(value - known[k])), `entry ${k}`).toBeLessThanOrEqual(1e-6 * Math.abs(known[k]));
  }
}
