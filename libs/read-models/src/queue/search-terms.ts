import { sha256 } from '@lintel/event-store';

/** Longer words match on this many letters. */
const MAX_PREFIX = 20;

/** In lower case, without accents or punctuation. */
export function wordsOf(text: string): string[] {
  const folded = text.normalize('NFKD').toLowerCase().replaceAll('œ', 'oe').replaceAll('æ', 'ae');
  return folded.replace(/\p{M}/gu, '').match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** Each start of each word. The parts of the id count only whole, or a street number would match ids by chance. */
export function termsToIndex(organizationId: string, id: string, texts: readonly string[]): string[] {
  // "O'Brien" is found by "obrien", and "l'Église" by "eglise".
  const words = texts.flatMap((text) => [...wordsOf(text), ...wordsOf(text.replace(/['’]/g, ''))]);
  const starts = words.flatMap((word) => lettersOf(word).map((_, i, letters) => letters.slice(0, i + 1).join('')));
  return scoped(organizationId, [...starts, ...wordsOf(id)]);
}

export function termsToFind(organizationId: string, search: string): string[] {
  return scoped(organizationId, wordsOf(search));
}

function lettersOf(word: string): string[] {
  return [...word].slice(0, MAX_PREFIX);
}

/** A word that is common in one town must cost nothing to look for in another. */
function scoped(organizationId: string, words: readonly string[]): string[] {
  const scope = sha256(organizationId).slice(0, 6);
  return [...new Set(words.map((word) => scope + lettersOf(word).join('')))];
}
