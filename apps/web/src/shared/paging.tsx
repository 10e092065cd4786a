import { Button, Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { useSearchParams } from 'wouter';
import { COMMON } from './common.texts';
import { useTexts } from './language';

/** A list's filters and page, kept in the address. Setting a filter goes back to the first page. */
export function useFilters(): [URLSearchParams, (name: string, value: string) => void] {
  const [filters, setFilters] = useSearchParams();
  const set = (name: string, value: string): void => {
    const next = new URLSearchParams(location.search);
    next.delete('after');
    if (value) next.set(name, value);
    else next.delete(name);
    setFilters(next, { replace: name !== 'after' });
  };
  return [filters, set];
}

interface Paged {
  readonly page: { readonly hasNextPage: boolean; readonly endCursor?: string | null };
}

interface PagerProps extends Paged {
  readonly after: string | null | undefined;
  /** Given no cursor for the first page. */
  readonly onChange: (after?: string) => void;
}

export function Pager({ page, after, onChange }: PagerProps): ReactNode {
  const words = useTexts(COMMON);
  if (!page.hasNextPage && !after) return null;
  return (
    <Group justify="flex-end" gap="xs">
      <Button variant="default" disabled={!after} onClick={() => onChange()}>
        {words.firstPage}
      </Button>
      <Button variant="default" disabled={!page.hasNextPage} onClick={() => onChange(page.endCursor ?? undefined)}>
        {words.nextPage}
      </Button>
    </Group>
  );
}

/** For a page with one list, whose place is kept in the address. */
export function Paging({ page }: Paged): ReactNode {
  const [filters, set] = useFilters();
  return <Pager page={page} after={filters.get('after')} onChange={(after = '') => set('after', after)} />;
}

/** The value, if it is one of the keys: an address may hold anything. */
export function oneOf<Key extends string>(choices: Record<Key, unknown>, value: string | null): Key | undefined {
  return value !== null && Object.hasOwn(choices, value) ? (value as Key) : undefined;
}

export function optionsOf(any: string, choices: Record<string, string>): { value: string; label: string }[] {
  return Object.entries({ '': any, ...choices }).map(([value, label]) => ({ value, label }));
}
