import type { Paper } from '../paper.ts';
import { rrmSecondOrder } from './rrm-second-order.ts';
import { rrmSingularPerturbation } from './rrm-singular-perturbation.ts';
import { rrmTransmission } from './rrm-transmission.ts';

export const rectangularPapers: Paper[] = [rrmSingularPerturbation, rrmTransmission, rrmSecondOrder];
