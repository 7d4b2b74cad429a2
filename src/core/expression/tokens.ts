import { InputError } from '../errors.ts';
import { listOf, nearestWord, quoted } from '../wording.ts';
import { ALIASES, ARITY, CONSTANTS } from './functions.ts';

export interface Token {
  /** A `raised` token is a whole number in superscript digits. */
  kind: 'number' | 'raised' | 'name' | 'symbol' | 'end';
  /** In its standard spelling. */
  text: string;
  from: number;
  to: number;
}

export function faultAt({ from, to }: Pick<Token, 'from' | 'to'>, message: string): InputError {
  return new InputError(message, { span: [from, to] });
}

const SYMBOLS = new Map([
  ['**', '^'],
  ['≤', '<='],
  ['≥', '>='],
  ...[...'−–—‐'].map((dash): [string, string] => [dash, '-']),
  ...[...'·⋅×∗'].map((dot): [string, string] => [dot, '*']),
  ...[...'÷∕⁄'].map((slash): [string, string] => [slash, '/']),
  ...['<=', '>=', ...'+-*/^()[]{}|,<>'].map((symbol): [string, string] => [symbol, symbol]),
]);

const RAISED_DIGITS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
const LEXEME = /\s+|((?:\d+\.?\d*|\.\d+)(?:e[-+−]?\d+)?)|(⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+)|([\p{L}√])|(\*\*|[<>]=|.)/isuy;

function unknownName(text: string, at: number, variables: readonly string[], known: string[]): InputError {
  const from = at - (/\p{L}*$/u.exec(text.slice(0, at))?.[0].length ?? 0);
  const word = /^\p{L}+/u.exec(text.slice(from))?.[0] ?? '';
  const longer = known.filter((name) => name.length > 1);
  const nearest = word.length > 2 ? nearestWord(word, longer) : undefined;
  const advice = nearest ? `Did you mean "${nearest}"?` : `The variables are ${listOf(variables, 'and') || 'none'}.`;
  return faultAt({ from, to: from + word.length }, `${quoted(word)} is not a known name. ${advice}`);
}

/** Letters that run together are read as the longest known names, so that `2pix` is 2 π x. */
export function tokenise(text: string, variables: readonly string[]): Token[] {
  const standard = [...variables, ...CONSTANTS.keys(), ...Object.keys(ARITY)];
  const aliases = [...ALIASES].flatMap(([alias, name]) => (standard.includes(name) ? [alias] : []));
  const known = [...standard, ...aliases].sort((a, b) => b.length - a.length);
  const tokens: Token[] = [];
  for (let from = 0, to = 0; from < text.length; from = to) {
    LEXEME.lastIndex = from;
    const [lexeme, number, raised, letter, symbol] = LEXEME.exec(text) as RegExpExecArray;
    to = from + lexeme.length;
    if (number) {
      tokens.push({ kind: 'number', text: number.replace('−', '-').toLowerCase(), from, to });
    } else if (raised) {
      const digits = [...raised].map((digit) => (digit === '⁻' ? '-' : RAISED_DIGITS.indexOf(digit)));
      tokens.push({ kind: 'raised', text: digits.join(''), from, to });
    } else if (letter) {
      const name = known.find((each) => text.slice(from, from + each.length).toLowerCase() === each);
      if (!name) throw unknownName(text, from, variables, known);
      to = from + name.length;
      tokens.push({ kind: 'name', text: ALIASES.get(name) ?? name, from, to });
    } else if (symbol) {
      const advice = symbol === '=' ? ' Write only what stands to the right of it.' : '';
      if (!SYMBOLS.has(symbol)) throw faultAt({ from, to }, `${quoted(symbol)} has no meaning in a formula.${advice}`);
      tokens.push({ kind: 'symbol', text: SYMBOLS.get(symbol) as string, from, to });
    }
  }
  return [...tokens, { kind: 'end', text: '', from: text.length, to: text.length }];
}
