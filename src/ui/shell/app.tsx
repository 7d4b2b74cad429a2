import type { ReactNode } from 'react';
import { isStale, useStore } from '../state/store.ts';
import { Guarded } from './guarded.tsx';
import { Header } from './header.tsx';
import { screens } from './screens.ts';
import './shell.css';

export function App(): ReactNode {
  const screen = useStore(({ view }) => screens.find(({ id }) => id === view.screen) ?? screens[0]);
  const status = useStore(({ run }) => run.status);
  const stale = useStore(isStale);
  return (
    <div className="app" data-status={status} data-stale={stale}>
      {!screen.bare && <Header screen={screen} />}
      <main>
        <Guarded key={screen.id}>
          <screen.Component />
        </Guarded>
      </main>
    </div>
  );
}
