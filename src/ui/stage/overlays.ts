import type { Overlay } from './extensions.ts';
import { Markers } from './markers.tsx';
import { SideNumbers } from './side-numbers.tsx';
import { SingularCorners } from './singular-corners.tsx';

/** From back to front. A component may be `lazy`. */
export const overlays: readonly Overlay[] = [
  { id: 'singular-corners', Component: SingularCorners },
  { id: 'markers', Component: Markers },
  { id: 'side-numbers', Component: SideNumbers },
];
