import type { Method } from '../method.ts';
import { argyrisMethod } from './argyris.ts';
import { bognerFoxSchmitMethod } from './bogner-fox-schmit.ts';
import { interiorPenaltyMethod } from './interior-penalty.ts';
import { lagrangeMethod } from './lagrange.ts';
import { morleyMethod } from './morley.ts';

export const classicMethods: Method[] = [
  morleyMethod,
  argyrisMethod,
  bognerFoxSchmitMethod,
  interiorPenaltyMethod,
  lagrangeMethod,
];
