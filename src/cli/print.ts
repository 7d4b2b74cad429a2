import { cellText, type Table } from '../io/tables.ts';

/** Figures are set flush right and words flush left. */
export function tableText({ title, columns, rows }: Table): string {
  const lines = [columns, ...rows.map((row) => row.map(cellText))];
  const aligned = columns.map((_, k) => {
    const width = Math.max(...lines.map((line) => line[k].length));
    const isNumeric = rows.some((row) => typeof row[k] === 'object');
    return lines.map((line) => (isNumeric ? line[k].padStart(width) : line[k].padEnd(width)));
  });
  return [title, ...lines.map((_, i) => `  ${aligned.map((column) => column[i]).join('  ')}`.trimEnd())].join('\n');
}

/** One line that each message overwrites, shown only on a terminal. */
export function showProgress(message: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\u001b[K${message}`);
}
