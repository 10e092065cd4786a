import type { Worksheet } from '@lintel/codes';
import { useState, type ReactNode } from 'react';
import { useTexts } from '../shared/language';
import { Section } from '../shared/layout';
import { BUILDING_RESULTS } from './building.texts';
import { DataTable } from './data-table';
import { ABSENT, type Wording } from './wording';

const FIGURES = 4;

export function Worksheets({ sheets = [], wording }: { sheets?: readonly Worksheet[]; wording: Wording }): ReactNode {
  const words = useTexts(BUILDING_RESULTS);
  const filled = sheets.filter(({ rows }) => rows.length > 0);
  if (filled.length === 0) return null;
  return (
    <Section title={words.working} lead={words.workingLead}>
      <div>
        {filled.map((sheet, i) => (
          <Sheet key={i} sheet={sheet} wording={wording} />
        ))}
      </div>
    </Section>
  );
}

function Sheet({ sheet: { id, citation, columns, rows }, wording }: { sheet: Worksheet; wording: Wording }): ReactNode {
  const [opened, setOpened] = useState(false);
  const title = wording.label('sheet', id);
  const written = (cell: Worksheet['rows'][number][number], column: number): string => {
    if (cell === null) return ABSENT;
    if (columns[column]?.coded && typeof cell !== 'boolean') return wording.label('cell', String(cell));
    if (typeof cell === 'number')
      return wording.format.number(Math.abs(cell) < 1000 ? Number(cell.toPrecision(FIGURES)) : Math.round(cell));
    return typeof cell === 'string' ? wording.text(cell) : wording.value(cell);
  };
  return (
    <details onToggle={({ currentTarget }) => setOpened(currentTarget.open)}>
      <summary>
        <b>{title}</b> {citation && `· ${wording.citation(citation)}`}
      </summary>
      {opened && (
        <DataTable
          title={title}
          columns={columns.map((column, i) => ({
            title: wording.label('column', column.id),
            unit: wording.unit(column.unit),
            numeric: i > 0 && !column.coded && rows.some((row) => typeof row[i] === 'number'),
          }))}
          rows={rows.map((row) => row.map(written))}
        />
      )}
    </details>
  );
}
