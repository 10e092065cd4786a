import type { Problem } from '@lintel/design';

export const MAX_NAME_LENGTH = 200;
export const MAX_REMARK_LENGTH = 4000;

/** A title or a name: one line. */
export function nameProblems(field: string, text: string): Problem[] {
  return problemsOf(field, text, MAX_NAME_LENGTH);
}

/** A reason or a note, which may run to several lines. */
export function remarkProblems(field: string, text: string | undefined): Problem[] {
  return text === undefined ? [] : problemsOf(field, text.replace(/[\t\r\n]/g, ' '), MAX_REMARK_LENGTH);
}

function problemsOf(field: string, text: string, limit: number): Problem[] {
  const path = [field];
  if (text.length > limit) return [{ code: 'text-too-large', figures: { limit }, path }];
  if (/^[\s\p{Cf}]*$/u.test(text)) return [{ code: 'text-too-small', figures: {}, path }];
  if (/[\p{Cc}\p{Cs}]/u.test(text)) return [{ code: 'text-unprintable', figures: {}, path }];
  return [];
}
