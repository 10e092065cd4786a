import type { Figures, Notice } from '@lintel/design';

const MAX_OF_A_KIND = 100;

/** Counts every finding and keeps the first of each kind, so that a ruined store cannot fill the memory. */
export class Findings {
  readonly kept: Notice[] = [];
  total = 0;
  private readonly counts = new Map<string, number>();

  add(code: string, figures: Figures): void {
    const count = (this.counts.get(code) ?? 0) + 1;
    this.counts.set(code, count);
    this.total++;
    if (count <= MAX_OF_A_KIND) this.kept.push({ code, figures });
  }
}
