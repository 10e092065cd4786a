import type { Figures, House } from '@lintel/design';

/** What the making of the two houses needs from outside the design. */
export interface Context {
  readonly hdd: number;
  /** Left out, the house is the whole building. */
  readonly unitsInBuilding?: number;
  readonly loads: (house: House) => { readonly heatingW: number; readonly coolingW: number };
  readonly warn: (code: string, figures?: Figures) => void;
}
