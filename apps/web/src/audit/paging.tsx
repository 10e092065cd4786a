import { Button, Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { useSearchParams } from 'wouter';
import { useTexts } from '../shared/language';
import { AUDIT } from './audit.texts';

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

export function Paging({ page }: { page: { hasNextPage: boolean; endCursor?: string | null } }): ReactNode {
  const words = useTexts(AUDIT);
  const [filters, set] = useFilters();
  if (!page.hasNextPage && !filters.has('after')) return null;
  return (
    <Group gap="xs">
      <Button variant="default" disabled={!filters.has('after')} onClick={() => set('after', '')}>
        {words.firstPage}
      </Button>
      <Button variant="default" disabled={!page.hasNextPage} onClick={() => set('after', page.endCursor ?? '')}>
        {words.nextPage}
      </Button>
    </Group>
  );
}

/** The value, if it is one of the keys: an address may hold anything. */
export function oneOf<Key extends string>(choices: Record<Key, unknown>, value: string | null): Key | undefined {
  return value !== null && Object.hasOwn(choices, value) ? (value as Key) : undefined;
}

export function optionsOf(any: string, choices: Record<string, string>): { value: string; label: string }[] {
  return Object.entries({ '': any, ...choices }).map(([value, label]) => ({ value, label }));
}
