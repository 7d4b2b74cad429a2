import type { ReactNode } from 'react';
import { DIAGONALS } from '../../core/mesh/grids.ts';
import type { OptionSpecs } from '../../core/methods/description.ts';
import type { MeshSpec } from '../../experiment/mesh-options.ts';
import { Fold } from '../controls/fold.tsx';
import { NumberField } from '../controls/numbers.tsx';
import { changeExperiment } from '../state/actions.ts';
import { useStore } from '../state/store.ts';
import { descriptionOf } from './methods.ts';
import { Options } from './options.tsx';
import { Section } from './section.tsx';

export function MeshSection(): ReactNode {
  const mesh = useStore(({ experiment }) => experiment.mesh);
  const method = useStore(({ experiment }) => descriptionOf(experiment.method.id));
  const usesLevel = useStore(({ experiment }) =>
    Object.values(experiment.study).some((value) => typeof value === 'object'),
  );
  const change = (part: Partial<MeshSpec>, gesture?: string): boolean =>
    changeExperiment({ mesh: { ...mesh, ...part } }, gesture);
  const [across, up = across] = [mesh.divisions].flat();
  const divide = (x?: number, y?: number): boolean => change({ divisions: x && y && x !== y ? [x, y] : x });
  const specs: OptionSpecs = {
    cells: { kind: 'choice', label: 'Cells', values: method.cells },
    diagonals: { kind: 'choice', label: 'Diagonals', values: DIAGONALS },
  };
  return (
    <Section title="Mesh" keys={['mesh']}>
      {method.ownMesh && <p className="hint">This method makes its own mesh.</p>}
      {(!method.ownMesh || usesLevel) && (
        <>
          <NumberField
            label="Level"
            value={mesh.level}
            range={{ min: 0, max: 9, step: 1 }}
            onChange={(level) => change({ level }, 'level')}
          />
          <Fold label="Cells and pattern">
            <Options
              specs={specs}
              values={{ cells: mesh.cells, diagonals: mesh.diagonals }}
              onChange={(values) => change(values)}
            />
            <NumberField
              label="Divisions across"
              placeholder="1"
              value={across}
              onChange={(count) => divide(count, across === up ? count : up)}
              onClear={divide}
            />
            <NumberField
              label="Divisions up"
              placeholder="1"
              value={up}
              onChange={(count) => divide(across ?? 1, count)}
              onClear={() => divide(across)}
            />
          </Fold>
        </>
      )}
    </Section>
  );
}
