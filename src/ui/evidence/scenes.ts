import { type ComponentType, lazy } from 'react';
import '../adapt/history.ts';
import '../evolve/recording.ts';
import type { Shown } from '../state/store.ts';

/** What stands on the stage in place of the plain plate, for a result that has more to show. */
export interface Scene {
  id: string;
  applies(shown: Shown): boolean;
  Stage: ComponentType<{ shown: Shown }>;
  /** Replaces the strip's tiles. */
  Tiles?: ComponentType<{ shown: Shown }>;
}

const scenes: readonly Scene[] = [
  {
    id: 'evolve',
    applies: ({ result }) => result.study === 'evolve',
    Stage: lazy(() => import('../evolve/stage.tsx')),
    Tiles: lazy(() => import('../evolve/traces.tsx')),
  },
  { id: 'solid', applies: ({ result }) => !!result.display?.solid, Stage: lazy(() => import('../solid/stage.tsx')) },
  {
    id: 'adapt',
    applies: ({ result }) => result.study === 'adapt',
    Stage: lazy(() => import('../adapt/stage.tsx')),
    Tiles: lazy(() => import('../adapt/tiles.tsx')),
  },
  {
    id: 'multigrid',
    applies: ({ result }) => result.study === 'multigrid',
    Stage: lazy(() => import('../multigrid/stage.tsx')),
    Tiles: lazy(() => import('../multigrid/tiles.tsx')),
  },
  {
    id: 'transmission',
    applies: ({ result }) => result.study === 'transmission',
    Stage: lazy(() => import('../transmission/stage.tsx')),
    Tiles: lazy(() => import('../transmission/tiles.tsx')),
  },
  {
    id: 'flow',
    applies: ({ result }) => result.study !== 'compare' && !!result.display?.fields.some(({ id }) => id === 'velocity'),
    Stage: lazy(() => import('../flow/stage.tsx')),
  },
];

export const sceneOf = (shown: Shown): Scene | undefined => scenes.find(({ applies }) => applies(shown));
