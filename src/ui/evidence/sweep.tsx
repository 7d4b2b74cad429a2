import type { ReactNode } from 'react';
import type { SweepResult } from '../../core/studies/sweep.ts';
import { parametersOf } from '../../experiment/parameters.ts';
import { Chart, usePlot } from '../charts/chart.tsx';
import { Cross, Legend, Series } from '../charts/marks.tsx';
import { parameterLabel } from '../setup/sweeps.ts';
import type { Shown } from '../state/store.ts';
import { methodLabel } from '../text/modes.ts';

const MOST_MARKED = 30;

function PresentValue({ value }: { value: number }): ReactNode {
  const { x, left, right, top, bottom } = usePlot();
  return (
    x(value) >= left &&
    x(value) <= right && <line className="present" x1={x(value)} x2={x(value)} y1={top} y2={bottom} />
  );
}

export default function Sweep({ shown }: { shown: Shown }): ReactNode {
  const { parameter, values, series } = shown.result as SweepResult;
  const label = parameterLabel(parameter);
  const eigenvalues = series.flatMap(({ points }) => points.flat().map(({ eigenvalue }) => 1.05 * eigenvalue));
  const lines = series.flatMap(({ points, branches }, side) =>
    branches.map((branch, k) => ({
      key: `${side} ${k}`,
      index: series.length > 1 ? side : k,
      dashed: side > 0,
      points: branch.map((mode, at) => (mode === null ? null : ([values[at], points[at][mode].eigenvalue] as const))),
    })),
  );
  const spurious = series.flatMap(({ points }) =>
    points.flatMap((modes, at) =>
      modes.filter(({ verdict }) => verdict === 'spurious').map(({ eigenvalue }) => [values[at], eigenvalue] as const),
    ),
  );
  return (
    <div className="stack">
      <Chart
        description={`The eigenvalues against ${label}. The Table tab holds their values.`}
        height={380}
        x={{ label, values }}
        y={{ label: 'Eigenvalue λ', scale: 'sqrt', values: [0, ...eigenvalues] }}
      >
        <PresentValue value={parametersOf(shown.experiment).get(parameter) ?? Number.NaN} />
        {lines.map(({ key, ...line }) => (
          <Series key={key} {...line} markers={values.length <= MOST_MARKED} />
        ))}
        {[...spurious.entries()].map(([k, at]) => (
          <Cross key={k} at={at} />
        ))}
      </Chart>
      {series.length > 1 && (
        <Legend
          entries={series.map(({ method }, index) => ({
            label: `${index ? 'Against ' : ''}${methodLabel(method)}`,
            index,
            dashed: index > 0,
          }))}
        />
      )}
      <p className="hint">
        {spurious.length > 0 && <b className="spurious-key">× Spurious. </b>}
        Each line follows one shape, through crossings. The dotted line marks the plate on the stage.
      </p>
    </div>
  );
}
