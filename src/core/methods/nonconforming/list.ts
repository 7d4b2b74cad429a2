import type { Method } from '../method.ts';
import { mwxMethod } from '../mwx/mwx.ts';
import { rrmMethod } from '../rrm/rrm.ts';
import { adiniMethod } from './adini.ts';
import { crouzeixRaviartMethod } from './crouzeix-raviart.ts';
import { rotatedQ1Method } from './rotated-q1.ts';
import { zienkiewiczMethod } from './zienkiewicz.ts';

export const nonconformingMethods: Method[] = [
  adiniMethod,
  zienkiewiczMethod,
  mwxMethod,
  rrmMethod,
  crouzeixRaviartMethod,
  rotatedQ1Method,
];
