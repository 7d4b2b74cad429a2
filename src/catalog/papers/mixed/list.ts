import type { Paper } from '../paper.ts';
import { biorthogonalMixed } from './biorthogonal-mixed.ts';
import { clampedStokes } from './clamped-stokes.ts';
import { hellanHerrmannJohnson } from './hellan-herrmann-johnson.ts';

export const mixedPapers: Paper[] = [clampedStokes, biorthogonalMixed, hellanHerrmannJohnson];
