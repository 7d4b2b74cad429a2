import type { Method } from '../method.ts';
import { interiorPenaltyMethod } from '../penalty/interior-penalty.ts';
import { argyrisMethod } from './argyris.ts';
import { bognerFoxSchmitMethod } from './bogner-fox-schmit.ts';
import { lagrangeMethod } from './lagrange.ts';
import { morleyMethod } from './morley.ts';

export const classicMethods: Method[] = [
  morleyMethod,
  argyrisMethod,
  bognerFoxSchmitMethod,
  interiorPenaltyMethod,
  lagrangeMethod,
];
