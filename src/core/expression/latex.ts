import type { FunctionName } from './functions.ts';
import type { Formula, Relation, Syntax } from './parse.ts';

const RELATIONS: Record<Relation, string> = { '<': '<', '<=': '\\le', '>': '>', '>=': '\\ge' };
const GREEK = new Set(['pi', 'theta', 'nu']);
const OPERATORS: Partial<Record<FunctionName, string>> = {
  asin: '\\arcsin',
  acos: '\\arccos',
  atan: '\\arctan',
  log10: '\\log_{10}',
  log2: '\\log_{2}',
};

const [SUM, SIGNED, PRODUCT, POWER, ATOM] = [0, 1, 2, 3, 4];

/** How tightly a piece holds together when it is typeset. */
function binding(syntax: Syntax): number {
  switch (syntax.kind) {
    case '+':
    case '-':
      return SUM;
    case 'negative':
      return SIGNED;
    case '*':
      return binding(syntax.left) === SIGNED ? SIGNED : PRODUCT;
    case '/':
    case '^':
      return POWER;
    case 'number':
      return syntax.text.includes('e') ? PRODUCT : ATOM;
    case 'call':
      return syntax.name === 'pow' || syntax.name === 'if' ? POWER : ATOM;
    default:
      return ATOM;
  }
}

const held = (syntax: Syntax, least: number): string =>
  binding(syntax) < least ? `\\left(${typeset(syntax)}\\right)` : typeset(syntax);

function chain(terms: Syntax[], relations: Relation[]): string {
  return terms.map((term, k) => (k > 0 ? `${RELATIONS[relations[k - 1]]} ` : '') + typeset(term)).join(' ');
}

function typesetCall(name: FunctionName, operands: Syntax[]): string {
  const [first, second, third] = operands;
  switch (name) {
    case 'sqrt':
      return `\\sqrt{${typeset(first)}}`;
    case 'cbrt':
      return `\\sqrt[3]{${typeset(first)}}`;
    case 'abs':
      return `\\left|${typeset(first)}\\right|`;
    case 'floor':
    case 'ceil':
      return `\\left\\l${name} ${typeset(first)}\\right\\r${name}`;
    case 'pow':
      return typeset({ kind: '^', left: first, right: second });
    case 'if': {
      const condition = first.kind === 'comparison' ? chain(first.terms, first.relations) : `${typeset(first)} \\ne 0`;
      return `\\begin{cases} ${typeset(second)} & ${condition} \\\\ ${typeset(third)} & \\text{otherwise} \\end{cases}`;
    }
    default:
      return `${OPERATORS[name] ?? `\\operatorname{${name}}`}\\left(${operands.map(typeset).join(', ')}\\right)`;
  }
}

function typeset(syntax: Syntax): string {
  switch (syntax.kind) {
    case 'number':
      return syntax.text.replace(/e(.*)/, (_, exponent) => ` \\cdot 10^{${Number(exponent)}}`);
    case 'name':
      if (GREEK.has(syntax.name)) return `\\${syntax.name}`;
      return syntax.name.length > 1 ? `\\mathit{${syntax.name}}` : syntax.name;
    case 'negative':
      return `-${held(syntax.operand, PRODUCT)}`;
    case '+':
    case '-':
      return `${typeset(syntax.left)} ${syntax.kind} ${held(syntax.right, PRODUCT)}`;
    case '*': {
      const right = held(syntax.right, PRODUCT);
      return `${held(syntax.left, SIGNED)} ${/^(\{*[\d.]|\\frac)/.test(right) ? '\\cdot ' : ''}${right}`;
    }
    case '/':
      return `\\frac{${typeset(syntax.left)}}{${typeset(syntax.right)}}`;
    case '^':
      return `{${held(syntax.left, ATOM)}}^{${typeset(syntax.right)}}`;
    case 'comparison':
      return `\\left[${chain(syntax.terms, syntax.relations)}\\right]`;
    case 'call':
      return typesetCall(syntax.name, syntax.operands);
  }
}

/** How a formula was read. Only known names and digits reach the result. */
export function formulaToLatex({ syntax }: Formula): string {
  return typeset(syntax);
}
