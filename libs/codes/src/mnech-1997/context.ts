import type { Figures, MnechRegion, MnechSource } from '@lintel/design';
import type { Outdoors } from '@lintel/simulation';
import type { Finding, Grade } from '../assessment';
import type { Adopted } from '../model-codes-1997/adopted';

/** What the rules read, and where they leave what they find. */
export interface Context {
  readonly tables: Adopted;
  readonly outdoors: () => Outdoors;
  readonly findings: Finding[];
  readonly grades: Grade[];
  readonly warn: (code: string, figures?: Figures) => void;
}

/** Once the row of the regional tables is known. */
export interface Regional extends Context {
  readonly row: { readonly region: MnechRegion; readonly source: MnechSource };
}
