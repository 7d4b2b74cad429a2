import { testCases } from './reports.ts';

testCases([
  ['navier-spurious-modes', 'table-4', 4],
  ['navier-spurious-modes', 'independent-uneven-corrected', 4],
  ['navier-spurious-modes', 'independent-singular-integrals'],
  ['general-boundary-poisson', 'table-10'],
  ['general-boundary-poisson', 'table-7-wrong-limit', 2],
  ['general-boundary-poisson', 'independent-values', 5],
  ['two-grid-periodic', 'independent-unit-torus', 4],
  ['two-grid-periodic', 'independent-wide-gap', 6],
  ['adaptive-morley-optimal', 'independent-l-adaptive'],
  ['adaptive-morley-optimal', 'independent-exact-solution'],
  ['morley-estimator', 'independent-sf'],
  ['adaptive-morley-eigen', 'independent-uniform', 6],
  ['adaptive-morley-eigen', 'independent-adaptive-m'],
  ['morley-multigrid', 'table-3', 2],
  ['morley-multigrid', 'independent-square-f', 8],
  ['intergrid-transfer', 'table-2'],
  ['intergrid-transfer', 'independent-examples'],
  ['intergrid-transfer', 'independent-cycles'],
]);
