// Prints the table of docs/accuracy.md: npx tsx bench/accuracy.ts
import { type ClassicalPlate, classicalPlates, computedValues } from '../src/catalog/classical-plates.ts';
import { runToEnd } from '../src/experiment/run.ts';

const RUNS = 3;

function processorSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

async function medianSeconds({ experiment }: ClassicalPlate): Promise<number> {
  const times: number[] = [];
  for (let run = 0; run < RUNS; run++) {
    const start = processorSeconds();
    await runToEnd(experiment);
    times.push(processorSeconds() - start);
  }
  return times.sort((a, b) => a - b)[RUNS >> 1];
}

async function row(plate: ClassicalPlate): Promise<string[]> {
  const solution = await runToEnd(plate.experiment);
  const errors = computedValues(plate, solution).flatMap(({ value, error = Number.NaN }, k) => {
    const known = plate.values[k];
    return known === 0 ? [] : [{ real: Math.abs(value / known - 1), reported: error / known }];
  });
  const largest = (of: (each: (typeof errors)[number]) => number): string => {
    const groups = plate.quantity === 'centre' ? errors.map((each) => [each]) : [errors];
    return groups.map((group) => Math.max(...group.map(of)).toExponential(0)).join(', ');
  };
  const ratio = Math.max(...errors.map(({ real, reported }) => Math.max(0, real - plate.accuracy) / reported));
  return [
    plate.title,
    String(solution.unknowns),
    largest(({ real }) => real),
    largest(({ reported }) => reported),
    ratio.toFixed(2),
    (await medianSeconds(plate)).toFixed(2),
  ];
}

const print = (cells: string[]): void => console.log(`| ${cells.join(' | ')} |`);

print(['Plate', 'Unknowns', 'True error', 'Reported', 'Worst ratio', 'Seconds']);
print(['---', '--:', '--:', '--:', '--:', '--:']);
for (const plate of classicalPlates) print(await row(plate));
