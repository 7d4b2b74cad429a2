import { weakHessianMethod } from './weak-method.ts';

export const weakGalerkinMethod = weakHessianMethod(false, {
  id: 'weak-galerkin',
  label: 'Weak Galerkin',
  summary: 'Polynomials that do not join at all, on triangles, rectangles or polygons.',
  account:
    "Each cell has its own polynomial of degree $k$, and each edge a value and a gradient of degree $k - 2$. Integration by parts gives a weak Hessian from the edges' data, and a stabiliser ties each cell to its edges. Modes, and supports other than clamped, go beyond the paper.",
  source:
    'C. Wang, J. Wang, "An efficient numerical scheme for the biharmonic equation by weak Galerkin finite element methods on polygonal or polyhedral meshes"',
});
