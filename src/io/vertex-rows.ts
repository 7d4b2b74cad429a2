import { InputError } from '../core/errors.ts';
import type { Point } from '../core/mesh/outline.ts';
import { quoted } from '../core/wording.ts';

/** A vertex, with the label of its loop if the list has such a column; or what stands between vertices. */
export type Row = { point: Point; loop?: string } | 'blank' | 'hole';

const NUMBER = /^[-+]?(\d+([.,]\d*)?|[.,]\d+)(e[-+]?\d+)?$/i;
const isNumber = (cell: string): boolean => NUMBER.test(cell);
const startsAsNumber = (cell: string): boolean => /^[-+]?[.,]?\d/.test(cell);

/** Pairs in brackets, as programs and textbooks print them, get a line each; a list of lists starts its next with a hole. */
function unbracketed(text: string): string {
  if (!/[([{]\s*[-+]?[.,]?\d[^()[\]{}\n,; ]*[,;\s]/.test(text)) return text;
  return text
    .replace(/[([{]([^()[\]{}]*)[)\]}][,;]?/g, (_, pair: string) => `\0${pair.replace(/\s+/g, ' ')}\0`)
    .replace(/[)\]}][,;\s]*[([{]/g, '\0hole\0')
    .replace(/[()[\]{}]/g, '')
    .replace(/\s*\0[\s\0]*/g, '\n');
}

/** What separates the cells, judged by the lines that start with or hold two numbers. */
function separatorOf(lines: string[]): RegExp {
  const data = lines.map((line) => line.trim()).filter((line) => /\d\D+\d/.test(line));
  const isUsual = (pattern: RegExp): boolean => 2 * data.filter((line) => pattern.test(line)).length > data.length;
  if (isUsual(/;./)) return /;/;
  if (isUsual(/\|/)) return /\|/;
  if (isUsual(/[^,\s]\t/)) return /\t/;
  return isUsual(/\d\.?"? +"?[-+]?[.,]?\d/) && !isUsual(/, /) ? /\s+/ : /,/;
}

/** Without quotes, and without the empty cells at the end. */
function cellsOf(line: string, separator: RegExp): string[] {
  const hidden: string[] = [];
  const bare = (separator.test(' ') ? line.trim() : line).replace(
    /"([^"]*)"/g,
    (_, inner) => `\0${hidden.push(inner) - 1}\0`,
  );
  const shown = (cell: string): string => cell.replace(/\0(\d+)\0/g, (_, k) => hidden[k] ?? '').trim();
  const cells = bare.split(separator).map((cell) => shown(cell).replace(/^'|;$/, ''));
  return cells.slice(0, cells.findLastIndex(Boolean) + 1);
}

interface Columns {
  x: number;
  y: number;
  loop?: number;
  count: number;
}

function headedColumns(cells: string[]): Columns | undefined {
  const find = (pattern: RegExp): number => cells.findIndex((cell) => pattern.test(cell));
  const [x, y, loop] = [find(/^(#\s*)?x(?![a-z])/i), find(/^y(?![a-z])/i), find(/^(loop|ring|hole|part)\b/i)];
  return x < 0 || y < 0 ? undefined : { x, y, loop: loop < 0 ? undefined : loop, count: cells.length };
}

/** Without a header: x and y, perhaps after a label or a running number, or before a constant z. */
function guessedColumns(rows: string[][], line: number): Columns {
  const count = Math.max(2, rows[0].length);
  if (count === 2) return { x: 0, y: 1, count };
  const isLabelled = rows.every(([label], k) => !isNumber(label) || Number(label) === Number(rows[0][0]) + k);
  const isFlat = rows.every((cells) => cells[2] === rows[0][2]);
  if (count === 3 && isFlat !== isLabelled) return isFlat ? { x: 0, y: 1, count } : { x: 1, y: 2, count };
  throw new InputError(
    `Line ${line} has ${count} values, and it is not clear which are x and y. Add a header that names them. With decimal commas, put a semicolon between x and y.`,
  );
}

/** Reads numbers with either decimal mark, but not with both: then one of them would separate thousands. */
function numberReader(): (cell: string, line: number) => number {
  const seen = new Map<string, string>();
  return (cell, line) => {
    const value = Number(cell.replace(',', '.'));
    if (!isNumber(cell) || !Number.isFinite(value)) {
      throw new InputError(
        `Line ${line} has ${quoted(cell)} where a number should be, with no unit or thousands separator.`,
      );
    }
    for (const mark of '.,') if (cell.includes(mark)) seen.set(mark, cell);
    if (seen.size < 2) return value;
    const [one, other] = [...seen.values()].map(quoted);
    throw new InputError(
      `Line ${line}: the list has both ${one} and ${other}, so its decimal mark is unclear. Use one.`,
    );
  };
}

/** The rows of a table of vertices. Titles and a header may come before the first vertex, comments anywhere. */
export function vertexRows(text: string): Row[] {
  const lines = unbracketed(text.replaceAll('−', '-')).split('\n');
  const separator = separatorOf(lines);
  // A spreadsheet's error, such as #N/A or #DIV/0!, is no comment.
  const isComment = (k: number): boolean => /^\s*(#(?!N\/A|NV\b|[A-Z/0]+[!?]|#+[,;\t])|%|\/\/|```)/.test(lines[k]);
  const isData = (cells: string[], k: number): boolean => !isComment(k) && cells.filter(startsAsNumber).length > 1;
  const cut = lines.map((line) => cellsOf(line, separator));
  const indent = cut.filter(isData).reduce((least, cells) => Math.min(least, cells.findIndex(Boolean)), Infinity);
  const table = cut.map((cells) => cells.slice(Math.min(indent, cells.findIndex(Boolean))));
  const headerAt = table.findIndex(headedColumns);
  // What stands above the first vertex is a title. A mistyped vertex must not pass for one.
  const startsTable = (cells: string[], k: number): boolean => {
    if (isComment(k) || k === headerAt) return false;
    if (k < headerAt) return cells.length > 1 && cells.every(isNumber);
    if (headerAt >= 0) return cells.some(isNumber);
    const isTerse = cells.every((cell) => /\d/.test(cell) || cell.length < 2);
    return (
      (isData(cells, k) && cells.slice(1).every(startsAsNumber)) ||
      (isTerse && cells.some(isNumber) && separator.test(lines[k].trim()))
    );
  };
  const first = table.findIndex(startsTable);
  if (first < 0)
    throw new InputError('No vertices were found. Give one on each line, as x and y: "0.5, 1" or "0,5; 1".');
  const data = table.filter((cells, k) => k >= first && isData(cells, k));
  const header = table.slice(0, first).map(headedColumns).findLast(Boolean);
  const { x, y, loop, count } = header ?? guessedColumns(data.length > 0 ? data : [table[first]], first + 1);
  const read = numberReader();
  return table.slice(first).flatMap((cells, offset): Row | [] => {
    const line = first + offset + 1;
    if (/^[\s#%/"]*(hole|slit)\b/i.test(lines[line - 1]) && !isData(cells, line - 1)) return 'hole';
    if (isComment(line - 1) || headedColumns(cells)) return [];
    if (cells.length === 0) return 'blank';
    if (cells.length > count || cells.length <= Math.max(x, y)) {
      throw new InputError(
        `Line ${line}, ${quoted(lines[line - 1])}, does not have the ${count} values of a vertex. With decimal commas, put a semicolon between x and y.`,
      );
    }
    return { point: [read(cells[x], line), read(cells[y], line)], loop: loop === undefined ? undefined : cells[loop] };
  });
}
