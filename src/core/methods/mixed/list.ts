import { hhjMethod } from '../hhj/hhj.ts';
import type { Method } from '../method.ts';
import { stokesMethod } from '../stokes/stokes.ts';
import { ultraWeakMethod } from '../ultra-weak/ultra-weak.ts';
import { biorthogonalMethod } from './biorthogonal.ts';
import { hhjSplitMethod } from './hhj-split.ts';

export const mixedMethods: Method[] = [hhjMethod, hhjSplitMethod, stokesMethod, biorthogonalMethod, ultraWeakMethod];
