import type { ReactNode } from 'react';
import { cellText, type Table } from '../../io/tables.ts';
import { typographic } from '../text/numbers.ts';

export function DataTable({ table: { title, columns, rows } }: { table: Table }): ReactNode {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a wide table scrolls
    <section className="data-table" tabIndex={0} aria-label={title}>
      <table>
        <caption>{title}</caption>
        <thead>
          <tr>
            {[...columns.entries()].map(([k, column]) => (
              <th key={k} scope="col">
                {column}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {[...rows.entries()].map(([at, row]) => (
            <tr key={at} data-spurious={row.some((cell) => cellText(cell).includes('spurious'))}>
              {[...row.entries()].map(([k, cell]) => (
                <td key={k}>{typeof cell === 'object' ? typographic(cell.text) : cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
