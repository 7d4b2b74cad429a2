import type { ReactNode } from 'react';
import { Guarded } from '../shell/guarded.tsx';
import { type Shown, useStore } from '../state/store.ts';
import { FaultNotice } from './fault-notice.tsx';
import { Plates } from './plates.tsx';
import { RunStatus } from './run-status.tsx';
import { Toolbar } from './toolbar.tsx';
import { tools } from './tools.ts';
import { Verdict } from './verdict.tsx';
import './stage.css';

function Scene({ shown }: { shown: Shown }): ReactNode {
  const chosen = useStore(({ view }) => view.tool);
  const tool = tools.find(({ id, applies }) => id === chosen && (applies?.(shown) ?? true));
  return (
    <Guarded key={tool?.id}>
      {tool ? <tool.Component shown={shown} /> : <Plates shown={shown} />}
      {!tool && <Verdict result={shown.result} />}
    </Guarded>
  );
}

export function Stage(): ReactNode {
  const shown = useStore((state) => state.shown);
  return (
    <section className="stage" aria-label="The plate">
      <div className="scene of-result">{shown && <Scene shown={shown} />}</div>
      <FaultNotice />
      <div className="stage-foot">
        {shown && <Toolbar shown={shown} />}
        <RunStatus />
      </div>
    </section>
  );
}
