import { type ComponentType, lazy } from 'react';
import type { Shown } from '../state/store.ts';

/** A tab of the evidence. */
export interface Panel {
  /** Links carry this, as `view.panel`. */
  id: string;
  label: string;
  applies?(shown: Shown): boolean;
  Component: ComponentType<{ shown: Shown }>;
}

const ofStudy =
  (kind: string) =>
  (shown: Shown): boolean =>
    shown.result.study === kind;
const hasModes = ({ result }: Shown): boolean => result.modes !== undefined;

/** The first that applies opens by default, so a study's own panel stands before the general ones. */
export const panels: readonly Panel[] = [
  {
    id: 'convergence',
    label: 'Convergence',
    applies: ofStudy('converge'),
    Component: lazy(() => import('./convergence.tsx')),
  },
  { id: 'sweep', label: 'Sweep', applies: ofStudy('sweep'), Component: lazy(() => import('./sweep.tsx')) },
  { id: 'spectrum', label: 'Spectrum', applies: hasModes, Component: lazy(() => import('./spectrum.tsx')) },
  { id: 'table', label: 'Table', Component: lazy(() => import('./tables.tsx')) },
  { id: 'method', label: 'How it works', Component: lazy(() => import('./account.tsx')) },
];
