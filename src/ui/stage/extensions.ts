import type { ComponentType, ReactNode } from 'react';
import type { Solution } from '../../core/studies/solution.ts';
import type { Shown } from '../state/store.ts';

export interface OverlayProps {
  shown: Shown;
  /** That of the plate being drawn on, which in a comparison may be the other method's. */
  solution: Solution;
}

/** SVG drawn over every plate, and placed with `useCamera`. */
export interface Overlay {
  id: string;
  applies?(shown: Shown): boolean;
  Component: ComponentType<OverlayProps>;
}

/** Takes over the stage while it is chosen. It draws its own `PlateView`, with whatever it adds. */
export interface Tool {
  /** Links carry this, as `view.tool`. */
  id: string;
  label: string;
  icon: ReactNode;
  applies?(shown: Shown): boolean;
  Component: ComponentType<{ shown: Shown }>;
}
