// Prints the lowest frequency parameter ω b² √(ρt/D) of clamped rectangles, with a link to each.
import { makeLink, runToEnd } from 'platelab';

for (const width of [1, 1.5, 2]) {
  const experiment = {
    version: 1,
    domain: { shape: 'rectangle', width, height: 1 },
    edges: 'clamped',
    problem: { kind: 'vibration', modes: 1 },
  };
  const { modes } = await runToEnd(experiment);
  console.log(width, Math.sqrt(modes[0].eigenvalue).toFixed(4), makeLink(experiment, 'https://example.org/platelab/'));
}
