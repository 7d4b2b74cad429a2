import type { ComponentType } from 'react';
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
  /** Strokes on a grid of 20 × 20. */
  icon: string;
  /** Whether it shows the plate from above in a camera of its own, so that the toolbar's does not apply. */
  ownCamera?: boolean;
  /** Whether it tells of the experiment's faults itself. */
  ownFaults?: boolean;
  applies?(shown: Shown): boolean;
  Component: ComponentType<{ shown: Shown }>;
}
