import { type ReactNode, useState } from 'react';
import type { Family } from '../../core/methods/description.ts';
import { methodDescriptions } from '../../experiment/descriptions.ts';
import { Dialog } from '../controls/dialog.tsx';
import { Icon } from '../controls/icon.tsx';
import { useStore } from '../state/store.ts';
import { inWords } from '../text/numbers.ts';
import { descriptionOf, objectionTo } from './methods.ts';

const FAMILY_TITLES: Partial<Record<Family, string>> = {
  automatic: 'Start here',
  classic: 'Classic elements',
  splitting: 'Splittings into Poisson problems',
};

const FAMILIES = [...new Set(methodDescriptions.map(({ family }) => family))];

interface Props {
  label: string;
  value: string | undefined;
  onChange(id: string): void;
}

function MethodCards({ value, onChange }: Omit<Props, 'label'>): ReactNode {
  const experiment = useStore((state) => state.experiment);
  const body = useStore((state) => state.body);
  return FAMILIES.map((family) => (
    <section key={family} className="stack">
      <h3 className="section-title">{FAMILY_TITLES[family] ?? inWords(family)}</h3>
      <div className="method-cards">
        {methodDescriptions
          .filter((method) => method.family === family)
          .map((method) => {
            const objection = objectionTo(method, experiment, body);
            return (
              <button
                key={method.id}
                type="button"
                className="method-card"
                aria-current={method.id === value}
                aria-disabled={objection !== undefined}
                onClick={() => objection ?? onChange(method.id)}
              >
                <b>{method.label}</b>
                <span className="hint">{method.summary}</span>
                {objection && <span className="hint objection">Not here: it {objection}.</span>}
              </button>
            );
          })}
      </div>
    </section>
  ));
}

/** Every method by family, with when to use it, or why it cannot be used on the present plate. */
export function MethodMenu({ label, value, onChange }: Props): ReactNode {
  const [open, setOpen] = useState(false);
  const name = value === undefined ? 'None' : descriptionOf(value).label;
  return (
    <>
      <button
        type="button"
        className="input method-button"
        aria-haspopup="dialog"
        aria-label={`${label}: ${name}`}
        onClick={() => setOpen(true)}
      >
        <span>{name}</span>
        <Icon name="down" />
      </button>
      {open && (
        <Dialog title={label} onClose={() => setOpen(false)}>
          {(close) => (
            <div className="stack loose">
              <MethodCards
                value={value}
                onChange={(id) => {
                  close();
                  if (id !== value) onChange(id);
                }}
              />
            </div>
          )}
        </Dialog>
      )}
    </>
  );
}
