import type { Paper } from '../paper.ts';
import { highOrderMorley } from './high-order-morley.ts';
import { weakGalerkinMixed } from './weak-galerkin-mixed.ts';
import { weakGalerkinPrimal } from './weak-galerkin-primal.ts';

export const weakGalerkinPapers: Paper[] = [weakGalerkinPrimal, weakGalerkinMixed, highOrderMorley];
