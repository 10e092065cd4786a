import { editions, type EditionSummary } from '@lintel/codes';
import { parseDesign, type House } from '@lintel/design';
import type { Content } from 'pdfmake/interfaces';
import { entriesOf, type Entry } from './entries';
import type { ReportInput } from './report-input';
import { clipped, Wording } from './wording';

export interface Context extends ReportInput {
  readonly words: Wording;
  readonly project: string;
  /** Left out when the design is no house that this version can read. */
  readonly house?: House;
  readonly edition?: EditionSummary;
  readonly entries: readonly Entry[];
  /** MNECH Appendix A advises against printing the two annual totals. */
  readonly hidesTotals: boolean;
  readonly elementName: (id: string) => string;
  readonly personName: (id: string) => string;
}

/** One part of a report. It is empty where it has nothing to say. */
export type Section = (context: Context) => Content[];

export function contextOf(input: ReportInput): Context {
  const { design, assessment, file } = input;
  const words = new Wording(input.language);
  const parsed = parseDesign(design);
  const house = parsed.ok ? parsed.value.house : undefined;
  // A check sets its own operating conditions, so only those that were entered are listed.
  const entries = entriesOf(house ? { ...house, operation: design.operation } : design, design);
  const byId = new Map(entries.map((entry) => [entry.id, entry]));
  return {
    ...input,
    words,
    project: (file?.title ?? design.name)?.trim() || words.say('untitled'),
    house,
    edition: editions().find(({ id }) => id === assessment?.code),
    entries,
    hidesTotals: assessment?.code === 'mnech-1997',
    elementName(id) {
      const entry = byId.get(id);
      if (!entry || entry.group === id) return words.field(id) === id.replaceAll('.', ' / ') ? id : words.field(id);
      return entry.label?.trim() ? `${clipped(entry.label, 48)} (${id})` : id;
    },
    personName: (id) => file?.names[id] ?? words.say('person', { id }),
  };
}
