import { Stack } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useTexts } from '../shared/language';
import { matcher } from '../shared/matching';
import { PAGE_ROWS, pageOf, Pages, SearchBox } from '../shared/searching';
import { BUILDING_RESULTS } from './building.texts';
import './results.css';

export interface Column {
  readonly title: string;
  readonly unit?: string;
  readonly numeric?: boolean;
}

interface Props {
  readonly title: string;
  readonly columns: readonly Column[];
  /** The first cell names the row. A line break starts a smaller, second line. */
  readonly rows: readonly (readonly string[])[];
}

function Cell({ text }: { text: string }): ReactNode {
  const [first, ...rest] = text.split('\n');
  return (
    <>
      {first}
      {rest.length > 0 && <span className="aside">{rest.join(' · ')}</span>}
    </>
  );
}

/** Past one page, it can be searched. */
export function DataTable({ title, columns, rows: all }: Props): ReactNode {
  const words = useTexts(BUILDING_RESULTS);
  const [{ search, page }, setView] = useState({ search: '', page: 0 });
  const searchable = all.length > PAGE_ROWS;
  const matches = matcher(searchable ? search : '');
  const found = all.filter((row) => matches(row.join(' ')));
  const { rows, ...paging } = pageOf(found, page);
  return (
    <Stack gap="xs">
      {searchable && (
        <SearchBox
          label={words.searchIn(title)}
          value={search}
          found={found.length}
          of={all.length}
          onChange={(text) => setView({ search: text, page: 0 })}
        />
      )}
      <div className="wide" role="group" aria-label={title} tabIndex={0}>
        <table className="figures">
          <thead>
            <tr>
              {columns.map((column, i) => (
                <th key={i} scope="col" style={column.numeric ? { textAlign: 'right' } : undefined}>
                  {column.title}
                  {column.unit && <span className="aside">{column.unit}</span>}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(([name = '', ...cells], row) => (
              <tr key={row}>
                <th scope="row">
                  <Cell text={name} />
                </th>
                {cells.map((text, i) => (
                  <td key={i} className={columns[i + 1]?.numeric ? 'number' : undefined}>
                    <Cell text={text} />
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <Pages {...paging} onChange={(chosen) => setView({ search, page: chosen })} />
    </Stack>
  );
}
