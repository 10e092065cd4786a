import type { Checked, Figures } from '@lintel/design';

export function refuse(code: string, figures: Figures = {}, line?: number): Checked<never> {
  return { ok: false, problems: [{ code, figures, ...(line === undefined ? {} : { line }) }] };
}

/** Text from a file, made short and safe to store and to print. */
export function excerpt(text: string, length = 60): string {
  return text.slice(0, length).replace(/[\p{Cc}\p{Cs}]/gu, '\ufffd');
}

export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let i = text.indexOf('\n'); i >= 0 && i < offset; i = text.indexOf('\n', i + 1)) line++;
  return line;
}
