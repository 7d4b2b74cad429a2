import { InputError } from '../errors.ts';
import { OPERATIONS, type Operation, perform } from './operations.ts';
import { FORMULA_LIMITS } from './parse.ts';

/** A term's number in its graph. Operands always have lower numbers. */
export type Term = number;

export interface Step {
  operation: Operation | 'constant' | 'variable';
  operands: Term[];
  value?: number;
}

/** Whole powers up to this are multiplied out, which is quicker than pow and shares the lower powers. */
const MOST_MULTIPLIED = 16;

/** Terms in which equal subexpressions exist once, so that derivatives of any order grow only in step with the formula. */
export class Graph {
  readonly steps: Step[] = [];
  private readonly known = new Map<string, Term>();

  constant(value: number): Term {
    return this.intern(String(value), { operation: 'constant', operands: [], value });
  }

  variable(name: string): Term {
    return this.intern(`variable ${name}`, { operation: 'variable', operands: [] });
  }

  apply(operation: Operation, ...operands: Term[]): Term {
    const [a, b = 0, c = 0] = operands.map((term) => this.steps[term].value);
    if (operands.every((term) => this.steps[term].operation === 'constant')) {
      return this.constant(perform(OPERATIONS.indexOf(operation), a as number, b, c));
    }
    if (operation === 'add' || operation === 'multiply') operands.sort((p, q) => p - q);
    return this.simplified(operation, operands) ?? this.intern(`${operation} ${operands}`, { operation, operands });
  }

  /** The terms that some others depend on, themselves included, in an order in which they can be computed. */
  needs(roots: readonly Term[]): Term[] {
    const needed = new Set(roots);
    for (const term of needed) for (const operand of this.steps[term].operands) needed.add(operand);
    return [...needed].sort((a, b) => a - b);
  }

  private simplified(operation: Operation, [a, b, c]: Term[]): Term | undefined {
    const [first, second] = [this.steps[a], this.steps[b]];
    switch (operation) {
      case 'add':
        return first.value === 0 ? b : second.value === 0 ? a : undefined;
      case 'subtract':
        return second.value === 0 ? a : undefined;
      case 'multiply':
        if (first.value === 0 || second.value === 1) return a;
        if (second.value === 0 || first.value === 1) return b;
        return a === b && this.isRadius(a) ? first.operands[0] : undefined;
      case 'divide':
        return first.value === 0 || second.value === 1 ? a : undefined;
      case 'if':
        return b === c ? b : undefined;
      case 'pow':
        return second.value === undefined ? undefined : this.wholePower(a, second.value);
      default:
        return undefined;
    }
  }

  /** Whether a term is the root of a sum of squares. Its square is then taken as that sum, which is smooth at 0. */
  private isRadius(term: Term): boolean {
    const isSquares = ({ operation, operands }: Step): boolean =>
      operation === 'add'
        ? operands.every((each) => isSquares(this.steps[each]))
        : operation === 'multiply' && operands[0] === operands[1];
    const { operation, operands } = this.steps[term];
    return operation === 'sqrt' && isSquares(this.steps[operands[0]]);
  }

  private wholePower(base: Term, exponent: number): Term | undefined {
    if (!Number.isInteger(exponent) || exponent < 0 || exponent > MOST_MULTIPLIED) return undefined;
    if (exponent < 2) return exponent === 0 ? this.constant(1) : base;
    const even = this.wholePower(this.apply('multiply', base, base), Math.floor(exponent / 2)) as Term;
    return exponent % 2 === 0 ? even : this.apply('multiply', even, base);
  }

  private intern(key: string, step: Step): Term {
    const term = this.known.get(key) ?? this.steps.push(step) - 1;
    if (term > FORMULA_LIMITS.operations) {
      throw new InputError(`This formula's derivatives need more than ${FORMULA_LIMITS.operations} operations.`);
    }
    this.known.set(key, term);
    return term;
  }
}
