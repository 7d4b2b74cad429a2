import type { Graph, Term } from './graph.ts';

/** The derivative of one term, from those of its operands. A jump counts as flat. */
function chainRule(graph: Graph, term: Term, [da, db, dc]: Term[]): Term {
  const { operation, operands } = graph.steps[term];
  const [a, b] = operands;
  const number = (value: number): Term => graph.constant(value);
  const plus = (p: Term, q: Term): Term => graph.apply('add', p, q);
  const minus = (p: Term, q: Term): Term => graph.apply('subtract', p, q);
  const times = (p: Term, q: Term): Term => graph.apply('multiply', p, q);
  const over = (p: Term, q: Term): Term => graph.apply('divide', p, q);
  const root = (p: Term): Term => graph.apply('sqrt', p);
  const one = number(1);
  switch (operation) {
    case 'add':
    case 'subtract':
      return graph.apply(operation, da, db);
    case 'multiply':
      return a === b ? times(number(2), times(a, da)) : plus(times(da, b), times(a, db));
    case 'divide':
      return over(minus(da, times(term, db)), b);
    case 'pow':
      return plus(
        times(times(b, graph.apply('pow', a, minus(b, one))), da),
        times(times(term, graph.apply('log', a)), db),
      );
    case 'if':
      return graph.apply('if', a, db, dc);
    case 'atan2':
      return over(minus(times(b, da), times(a, db)), plus(times(a, a), times(b, b)));
    case 'sin':
      return times(graph.apply('cos', a), da);
    case 'cos':
      return times(graph.apply('sin', a), times(number(-1), da));
    case 'tan':
      return times(plus(one, times(term, term)), da);
    case 'asin':
      return over(da, root(minus(one, times(a, a))));
    case 'acos':
      return over(times(number(-1), da), root(minus(one, times(a, a))));
    case 'atan':
      return over(da, plus(one, times(a, a)));
    case 'sinh':
      return times(graph.apply('cosh', a), da);
    case 'cosh':
      return times(graph.apply('sinh', a), da);
    case 'tanh':
      return times(minus(one, times(term, term)), da);
    case 'asinh':
      return over(da, root(plus(times(a, a), one)));
    case 'acosh':
      return over(da, root(minus(times(a, a), one)));
    case 'atanh':
      return over(da, minus(one, times(a, a)));
    case 'exp':
      return times(term, da);
    case 'log':
      return over(da, a);
    case 'sqrt':
      return over(da, times(number(2), term));
    case 'cbrt':
      return over(da, times(number(3), times(term, term)));
    case 'abs':
      return times(graph.apply('sign', a), da);
    default:
      return number(0);
  }
}

/** Differentiates terms with respect to one variable, and remembers what it has done. */
export function differentiator(graph: Graph, variable: Term): (term: Term) => Term {
  const derivatives = new Map([[variable, graph.constant(1)]]);
  return (root) => {
    for (const term of graph.needs([root])) {
      if (derivatives.has(term)) continue;
      const inner = graph.steps[term].operands.map((operand) => derivatives.get(operand) as Term);
      derivatives.set(term, chainRule(graph, term, inner));
    }
    return derivatives.get(root) as Term;
  };
}
