import type { Notice } from '@lintel/design';

const MOST_NAMED = 5;

/** One notice for all the elements that it concerns, or none. */
export function noticeOf(code: string, ids: readonly string[]): Notice[] {
  const all = [...new Set(ids)];
  const elements = all.slice(0, MOST_NAMED).join(', ') + (all.length > MOST_NAMED ? ', …' : '');
  return all.length === 0 ? [] : [{ code, figures: { elements, count: all.length } }];
}
