import { type Allowance, type Case, type Entry, type Row, rowsOf } from './paper.ts';

/** What became of one computed entry. */
export interface Mark {
  /** `shown` is neither judged nor excused: the case is judged by its statement. */
  status: 'agrees' | 'differs' | 'misprint' | 'excused' | 'shown';
  /** Relative, or absolute where the tolerance is. */
  deviation: number | null;
  reason?: string;
}

export interface CaseReport {
  paper: string;
  id: string;
  /** Null if nothing could be judged. */
  passed: boolean | null;
  /** The largest among the entries that were judged. */
  deviation: number | null;
  columns: string[];
  /** The computed table; null for a row or an entry that was not run. */
  rows: (Entry[] | null)[];
  marks: ((Mark | null)[] | null)[];
  /** The verdict on the case's statement, if it has one. */
  statementHolds?: boolean | null;
  /** Why experiments failed, if any did. */
  errors: string[];
}

function defaultAllowance({ match, tolerance, absoluteTolerance }: Case): Allowance | undefined {
  if (match === 'qualitative' || (tolerance === null && absoluteTolerance === undefined)) return undefined;
  return match === 'rate'
    ? { absolute: tolerance ?? absoluteTolerance }
    : { relative: tolerance ?? 0, absolute: absoluteTolerance };
}

function markOf(computed: Entry, printed: Entry, allowance: Allowance | undefined): Mark {
  const bounds = allowance && !('excused' in allowance) ? allowance : undefined;
  const targets = [bounds?.misprintOf ?? printed].flat();
  const values = [computed].flat();
  let deviation: number | null = null;
  let agrees = values.length === targets.length;
  for (const [k, target] of targets.entries()) {
    const value = values[k];
    if (typeof value !== 'number' || typeof target !== 'number') {
      agrees &&= value === target;
      continue;
    }
    const difference = Math.abs(value - target);
    const [relative, absolute] = [(bounds?.relative ?? 0) * Math.abs(target), bounds?.absolute ?? 0];
    agrees &&= difference <= Math.max(relative, absolute);
    deviation = Math.max(
      deviation ?? 0,
      absolute > relative || target === 0 ? difference : difference / Math.abs(target),
    );
  }
  if (allowance && 'excused' in allowance) return { status: 'excused', deviation, reason: allowance.excused };
  if (!bounds) return { status: 'shown', deviation };
  if (!agrees) return { status: 'differs', deviation };
  return bounds.misprintOf === undefined
    ? { status: 'agrees', deviation }
    : { status: 'misprint', deviation, reason: `A misprint of ${bounds.misprintOf}.` };
}

/** Compares the rows computed so far with the printed ones. */
export function judge(
  paper: string,
  each: Case,
  computed: readonly (Partial<Row> | undefined)[],
  errors: string[] = [],
): CaseReport {
  const { id, columns, labels, statement } = each;
  const printed = rowsOf(each);
  const rows = printed.map((row, index) => {
    const entries = computed[index];
    return entries
      ? columns.map((column) => (labels.includes(column) ? row[column] : (entries[column] ?? null)))
      : null;
  });
  const marks = rows.map(
    (entries, index) =>
      entries?.map((entry, k) => {
        const [row, column] = [printed[index], columns[k]];
        if (labels.includes(column) || entry === null || row[column] === null) return null;
        return markOf(entry, row[column], each.allowance?.(row, column, index) ?? defaultAllowance(each));
      }) ?? null,
  );

  const judged = marks
    .flat()
    .filter((mark) => mark !== null && mark.status !== 'excused' && mark.status !== 'shown') as Mark[];
  const run = rowsOf({ columns, rows: rows.filter((row) => row !== null) });
  const statementHolds =
    statement &&
    (run.length > 0
      ? statement.holds(
          run,
          printed.filter((_, index) => rows[index]),
        )
      : null);
  const failed = errors.length > 0 || statementHolds === false || judged.some(({ status }) => status === 'differs');
  const deviations = judged.flatMap(({ deviation }) => deviation ?? []);
  return {
    paper,
    id,
    passed: failed ? false : judged.length > 0 || statementHolds === true ? true : null,
    deviation: deviations.length > 0 ? Math.max(...deviations) : null,
    columns,
    rows,
    marks,
    statementHolds,
    errors,
  };
}
