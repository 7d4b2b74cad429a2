import type { ReactNode } from 'react';
import { isStale, useStore } from '../state/store.ts';
import { Guarded } from './guarded.tsx';
import { Header } from './header.tsx';
import { usePlace } from './places.ts';
import { screens } from './screens.ts';
import './shell.css';

export function App(): ReactNode {
  const [wanted] = usePlace();
  const screen = screens.find(({ id }) => id === wanted) ?? screens[0];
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
