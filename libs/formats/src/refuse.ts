import type { Checked, Figures, Problem } from '@lintel/design';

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

/** Ends the reading of a stream, from however deep in it. */
export class Refusal extends Error {
  readonly problem: Problem;

  constructor(code: string, figures: Figures = {}, line?: number) {
    super(code);
    this.problem = { code, figures, ...(line === undefined ? {} : { line }) };
  }
}

export function orRefusal<Value>(read: () => Checked<Value>): Checked<Value> {
  try {
    return read();
  } catch (error) {
    if (error instanceof Refusal) return { ok: false, problems: [error.problem] };
    throw error;
  }
}
