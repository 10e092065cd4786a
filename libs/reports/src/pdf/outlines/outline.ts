import type { Worksheet } from '@lintel/codes';
import type { ReportKey } from '@lintel/messages';
import type { Section } from '../context';

/** What the report of one edition holds. */
export interface Outline {
  readonly title: ReportKey;
  /** Whether the head of each page has the title, the result and the page number too. */
  readonly fullHeader?: boolean;
  /** On the first page, under the verdict. */
  readonly lead?: Section;
  /** After the first page, which lists them unless `contents` is among them. */
  readonly sections: readonly Section[];
  /** Where plain energy totals do not decide: the finding that does, and the names of its two figures. */
  readonly deciding?: { readonly rule: string; readonly proposed: ReportKey; readonly target: ReportKey };
  /** What the report says of a simulated building. */
  readonly statements?: Readonly<Record<'complies' | 'withinTarget' | 'overTarget', ReportKey>>;
  /** Names the `worksheets` part that shows a sheet. */
  readonly placeOf?: (sheet: Worksheet) => string;
}
