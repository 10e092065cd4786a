import type { Figures, Notice } from '@lintel/design';
import { round } from './values';

const MAX_STEM = 56;

/** The ids given out so far, and what the designer must be told. */
export class Journal {
  private readonly taken = new Set<string>();
  private readonly repeats = new Map<string, number>();
  private readonly tallies = new Map<string, { count: number; areaM2: number; first: string }>();
  private readonly single: Notice[] = [];

  /** The file's own id where a design allows it, and otherwise the nearest that is free. */
  id(wanted: string | undefined, fallback: string): string {
    const stem =
      wanted
        ?.normalize('NFD')
        .replace(/\p{M}/gu, '')
        .replace(/[^\w.-]+/g, '-')
        .replace(/^[_.-]+/, '')
        .slice(0, MAX_STEM) || fallback;
    let id = stem;
    while (this.taken.has(id)) {
      this.repeats.set(stem, (this.repeats.get(stem) ?? 1) + 1);
      id = `${stem}-${this.repeats.get(stem)}`;
    }
    this.taken.add(id);
    return id;
  }

  note(code: string, figures: Figures = {}): void {
    this.single.push({ code, figures });
  }

  /** Like cases make one note, which names the first. */
  tally(code: string, name: string | undefined, areaM2 = 0): void {
    const tally = this.tallies.get(code) ?? { count: 0, areaM2: 0, first: name ?? '?' };
    this.tallies.set(code, { ...tally, count: tally.count + 1, areaM2: tally.areaM2 + areaM2 });
  }

  /** A value that a design cannot hold is left out, never moved into range. */
  within(value: number | undefined, min: number, max: number, name: string): number | undefined {
    if (value === undefined) return undefined;
    if (value >= min && value <= max) return round(value, 4);
    this.tally('gbxml-out-of-range', `${name} = ${Number(value.toPrecision(4))}`);
    return undefined;
  }

  get notes(): Notice[] {
    const tallied = [...this.tallies].map(([code, { areaM2, ...figures }]) => ({
      code,
      figures: { ...figures, ...(code.endsWith('-area') && { areaM2: round(areaM2, 2) }) },
    }));
    return [...this.single, ...tallied];
  }
}
