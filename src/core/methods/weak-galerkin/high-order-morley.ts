import { weakHessianMethod } from './weak-method.ts';

export const highOrderMorleyMethod = weakHessianMethod(true, {
  id: 'high-order-morley',
  label: 'High-order Morley',
  summary: "Morley's unknowns carried to any degree and any shape of cell.",
  account:
    "A weak Galerkin method with Morley's economy: a value at each vertex, and on each edge a value of degree $k - 3$ and a normal slope of degree $k - 2$. The tangential slope follows from them. Modes, and supports other than clamped, go beyond the paper.",
  source:
    'D. Li, C. Wang, J. Wang, S. Zhang, "High order Morley elements for biharmonic equations on polytopal partitions"',
});
