import type { Checked, Problem } from '@lintel/design';

export interface FileProblem extends Problem {
  readonly file?: string;
}

export class BadInput extends Error {
  constructor(readonly problems: readonly FileProblem[]) {
    super('The input is not valid');
  }
}

/** Names the file that the problems lie in. */
export function inFile<Value>(file: string, checked: Checked<Value>): Checked<Value> {
  return checked.ok ? checked : { ok: false, problems: checked.problems.map((problem) => ({ file, ...problem })) };
}

export function accept<Value>(checked: Checked<Value>): Value {
  if (!checked.ok) throw new BadInput(checked.problems);
  return checked.value;
}
