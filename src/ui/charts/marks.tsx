import type { ReactNode } from 'react';
import { brief } from '../text/numbers.ts';
import { usePlot } from './chart.tsx';

const MARKERS = [
  'M-3.5 0a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0',
  'M-3-3h6v6h-6z',
  'M0-4l4 7h-8z',
  'M0-4.3l4.3 4.3-4.3 4.3-4.3-4.3z',
  'M0 4l4-7h-8z',
  'M-3-4l7 4-7 4z',
];

/** Each series has a marker of its own as well as a colour. */
export interface SeriesStyle {
  index: number;
  dashed?: boolean;
  faint?: boolean;
}

const colourOf = (index: number): string => `var(--series-${(index % MARKERS.length) + 1})`;
const markerOf = (index: number): string => MARKERS[(index + Math.floor(index / MARKERS.length)) % MARKERS.length];

interface SeriesProps extends SeriesStyle {
  /** A null breaks the line. */
  points: readonly (readonly [number, number] | null)[];
  markers?: boolean;
}

export function Series({ points, index, dashed, faint, markers = true }: SeriesProps): ReactNode {
  const { x, y } = usePlot();
  const pixels = points
    .map((point) => point && [x(point[0]), y(point[1])])
    .map((at) => (at?.every(Number.isFinite) ? at.join(' ') : null));
  return (
    <g className="series" color={colourOf(index)} data-dashed={dashed} data-faint={faint}>
      <path className="line" d={pixels.map((at, k) => (at ? `${pixels[k - 1] ? 'L' : 'M'}${at}` : '')).join('')} />
      {markers &&
        [...pixels.entries()].map(
          ([k, at]) => at && <path key={k} className="point" d={markerOf(index)} transform={`translate(${at})`} />,
        )}
    </g>
  );
}

/** Marks a point as false. */
export function Cross({ at }: { at: readonly [number, number] }): ReactNode {
  const { x, y } = usePlot();
  return <path className="cross" d="M-4-4l8 8M4-4l-8 8" transform={`translate(${x(at[0])} ${y(at[1])})`} />;
}

/** On log-log axes: a triangle from a point, over a factor in x, whose long side has the given slope. */
export function SlopeTriangle({
  from,
  factor,
  slope,
}: {
  from: readonly [number, number];
  factor: number;
  slope: number;
}): ReactNode {
  const { x, y } = usePlot();
  const [x0, y0, x1, y1] = [x(from[0]), y(from[1]), x(from[0] * factor), y(from[1] * factor ** slope)];
  return (
    <g className="slope">
      <path d={`M${x0} ${y0}H${x1}V${y1}z`} />
      <text x={(x0 + x1) / 2} y={y0 + (y1 < y0 ? 13 : -4)} textAnchor="middle">
        1
      </text>
      <text x={x1 + (x1 > x0 ? 4 : -4)} y={(y0 + y1) / 2} dy="0.34em" textAnchor={x1 > x0 ? 'start' : 'end'}>
        {brief(Math.abs(slope), 2)}
      </text>
    </g>
  );
}

export function Legend({ entries }: { entries: readonly (SeriesStyle & { label: string })[] }): ReactNode {
  return (
    <ul className="chart-legend">
      {entries.map(({ label, index, dashed, faint }) => (
        <li key={label}>
          <svg
            className="series"
            viewBox="-12 -6 24 12"
            color={colourOf(index)}
            data-dashed={dashed}
            data-faint={faint}
            aria-hidden="true"
          >
            <path className="line" d="M-11 0h22" />
            <path className="point" d={markerOf(index)} />
          </svg>
          {label}
        </li>
      ))}
    </ul>
  );
}
