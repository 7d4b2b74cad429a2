// Writes docs/papers.md from the catalog and the recorded outcome of `platelab verify`.
// Given files of `verify --json` output, it first records their outcomes.
import { readFileSync, writeFileSync } from 'node:fs';
import type { CaseReport } from '../src/catalog/papers/judge.ts';
import { paperGroups } from '../src/catalog/papers/list.ts';
import type { Case, Paper } from '../src/catalog/papers/paper.ts';

type Outcome = [passed: boolean | null, rowsRun: number, deviation: number | null, full: boolean];

const record = new URL('../docs/papers-outcomes.json', import.meta.url);
const outcomes: Record<string, Outcome> = JSON.parse(readFileSync(record, 'utf8'));
for (const file of process.argv.slice(2)) {
  const { full, cases }: { full: boolean; cases: CaseReport[] } = JSON.parse(readFileSync(file, 'utf8'));
  for (const { paper, id, passed, rows, deviation } of cases) {
    outcomes[`${paper}/${id}`] = [
      passed,
      rows.filter(Boolean).length,
      deviation && Number(deviation.toPrecision(2)),
      full,
    ];
  }
}
const entries = Object.keys(outcomes)
  .sort()
  .map((key) => `  "${key}": [${outcomes[key].map(String).join(', ')}]`);
writeFileSync(record, `{\n${entries.join(',\n')}\n}\n`);

const short = (value: number): string => (value !== 0 && value < 1e-3 ? value.toExponential() : String(value));
const inCell = (text: string): string => text.replaceAll('|', '\\|');

function judgedBy({ match, tolerance, statement }: Case): string {
  const within =
    match === 'qualitative' || tolerance === null
      ? ''
      : match === 'rate'
        ? `Rates within ${tolerance}.`
        : `Within ${short(tolerance)}.`;
  return `${within} ${statement?.text ?? ''}`.trim();
}

function caseLine(paper: Paper, each: Case): string {
  const [passed, rows, deviation] = outcomes[`${paper.id}/${each.id}`] ?? [null, 0, null];
  const result = passed === null ? 'not judged' : passed ? 'passed' : '**failed**';
  const cells = [
    `\`${each.id}\``,
    each.caption,
    judgedBy(each),
    `${rows} of ${each.rows.length}`,
    deviation === null ? '' : short(deviation),
    result,
  ];
  return `| ${cells.map(inCell).join(' | ')} |`;
}

function caveatsOf({ cases }: Paper): string[] {
  const caveats = [...new Set(cases.flatMap(({ caveat }) => caveat ?? []))];
  return caveats.map(
    (text) => `- ${cases.flatMap(({ id, caveat }) => (caveat === text ? `\`${id}\`` : [])).join(', ')}: ${text}`,
  );
}

function section(paper: Paper): string {
  const table = [
    '| Case | Shows | Judged by | Rows run | Deviation | Result |',
    '|---|---|---|---|---|---|',
    ...paper.cases.map((each) => caseLine(paper, each)),
  ];
  return [
    `### ${paper.id}`,
    `${paper.authors}, "${paper.title}".`,
    paper.about,
    paper.cases.every(({ id }) => outcomes[`${paper.id}/${id}`]?.[3]) ? 'With `--full`:' : 'Without `--full`:',
    table.join('\n'),
    caveatsOf(paper).join('\n'),
  ]
    .filter(Boolean)
    .join('\n\n');
}

const introduction = `# The papers

Every table of the syllabus is recomputed by the same \`run()\` as any other experiment. The page's gallery shows the
printed and the computed values side by side; \`platelab verify [PAPER]\` runs the smaller rows, and \`--full\` every row
that fits the machine.

The tables below give the outcome on two cores with 24 GB. The deviation is the largest among the entries
that are judged: relative, or absolute for rates and values near zero. A case named \`independent-…\` holds values from a
separate computation, not from the paper. What is not reproduced is listed under each table, with the reason.

This page is generated from \`src/catalog/papers/\`:

\`\`\`sh
platelab verify --full --json > outcome.json
npx tsx scripts/papers-doc.ts outcome.json
\`\`\``;

const groups = paperGroups.flatMap(({ title, papers }) => [`## ${title}`, ...papers.map(section)]);
writeFileSync(new URL('../docs/papers.md', import.meta.url), `${[introduction, ...groups].join('\n\n')}\n`);
