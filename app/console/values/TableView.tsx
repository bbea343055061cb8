import { type ReactNode, useState } from 'react';
import { usePrinting } from '../../ui/viewport/printing.ts';
import type { Table } from '../../runner/index.ts';
import { useConsoleHost } from '../context.ts';

const TABLE_PAGE = 50;

export function TableView({ table }: { table: Table }): ReactNode {
  const { say } = useConsoleHost();
  const [asked, setLimit] = useState(TABLE_PAGE);
  const limit = usePrinting() ? Infinity : asked;
  const rest = table.rows.length - limit;
  return (
    <>
      <table>
        <thead>
          <tr>
            {table.columns.map((title, at) => (
              <th key={at} scope="col">
                {title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {table.rows.slice(0, limit).map((row, at) => (
            <tr key={at}>
              {table.columns.map((_, column) => (
                <td key={column}>{row[column]}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {rest > 0 && (
        <button type="button" className="link" onClick={() => setLimit(limit + TABLE_PAGE * 4)}>
          {say('showMore', { count: rest })}
        </button>
      )}
    </>
  );
}
