import { editions, type EditionSummary } from '@lintel/codes';
import { parseDesign, partsOfBuilding, type Building, type House } from '@lintel/design';
import type { Content } from 'pdfmake/interfaces';
import { entriesOf, type Entry } from './entries';
import type { Outline } from './outlines/outline';
import type { ReportInput } from './report-input';
import { clipped, Wording } from '../wording';

export interface Context extends ReportInput {
  readonly words: Wording;
  readonly project: string;
  /** Each part of the building. Empty when the design is not one that this version can read. */
  readonly houses: readonly House[];
  readonly building?: Building;
  readonly outline: Outline;
  readonly edition?: EditionSummary;
  readonly entries: readonly Entry[];
  /** MNECH Appendix A advises against printing the two annual totals. */
  readonly hidesTotals: boolean;
  readonly elementName: (id: string) => string;
  readonly personName: (id: string) => string;
}

/** One part of a report. It is empty where it has nothing to say. */
export type Section = (context: Context) => Content[];

export function contextOf(input: ReportInput, outline: Outline): Context {
  const { design, assessment, file } = input;
  const words = new Wording(input.language, design.kind === 'building');
  const parsed = parseDesign(design);
  const parts = parsed.ok && parsed.value.kind === 'house' ? partsOfBuilding(parsed.value) : [];
  const building = parsed.ok && parsed.value.kind === 'building' ? parsed.value.building : undefined;
  // A check sets its own operating conditions, so only those that were entered are listed.
  const entries = building
    ? entriesOf({ ...building, operation: undefined }, design)
    : parsed.ok
      ? parts.flatMap((part) => entriesOf({ ...part.house, operation: part.design.operation }, part.design, part.id))
      : entriesOf(design, design);
  const byId = new Map(entries.map((entry) => [entry.id, entry]));
  return {
    ...input,
    words,
    project: (file?.title ?? design.name)?.trim() || words.say('untitled'),
    houses: parts.map(({ house }) => house),
    building,
    outline,
    edition: editions().find(({ id }) => id === assessment?.code),
    entries,
    hidesTotals: assessment?.code === 'mnech-1997',
    elementName(id) {
      const entry = byId.get(id);
      // A model has these sections even where the design has nothing in them.
      const section = /^(?:(.+)\.)?(operation|heating|ventilation)$/.exec(id);
      if (entry?.isSection) return [entry.partId, words.field(entry.group)].filter(Boolean).join(' / ');
      if (!entry)
        return section ? [section[1], words.field(section[2] ?? '')].filter(Boolean).join(' / ') : words.id(id);
      return entry.label?.trim() ? `${clipped(entry.label, 48)} (${id})` : id;
    },
    personName: (id) => file?.names[id] ?? words.say('person', { id }),
  };
}
