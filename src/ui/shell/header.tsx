import type { ReactNode } from 'react';
import { spuriousModesExperiment } from '../../catalog/opening.ts';
import { Icon } from '../controls/icon.tsx';
import { ToolButton } from '../controls/tool-button.tsx';
import { openExperiment } from '../state/actions.ts';
import { chooseTheme, usePreferences } from '../state/preferences.ts';
import { CopyLink } from './copy-link.tsx';
import { goTo } from './places.ts';
import { type Screen, screens } from './screens.ts';

export function Header({ screen }: { screen: Screen }): ReactNode {
  const isDark = usePreferences(({ theme }) => theme === 'dark');
  const listed = screens.filter(({ label }) => label);
  return (
    <header className="header">
      <h1>
        <img src="./icon.svg" alt="" width={24} height={24} />
        Platelab
      </h1>
      {listed.length > 1 ? (
        <nav aria-label="Screens">
          {listed.map(({ id, label }) => (
            <button key={id} type="button" className="tab" aria-current={id === screen.id} onClick={() => goTo(id)}>
              {label}
            </button>
          ))}
        </nav>
      ) : (
        <p className="tagline wide-only">Thin plates, solved in your browser</p>
      )}
      <div className="row header-actions">
        <button type="button" className="button primary" onClick={() => openExperiment(spuriousModesExperiment)}>
          <Icon name="corner" />
          <span>
            <span className="wide-only">See a textbook method fail: </span>
            <span className="story-name">the L-shape</span>
          </span>
        </button>
        <CopyLink />
        <ToolButton
          label={isDark ? 'Light theme' : 'Dark theme'}
          icon={<Icon name={isDark ? 'sun' : 'moon'} />}
          iconOnly
          onClick={() => chooseTheme(isDark ? 'light' : 'dark')}
        />
      </div>
    </header>
  );
}
