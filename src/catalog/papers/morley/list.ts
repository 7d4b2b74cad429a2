import type { Paper } from '../paper.ts';
import { adaptiveMorleyEigen } from './adaptive-morley-eigen.ts';
import { adaptiveMorleyOptimal } from './adaptive-morley-optimal.ts';
import { intergridTransfer } from './intergrid-transfer.ts';
import { morleyEstimator } from './morley-estimator.ts';
import { morleyMultigrid } from './morley-multigrid.ts';

export const morleyPapers: Paper[] = [
  adaptiveMorleyOptimal,
  morleyEstimator,
  adaptiveMorleyEigen,
  morleyMultigrid,
  intergridTransfer,
];
