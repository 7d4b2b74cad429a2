import type { Paper } from '../paper.ts';
import { generalBoundaryPoisson } from './general-boundary-poisson.ts';
import { navierSpuriousModes } from './navier-spurious-modes.ts';
import { twoGridPeriodic } from './two-grid-periodic.ts';

export const splittingPapers: Paper[] = [navierSpuriousModes, generalBoundaryPoisson, twoGridPeriodic];
