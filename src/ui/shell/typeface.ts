import { useStore } from '../state/store.ts';

/** On a first visit the plate has the network to itself, and the text is in the system's typeface until it moves. */
export function loadTypefaceAfterPlate(): void {
  if (navigator.serviceWorker?.controller) return;
  const { classList } = document.documentElement;
  classList.add('system-typeface');
  const stop = useStore.subscribe(async ({ shown, run }) => {
    if (!shown && run.status === 'solving') return;
    stop();
    // The stage reports it if this fails.
    await import('../surface/solid-surface.tsx').catch(() => {});
    classList.remove('system-typeface');
  });
}
