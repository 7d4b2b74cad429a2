import type { Method } from '../method.ts';
import { highOrderMorleyMethod } from './high-order-morley.ts';
import { weakGalerkinMethod } from './weak-galerkin.ts';
import { weakGalerkinMixedMethod } from './weak-galerkin-mixed.ts';

export const weakGalerkinMethods: Method[] = [weakGalerkinMethod, highOrderMorleyMethod, weakGalerkinMixedMethod];
