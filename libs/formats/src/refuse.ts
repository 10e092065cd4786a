import type { Checked, Figures } from '@lintel/design';

export function refuse(code: string, figures: Figures = {}, line?: number): Checked<never> {
  return { ok: false, problems: [{ code, figures, ...(line === undefined ? {} : { line }) }] };
}

/** Text from a file, made short and safe to store and to print. */
export function excerpt(text: string, length = 60): string {
  return text.slice(0, length).replace(/[\p{Cc}\p{Cs}]/gu, '\ufffd');
}
