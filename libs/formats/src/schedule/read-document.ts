import type { Checked, Problem } from '@lintel/design';
import type { YamlDocument } from '../design/parse-yaml';
import type { Sheet } from '../sheets/grid';
import type { Layout } from './layout';
import { readSchedule } from './read-schedule';
import type { Group } from './shape';
import { withNumbers } from './values';

/** A kind of document. Its shape is worked out only when needed, to keep the command line quick. */
export interface DocumentKind<Value> {
  readonly parse: (data: unknown) => Checked<Value>;
  readonly shape: () => Group;
}

export function fromYaml<Value>({ data, lineOf }: YamlDocument, kind: DocumentKind<Value>): Checked<Value> {
  const asWritten = kind.parse(data);
  if (asWritten.ok) return asWritten;
  return converted(data, kind, (problem) => ({ ...problem, ...lineOf(problem.path ?? []) }), []);
}

export function fromSheets<Value>(sheets: readonly Sheet[], layout: Layout, kind: DocumentKind<Value>): Checked<Value> {
  const schedule = readSchedule(sheets, layout);
  if (!schedule.ok) return schedule;
  const { data, locate, problems } = schedule.value;
  return converted(data, kind, locate, problems);
}

/** A value that could not be read is reported once, and not again as missing or of the wrong type. */
function converted<Value>(
  written: unknown,
  { parse, shape }: DocumentKind<Value>,
  locate: (problem: Problem) => Problem,
  earlier: readonly Problem[],
): Checked<Value> {
  const { data, problems } = withNumbers(written, shape());
  const unread = [...earlier, ...problems.map(locate)];
  const parsed = parse(data);
  if (parsed.ok && unread.length === 0) return parsed;
  const named = new Set(unread.map(({ path }) => path?.join('/')));
  const others = parsed.ok ? [] : parsed.problems.map(locate).filter(({ path }) => !named.has(path?.join('/')));
  return { ok: false, problems: [...unread, ...others] };
}
