import { create } from 'zustand';
import { changeView } from '../state/actions.ts';
import { usePreferences } from '../state/preferences.ts';
import { useStore } from '../state/store.ts';

const PERIOD_SECONDS = 2.2;

/** One clock for all plates, so that they swing together. */
export const phaseAt = (seconds: number): number => (2 * Math.PI * seconds) / PERIOD_SECONDS;

export const swing = (seconds: number): number => Math.cos(phaseAt(seconds));

const useAskedToPlay = create(() => false);

/** For a reader who prefers less motion, nothing moves before they press Play. */
export function usePlaying(): boolean {
  const paused = useStore(({ view }) => view.paused);
  const reduced = usePreferences(({ reducedMotion }) => reducedMotion);
  const asked = useAskedToPlay();
  return !paused && (asked || !reduced);
}

export function setPlaying(playing: boolean): void {
  useAskedToPlay.setState(playing);
  changeView({ paused: !playing });
}
