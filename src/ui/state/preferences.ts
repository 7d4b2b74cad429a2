import { create } from 'zustand';

export type Theme = 'light' | 'dark';

const THEME_KEY = 'platelab.theme';
const prefersDark = matchMedia('(prefers-color-scheme: dark)');
const prefersStillness = matchMedia('(prefers-reduced-motion: reduce)');

// Storage throws in some iframes and private windows. The theme then lasts for the visit.
function preferredTheme(): Theme {
  try {
    const stored = localStorage.getItem(THEME_KEY);
    if (stored === 'light' || stored === 'dark') return stored;
  } catch {}
  return prefersDark.matches ? 'dark' : 'light';
}

/** What belongs to the reader rather than to the experiment, and so stays out of links. */
export const usePreferences = create(() => ({ theme: preferredTheme(), reducedMotion: prefersStillness.matches }));

export function chooseTheme(theme: Theme): void {
  usePreferences.setState({ theme });
  try {
    localStorage.setItem(THEME_KEY, theme);
  } catch {}
}

export function followPreferences(): void {
  const apply = (): void => document.documentElement.setAttribute('data-theme', usePreferences.getState().theme);
  apply();
  usePreferences.subscribe(apply);
  prefersDark.addEventListener('change', () => usePreferences.setState({ theme: preferredTheme() }));
  prefersStillness.addEventListener('change', ({ matches }) => usePreferences.setState({ reducedMotion: matches }));
}
