import type { RequiredDocument } from '@lintel/codes';
import { label, type Language } from '@lintel/messages';
import { bullet } from './layout';

/** `status` is known only on a server. The id is what `lintel attach --for` takes. */
export function documentLines(
  documents: readonly (RequiredDocument & { readonly status?: string })[],
  language: Language,
): string[] {
  if (documents.length === 0) return [];
  const lines = documents.flatMap(({ id, citation, permission, elements, status }) => {
    const facts = [
      elements,
      permission && label('required', 'permission', language),
      `${citation.edition}, ${citation.clause}`,
    ];
    const state = status === undefined ? '' : `${label('required', status, language)} · `;
    return bullet(`${state}${id} · ${label('document', id, language)} (${facts.filter(Boolean).join('; ')})`);
  });
  return [label('required', 'title', language, { count: documents.length }), ...lines];
}
