import { type Cell, cellText, type Table } from './tables.ts';

/** Figures keep all their digits. Text that a spreadsheet would run as a formula gets a leading apostrophe. */
function csvCell(cell: Cell): string {
  if (typeof cell === 'object') return String(cell.value);
  const text = (cell ?? '').replace(/^(?=\s*[=+\-@＝＋－＠]|[\t\r])/, "'");
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** One table is its header and rows alone. Of several, each has its title above it and a blank row between. */
export function tablesToCsv(tables: readonly Table[]): string {
  const blocks = tables.map(({ title, columns, rows }) => [...(tables.length > 1 ? [[title]] : []), columns, ...rows]);
  return blocks.map((rows) => rows.map((row) => `${row.map(csvCell).join(',')}\r\n`).join('')).join('\r\n');
}

const GREEK_NAMES =
  'alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi o pi rho varsigma sigma tau upsilon varphi chi psi omega';

const LATEX_LETTERS = new Map([
  ...[...'&%$#_{}'].map((letter): [string, string] => [letter, `\\${letter}`]),
  ...[...'<>|'].map((letter): [string, string] => [letter, `$${letter}$`]),
  ...[...'⁰¹²³⁴⁵⁶⁷⁸⁹'].map((letter, k): [string, string] => [letter, `\\textsuperscript{${k}}`]),
  ...[...'₀₁₂₃₄₅₆₇₈₉'].map((letter, k): [string, string] => [letter, `\\textsubscript{${k}}`]),
  ...GREEK_NAMES.split(' ').map((name, k): [string, string] => [
    String.fromCharCode(0x3b1 + k),
    name === 'o' ? name : `$\\${name}$`,
  ]),
  ['\\', '\\textbackslash{}'],
  ['~', '\\textasciitilde{}'],
  ['^', '\\textasciicircum{}'],
  // After the end of a row these would be read as its options.
  ['[', '{[}'],
  ['*', '{*}'],
  ['Δ', '$\\Delta$'],
  ['∇', '$\\nabla$'],
  ['−', '$-$'],
  ['≤', '$\\le$'],
  ['≥', '$\\ge$'],
  ['∞', '$\\infty$'],
  ['‖', '$\\|$'],
]);

function latexText(text: string): string {
  return Array.from(text.replace(/\s+/g, ' '), (letter) => LATEX_LETTERS.get(letter) ?? letter).join('');
}

function latexCell(cell: Cell): string {
  const text = cellText(cell);
  const [, digits, exponent] = (typeof cell === 'object' && /^(-?[\d.]+)(?:e([-+]?\d+))?$/.exec(text)) || [];
  if (digits === undefined) return latexText(text);
  return `$${digits}${exponent ? ` \\times 10^{${Number(exponent)}}` : ''}$`;
}

/** A `table` environment for each, with the digits worth reading. It needs no package. */
export function tablesToLatex(tables: readonly Table[]): string {
  const line = (row: Cell[]): string => `    ${row.map(latexCell).join(' & ')} \\\\`;
  const environment = ({ title, columns, rows }: Table): string[] => [
    '\\begin{table}',
    '  \\centering',
    `  \\caption{${latexText(title)}}`,
    `  \\begin{tabular}{${columns.map((_, k) => (rows.some((row) => typeof row[k] === 'object') ? 'r' : 'l')).join('')}}`,
    '    \\hline',
    line(columns),
    '    \\hline',
    ...rows.map(line),
    '    \\hline',
    '  \\end{tabular}',
    '\\end{table}',
    '',
  ];
  return tables.flatMap(environment).join('\n');
}
