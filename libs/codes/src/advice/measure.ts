import type { Figures, Notice } from '@lintel/design';
import type { Edit } from './patch';

/** One product level of a measure, for every element that falls short of it. Its notice says what to build. */
export interface Upgrade extends Notice {
  readonly elements: readonly string[];
  readonly edits: readonly Edit[];
  /** A rough rank of cost and trouble, by which the search prefers one change to another. It is no price. */
  readonly effort: number;
  /** What the credit depends on, beyond buying the product. */
  readonly caveat?: Notice;
}

/** The levels that improve on the design, the smallest first. */
export type Measure = readonly Upgrade[];

export interface Touched {
  readonly id?: string;
  readonly edits: readonly Edit[];
}

export interface Ladder<Level> {
  readonly code: string;
  readonly levels: readonly Level[];
  /** Of the first level that changes anything, and of each after it. */
  readonly effort: readonly [first: number, further: number];
  readonly touch: (level: Level) => readonly Touched[];
  readonly caveat?: string;
}

export function measureOf<Level extends Figures>({ code, levels, effort, touch, caveat }: Ladder<Level>): Measure {
  return levels
    .map((figures) => ({ figures, touched: touch(figures) }))
    .filter(({ touched }) => touched.length > 0)
    .map(({ figures, touched }, i) => ({
      code: `advice-${code}`,
      figures,
      elements: touched.flatMap(({ id }) => id ?? []),
      edits: touched.flatMap(({ edits }) => edits),
      effort: effort[0] + i * effort[1],
      ...(caveat && { caveat: { code: `advice-${caveat}`, figures } }),
    }));
}
