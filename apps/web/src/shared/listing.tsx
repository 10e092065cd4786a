import { Group, Table, VisuallyHidden, type ButtonProps } from '@mantine/core';
import type { ReactNode } from 'react';
import { COMMON } from './common.texts';
import { useTexts } from './language';
import { Empty } from './states';

interface Props {
  readonly columns: readonly string[];
  readonly rows: readonly {
    readonly key: string;
    readonly cells: readonly ReactNode[];
    readonly actions?: ReactNode;
  }[];
  /** Shown in place of a table with no rows. */
  readonly empty?: string;
}

export function Listing({ columns, rows, empty }: Props): ReactNode {
  const words = useTexts(COMMON);
  if (rows.length === 0) return empty ? <Empty text={empty} /> : null;
  const hasActions = rows.some(({ actions }) => actions !== undefined);
  return (
    <Table>
      <Table.Thead>
        <Table.Tr>
          {columns.map((column) => (
            <Table.Th key={column}>{column}</Table.Th>
          ))}
          {hasActions && (
            <Table.Th>
              <VisuallyHidden>{words.actions}</VisuallyHidden>
            </Table.Th>
          )}
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {rows.map(({ key, cells, actions }) => (
          <Table.Tr key={key}>
            {cells.map((cell, i) => (
              <Table.Td key={i} maw={220}>
                {cell}
              </Table.Td>
            ))}
            {hasActions && (
              <Table.Td>
                <Group gap={4} justify="flex-end">
                  {actions}
                </Group>
              </Table.Td>
            )}
          </Table.Tr>
        ))}
      </Table.Tbody>
    </Table>
  );
}

/** A button in a row, whose accessible name says which row. */
export function rowButton(action: string, subject: string): ButtonProps & { 'aria-label': string } {
  return { variant: 'subtle', size: 'compact-sm', 'aria-label': `${action} (${subject})` };
}
