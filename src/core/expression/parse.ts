import { quoted } from '../wording.ts';
import { ARITY, type FunctionName, isFunction } from './functions.ts';
import { faultAt, type Token, tokenise } from './tokens.ts';

export const FORMULA_LIMITS = { characters: 2_000, nesting: 100, operations: 100_000 } as const;

export type Relation = '<' | '<=' | '>' | '>=';

export type Syntax =
  | { kind: 'number'; text: string }
  | { kind: 'name'; name: string }
  | { kind: 'negative'; operand: Syntax }
  | { kind: '+' | '-' | '*' | '/' | '^'; left: Syntax; right: Syntax }
  | { kind: 'comparison'; terms: Syntax[]; relations: Relation[] }
  | { kind: 'call'; name: FunctionName; operands: Syntax[] };

export interface Formula {
  syntax: Syntax;
  variables: readonly string[];
}

const CLOSERS = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
]);

/** Recursive descent, from the loosest binding to the tightest. What two readers would read differently is refused. */
class Parser {
  private at = 0;
  private depth = 0;
  /** Within |…| a bar closes; elsewhere it opens. */
  private isInBars = false;

  constructor(
    private readonly text: string,
    private readonly tokens: Token[],
  ) {}

  whole(): Syntax {
    const syntax = this.comparison();
    if (this.next.kind !== 'end') throw this.unexpected();
    return syntax;
  }

  private get next(): Token {
    return this.tokens[this.at];
  }

  private take<Text extends string>(...symbols: Text[]): Text | undefined {
    if (this.next.kind !== 'symbol' || !symbols.includes(this.next.text as Text)) return undefined;
    return this.tokens[this.at++].text as Text;
  }

  private source(first: number, end = this.at): string {
    return this.text.slice(this.tokens[first].from, this.tokens[end - 1].to);
  }

  /** The refusal of the tokens from `first` on, with their two readings. */
  private doubt(first: number, one: string, other: string): Error {
    return faultAt(
      { from: this.tokens[first].from, to: this.tokens[this.at - 1].to },
      `${quoted(this.source(first))} can be read in two ways. Write ${quoted(one)} or ${quoted(other)}.`,
    );
  }

  private decimalComma(comma: number): Error | undefined {
    const [before, { text }, after] = [this.tokens[comma - 1], this.tokens[comma], this.tokens[comma + 1]];
    if (text !== ',' || before?.kind !== 'number' || after.kind !== 'number') return undefined;
    return faultAt(
      { from: before.from, to: after.to },
      `Is the comma in ${quoted(this.source(comma - 1, comma + 2))} a decimal comma? Write a point: ${before.text}.${after.text}.`,
    );
  }

  private unexpected(): Error {
    const { next } = this;
    if (next.kind === 'end') {
      if (this.at === 0) return faultAt(next, 'The formula is empty.');
      return faultAt(this.tokens[this.at - 1], `Something must follow ${quoted(this.source(this.at - 1))}.`);
    }
    const shown = quoted(this.source(this.at, this.at + 1));
    return this.decimalComma(this.at) ?? faultAt(next, `${shown} is out of place at character ${next.from + 1}.`);
  }

  private nested(read: () => Syntax): Syntax {
    if (++this.depth > FORMULA_LIMITS.nesting) {
      throw faultAt(this.next, `A formula may be nested at most ${FORMULA_LIMITS.nesting} deep.`);
    }
    const syntax = read();
    this.depth--;
    return syntax;
  }

  private comparison(): Syntax {
    const terms = [this.sum()];
    const relations: Relation[] = [];
    for (;;) {
      const relation = this.take('<', '<=', '>', '>=');
      if (!relation) return relations.length > 0 ? { kind: 'comparison', terms, relations } : terms[0];
      relations.push(relation);
      terms.push(this.sum());
    }
  }

  private sum(): Syntax {
    let left = this.product();
    for (let kind = this.take('+', '-'); kind; kind = this.take('+', '-')) left = { kind, left, right: this.product() };
    return left;
  }

  private startsFactor(): boolean {
    const { kind, text } = this.next;
    return kind === 'number' || kind === 'name' || CLOSERS.has(text) || (text === '|' && !this.isInBars);
  }

  private product(): Syntax {
    const first = this.at;
    let left = this.signed();
    for (;;) {
      const kind = this.take('*', '/');
      if (!kind && !this.startsFactor()) return left;
      const second = this.at;
      left = { kind: kind ?? '*', left, right: kind ? this.signed() : this.adjacentFactor() };
      if (kind === '/' && this.startsFactor()) {
        const [fraction, above, third] = [this.source(first), this.source(first, second), this.at];
        this.power();
        throw this.doubt(first, `(${fraction})${this.source(third)}`, `${above}(${this.source(second)})`);
      }
    }
  }

  /** A factor with no sign of multiplication before it. */
  private adjacentFactor(): Syntax {
    const before = this.tokens[this.at - 1];
    if (this.next.kind === 'number' && (before.kind === 'number' || before.kind === 'name')) {
      const shown = quoted(this.source(this.at - 1, this.at + 1));
      throw faultAt({ from: before.from, to: this.next.to }, `${shown} lacks an operator, such as * or ^.`);
    }
    return this.power();
  }

  private signed(): Syntax {
    const sign = this.take('+', '-');
    if (!sign) return this.power();
    const operand = this.nested(() => this.signed());
    return sign === '-' ? { kind: 'negative', operand } : operand;
  }

  private exponent(): Syntax | undefined {
    if (this.take('^')) return this.nested(() => this.signed());
    if (this.next.kind !== 'raised') return undefined;
    const { text } = this.tokens[this.at++];
    return text[0] === '-'
      ? { kind: 'negative', operand: { kind: 'number', text: text.slice(1) } }
      : { kind: 'number', text };
  }

  private power(): Syntax {
    const first = this.at;
    const left = this.nested(() => this.atom());
    const caret = this.next;
    const right = this.exponent();
    if (!right) return left;
    // x^2y is x² y to everyone, but e^2x is as often e^(2x).
    const last = this.tokens[this.at - 1];
    const runsOn = last.kind !== 'symbol' && last.to === this.next.from && this.next.kind === 'name';
    if (this.tokens[first].text === 'e' && caret.text === '^' && runsOn) {
      const [power, second] = [this.source(first), this.at];
      this.power();
      throw this.doubt(first, `e^(${this.source(first + 2)})`, `${power}*${this.source(second)}`);
    }
    return { kind: '^', left, right };
  }

  private atom(): Syntax {
    const token = this.next;
    if (token.kind === 'number') {
      if (!Number.isFinite(Number(token.text))) throw faultAt(token, `${quoted(token.text)} is too large.`);
      this.at++;
      return { kind: 'number', text: token.text };
    }
    if (token.kind === 'name') {
      this.at++;
      return isFunction(token.text) ? this.call(token.text) : { kind: 'name', name: token.text };
    }
    if (token.text === '|') return { kind: 'call', name: 'abs', operands: this.bracketed(1) };
    if (CLOSERS.has(token.text)) return this.bracketed(1)[0];
    throw this.unexpected();
  }

  private bracketed(most: number): Syntax[] {
    const opener = this.tokens[this.at++];
    const wasInBars = this.isInBars;
    this.isInBars = opener.text === '|';
    const list = [this.comparison()];
    while (list.length < most && this.take(',')) list.push(this.comparison());
    if (!this.take(CLOSERS.get(opener.text) ?? '|')) {
      throw this.next.kind === 'end'
        ? faultAt(opener, `This ${quoted(opener.text)} is never closed.`)
        : this.unexpected();
    }
    this.isInBars = wasInBars;
    return list;
  }

  /** sin(x)² and sin²(x) both square the sine. */
  private call(name: FunctionName): Syntax {
    const first = this.at - 1;
    const right = this.exponent();
    if (right?.kind === 'negative') throw this.doubt(first, `1/${name}(…)`, 'the inverse function by its name');
    const operands = CLOSERS.has(this.next.text) ? this.bracketed(Infinity) : [this.bareArgument(name, first)];
    const [least, most] = ARITY[name];
    if (operands.length < least || operands.length > most) {
      const commas = this.tokens.slice(first, this.at).map((_, k) => this.decimalComma(first + k));
      const count = `${least}${most > least ? ' or more' : ''} argument${most > 1 ? 's' : ''}`;
      throw (
        (operands.length > most ? commas.find(Boolean) : undefined) ??
        faultAt(this.tokens[first], `"${name}" takes ${count}, not ${operands.length}.`)
      );
    }
    const left: Syntax = { kind: 'call', name, operands };
    return right ? { kind: '^', left, right } : left;
  }

  /** In sin 2πx cos y each argument runs up to the next function, bracket or operator. A root takes one factor. */
  private bareArgument(name: FunctionName, first: number): Syntax {
    const second = this.at;
    let left = this.power();
    while (name !== 'sqrt' && this.next.kind === 'name' && !isFunction(this.next.text)) {
      left = { kind: '*', left, right: this.power() };
    }
    if (name === 'sqrt' || !(this.next.text === '/' || CLOSERS.has(this.next.text))) return left;
    const [head, argument, third] = [this.source(first, second), this.source(second), this.at];
    this.take('/');
    this.signed();
    throw this.doubt(first, `${head}(${this.source(second)})`, `${head}(${argument})${this.source(third)}`);
  }
}

/**
 * Reads a formula as a mathematician writes it, or refuses it with the place of the fault. Variables are named in
 * lower case. Where x and y are among them, the polar coordinates r and theta may be used too.
 */
export function parseFormula(text: string, variables: readonly string[] = ['x', 'y']): Formula {
  if (text.length > FORMULA_LIMITS.characters) {
    const excess = { from: FORMULA_LIMITS.characters, to: text.length };
    throw faultAt(excess, `A formula may have at most ${FORMULA_LIMITS.characters} characters.`);
  }
  const polar = variables.includes('x') && variables.includes('y') ? ['r', 'theta'] : [];
  return { syntax: new Parser(text, tokenise(text, [...new Set([...variables, ...polar])])).whole(), variables };
}
