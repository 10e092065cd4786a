import type { Problem } from '@lintel/design';

const MAX_NAME_LENGTH = 200;
const MAX_REMARK_LENGTH = 4000;
const MAX_LIST_LENGTH = 50;

/** A title or a name: one line. */
export function nameProblems(field: string, text: string): Problem[] {
  return problemsOf(field, text, MAX_NAME_LENGTH);
}

/** A reason or a note, which may run to several lines. */
export function remarkProblems(field: string, text: string | undefined): Problem[] {
  return text === undefined ? [] : problemsOf(field, text.replace(/[\t\r\n]/g, ' '), MAX_REMARK_LENGTH);
}

export function countProblems(field: string, items: readonly unknown[]): Problem[] {
  return items.length > MAX_LIST_LENGTH
    ? [{ code: 'remarks-too-many', figures: { limit: MAX_LIST_LENGTH }, path: [field] }]
    : [];
}

/** A list of remarks, such as conditions. */
export function listProblems(field: string, texts: readonly string[]): Problem[] {
  if (texts.length > MAX_LIST_LENGTH) return countProblems(field, texts);
  return texts.flatMap((text, index) =>
    remarkProblems(field, text).map((problem) => ({ ...problem, path: [field, index] })),
  );
}

function problemsOf(field: string, text: string, limit: number): Problem[] {
  const path = [field];
  if (text.length > limit) return [{ code: 'text-too-large', figures: { limit }, path }];
  if (/^[\s\p{Cf}]*$/u.test(text)) return [{ code: 'text-too-small', figures: {}, path }];
  if (/[\p{Cc}\p{Cs}]/u.test(text)) return [{ code: 'text-unprintable', figures: {}, path }];
  return [];
}
