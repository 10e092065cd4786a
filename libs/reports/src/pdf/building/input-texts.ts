import type { ExplainedValue } from '@lintel/codes';
import type { PairedInput } from '../../tables/inputs';
import { groupsOf } from '../../tables/table';
import { ABSENT, type Wording } from '../../wording';

/** The models that hold an element. */
export type Presence = 'both' | 'proposed' | 'reference';

const MARKS = { entered: '', imported: '†', defaulted: '*' } as const;
const DOT = '\u00a0· ';

/** A line for the values that each clause sets. Fields of one part name it once: `Fan (Power: 2 · Control: …)`. */
export function linesOf(pairs: readonly PairedInput[], presence: Presence, words: Wording): string[] {
  const partOf = ({ field }: PairedInput): string => field.split('.').slice(0, -1).join('.');
  const clausesOf = (pair: PairedInput): string => clausesText(pair, presence, words);
  const written = (ofPart: [PairedInput, ...PairedInput[]]): string => {
    const part = partOf(ofPart[0]);
    const text = ofPart
      .map((pair) =>
        words.pair(words.field(pair.field.split('.').at(-1) ?? ''), pairText(pair, presence, false, words)),
      )
      .join(DOT);
    return part ? `${words.field(part)} (${text})` : text;
  };
  return groupsOf(pairs, clausesOf)
    .sort((a, b) => Number(clausesOf(a[0]) !== '') - Number(clausesOf(b[0]) !== ''))
    .map((line) => `${clausesOf(line[0])} ${groupsOf(line, partOf).map(written).join(DOT)}`.trim());
}

const citeOf = (input: ExplainedValue | undefined, words: Wording): string =>
  input?.clause === undefined ? '' : `[${words.clause(input.clause)}]`;

export function clausesText({ proposed, reference }: PairedInput, presence: Presence, words: Wording): string {
  const [own, other] = [citeOf(proposed, words), citeOf(reference, words)];
  return presence !== 'both' || own === other ? own || other : `${own} → ${other}`.trim();
}

export function pairText(
  { field, proposed, reference }: PairedInput,
  presence: Presence,
  cite: boolean,
  words: Wording,
): string {
  const text = (input: ExplainedValue | undefined): string => {
    if (!input) return ABSENT;
    const { value, source } = input;
    const shown = typeof value === 'number' ? words.figure(value, 5) : inRuns(value, field, words);
    return source !== 'clause' ? shown + MARKS[source] : cite ? `${shown} ${citeOf(input, words)}` : shown;
  };
  if (presence !== 'both') return text(proposed ?? reference);
  const [own, other] = [text(proposed), text(reference)];
  return own === other ? own : `${own} → ${other}`;
}

/** A day's 24 values read as `0 ×6; 0.9 ×12; 0 ×6`. */
function inRuns(value: string | boolean, field: string, words: Wording): string {
  if (typeof value === 'boolean' || !/\.(weekday|saturday|sunday)$/.test(field)) return words.value(value, field, 6);
  const hours = value.split('; ');
  const starts = hours.flatMap((hour, i) => (hour === hours[i - 1] ? [] : i));
  const run = (start: number, i: number): string => {
    const hour = hours[start] ?? '';
    const length = (starts[i + 1] ?? hours.length) - start;
    const shown = words.value(hour === 'true' || hour === 'false' ? hour === 'true' : hour);
    return length > 1 ? `${shown}×${length}` : shown;
  };
  return starts.map(run).join('; ');
}
