import type { Figures, Notice } from '@lintel/design';
import { CorruptStream } from '@lintel/review';
import { CalculatorFailure } from '../calculator-pool';

/** `describeNotice` puts it in words. */
export interface Difference extends Notice {
  readonly subject: 'history' | 'guards' | 'inputs' | 'result';
}

/** A replay cannot go on past this. */
export class Obstacle extends Error {
  constructor(readonly difference: Difference) {
    super(difference.code);
  }
}

export function difference(subject: Difference['subject'], name: string, figures: Figures = {}): Difference {
  return { subject, code: `replay-${name}`, figures };
}

/** What an error says of the record. Any other, such as a lost connection, is thrown on. */
export function differenceOf(error: unknown, subject: Difference['subject']): Difference {
  if (error instanceof Obstacle) return error.difference;
  if (error instanceof CorruptStream) return difference(subject, 'unreadable', { detail: error.message });
  if (error instanceof CalculatorFailure) return difference('result', error.reason);
  throw error;
}

const MAX_FIELDS = 200;
const MAX_SHOWN_CHARACTERS = 200;

/** Each field in which two JSON values differ, with both values as JSON text, so that no digit is rounded away. */
export function fieldDifferences(
  subject: Difference['subject'],
  root: string,
  recorded: unknown,
  replayed: unknown,
): Difference[] {
  const all = [...unequalFields(root, recorded, replayed)];
  const listed = all.slice(0, MAX_FIELDS).map((figures) => difference(subject, 'field-differs', figures));
  const count = all.length - listed.length;
  return count > 0 ? [...listed, difference(subject, 'more-fields-differ', { field: root, count })] : listed;
}

function* unequalFields(field: string, recorded: unknown, replayed: unknown): Iterable<Figures> {
  if (isBranch(recorded) && isBranch(replayed) && Array.isArray(recorded) === Array.isArray(replayed)) {
    const [before, after] = [new Map(Object.entries(recorded)), new Map(Object.entries(replayed))];
    for (const key of new Set([...before.keys(), ...after.keys()])) {
      const inner = Array.isArray(recorded) ? `${field}[${key}]` : `${field}.${key}`;
      yield* unequalFields(inner, before.get(key), after.get(key));
    }
  } else if (recorded !== replayed) {
    yield { field, recorded: shown(recorded), replayed: shown(replayed) };
  }
}

function isBranch(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

function shown(value: unknown): string {
  const text = value === undefined ? '—' : JSON.stringify(value);
  return text.length > MAX_SHOWN_CHARACTERS ? `${[...text].slice(0, MAX_SHOWN_CHARACTERS).join('')}…` : text;
}
