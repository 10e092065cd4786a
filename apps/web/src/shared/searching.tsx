import { Group, Pagination, Text, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { COMMON } from './common.texts';
import { useTexts } from './language';

export const PAGE_ROWS = 20;

/** One page of rows that are all at hand. Pages count from 0, and one past the end gives the last. */
export function pageOf<Row>(all: readonly Row[], wanted: number): { rows: Row[]; page: number; pages: number } {
  const pages = Math.ceil(all.length / PAGE_ROWS);
  const page = Math.max(0, Math.min(wanted, pages - 1));
  return { rows: all.slice(page * PAGE_ROWS, (page + 1) * PAGE_ROWS), page, pages };
}

export function Pages({
  page,
  pages,
  onChange,
}: {
  page: number;
  pages: number;
  onChange: (page: number) => void;
}): ReactNode {
  const words = useTexts(COMMON);
  if (pages < 2) return null;
  return (
    <Pagination
      size="sm"
      total={pages}
      value={page + 1}
      withControls={false}
      getItemProps={(each) => ({ 'aria-label': words.page(each) })}
      onChange={(chosen) => onChange(chosen - 1)}
    />
  );
}

interface SearchProps {
  readonly label: string;
  readonly value: string;
  readonly found: number;
  readonly of: number;
  readonly onChange: (value: string) => void;
}

export function SearchBox({ label, value, found, of, onChange }: SearchProps): ReactNode {
  const words = useTexts(COMMON);
  return (
    <Group gap="sm">
      <TextInput
        type="search"
        flex="0 1 24rem"
        aria-label={label}
        placeholder={label}
        value={value}
        onChange={({ target }) => onChange(target.value)}
      />
      <Text size="sm" c="dimmed" role="status">
        {words.found(found, of)}
      </Text>
    </Group>
  );
}
