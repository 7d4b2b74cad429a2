export interface Settings {
  /** The script that starts Platelab's command line. */
  cli: string;
  runs: number;
  /** A folder for files that are removed at the end. */
  scratch: string;
}

export interface Report {
  columns: string[];
  rows: string[][];
  /** Sentences below the table. */
  notes?: string[];
}

/** One table of the benchmark. A wrong result throws; a slow one is only marked. */
export interface Part {
  name: string;
  /** Whether it is so long that it runs only when named, and once. */
  onRequest?: boolean;
  measure(settings: Settings): Report | Promise<Report>;
}

export function markdown({ columns, rows, notes = [] }: Report): string {
  const line = (cells: string[]): string => `| ${cells.join(' | ')} |`;
  return [[columns, columns.map(() => '---'), ...rows].map(line).join('\n'), ...notes].join('\n\n');
}

export const seconds = (value: number): string => `${value.toFixed(2)} s`;
export const megabytes = (bytes: number): string => `${Math.round(bytes / 1e6).toLocaleString('en')} MB`;
export const count = (value: number): string => value.toLocaleString('en');

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function verdict(value: number, bar: number, aim: number): string {
  return value >= aim ? 'aim met' : value >= bar ? 'bar met' : 'bar missed';
}

export function checkEqual(
  what: string,
  actual: readonly number[],
  expected: readonly number[],
  tolerance: number,
): void {
  const isClose = (value: number, k: number): boolean => Math.abs(actual[k] / value - 1) <= tolerance;
  if (actual.length !== expected.length || !expected.every(isClose)) {
    throw new Error(`${what}: the eigenvalues ${actual.join(', ')} are not ${expected.join(', ')}.`);
  }
}
