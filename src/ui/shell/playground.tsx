import { type ReactNode, useState } from 'react';
import { Choices } from '../controls/choices.tsx';
import { Evidence } from '../evidence/evidence.tsx';
import { Strip } from '../modes/strip.tsx';
import { Setup } from '../setup/setup.tsx';
import { Stage } from '../stage/stage.tsx';
import { useStore } from '../state/store.ts';
import { About } from './about.tsx';

const PANES = [
  { value: 'setup', label: 'Set-up' },
  { value: 'evidence', label: 'Evidence' },
];

export function Playground(): ReactNode {
  // A narrow screen has room for only one of the two.
  const [pane, setPane] = useState(useStore.getState().view.panel ? 'evidence' : 'setup');
  return (
    <div className="playground" data-pane={pane}>
      <About />
      <Stage />
      <Strip />
      <div className="pane-switch">
        <Choices label="Pane" value={pane} choices={PANES} onChange={setPane} />
      </div>
      <Setup />
      <Evidence />
    </div>
  );
}
