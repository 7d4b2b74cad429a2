import type { Field } from '../../core/fem/field.ts';
import { perObject } from '../../core/lazy.ts';
import type { AdaptResult } from '../../core/studies/adapt/adapt.ts';
import { useStore } from '../state/store.ts';

/** The colours span this many powers of ten below the largest indicator. */
export const DECADES = 2;

export const pictureOf = ({ display }: AdaptResult, name: 'indicator' | 'marked'): Field =>
  display?.fields.find(({ id }) => id === name)?.components[0] as Field;

/** The indicators on a logarithmic scale from 0 to 1. */
export const shadesOf = perObject((frame: AdaptResult): Field => {
  const field = pictureOf(frame, 'indicator');
  const largest = field.coefficients.reduce((most, value) => Math.max(most, value), 0) || 1;
  const shade = (value: number): number => Math.max(0, 1 + Math.log10(value / largest) / DECADES);
  return { ...field, coefficients: field.coefficients.map(shade) };
});

export const useShowsIndicators = (): boolean =>
  useStore(({ view }) => ['indicator', 'marked'].includes(view.field ?? 'indicator'));
