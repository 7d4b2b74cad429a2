import type { ReactNode } from 'react';
import { faultOf, useStore } from '../state/store.ts';

interface Props {
  title: string;
  /** The experiment's keys that it sets. A refusal of one of them marks it. */
  keys: readonly string[];
  children: ReactNode;
}

export function Section({ title, keys, children }: Props): ReactNode {
  const atFault = useStore((state) => keys.includes(faultOf(state)?.place.key?.split('.')[0] ?? ''));
  return (
    <section className="setup-section stack" data-fault={atFault}>
      <h2 className="section-title">{title}</h2>
      {children}
    </section>
  );
}
