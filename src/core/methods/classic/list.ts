import type { Method } from '../method.ts';
import { argyrisMethod } from './argyris.ts';
import { interiorPenaltyMethod } from './interior-penalty.ts';
import { lagrangeMethod } from './lagrange.ts';
import { morleyMethod } from './morley.ts';

export const classicMethods: Method[] = [morleyMethod, argyrisMethod, interiorPenaltyMethod, lagrangeMethod];
