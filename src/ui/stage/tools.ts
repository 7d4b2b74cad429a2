import type { Tool } from './extensions.ts';

/** In the order of the toolbar, each with a `lazy` component. */
export const tools: readonly Tool[] = [];
