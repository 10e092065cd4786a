import type { Building, Notice } from '@lintel/design';
import type { Finding, Grade, Worksheet } from '../assessment';
import type { ModelledBuilding, Shell } from '../building';
import type { BuildingInput } from '../edition';

/** What the checks of one Part start from. */
export interface Basis extends BuildingInput {
  /** As entered, with the fixed defaults. A check judges this. */
  readonly building: Building;
  /**
   * The proposed building with its loads, its units split by block, and what was left out sized or set to the
   * prescriptive level. Left out when the design lacks too much to be modelled.
   */
  readonly modelled?: { readonly building: ModelledBuilding; readonly shell: Shell };
}

/** What the checks of one Part find. They run on every path, since the report grades each characteristic. */
export interface Survey {
  /** They decide the prescriptive path. */
  readonly prescriptive: readonly Finding[];
  /** They decide the trade-off path, and are worked out only for it. A Part may be met either way. */
  readonly tradeOff: () => Pick<Survey, 'notices' | 'worksheets'> & { readonly findings: readonly Finding[] };
  /** What must still hold under Part 8. */
  readonly limits: readonly Finding[];
  readonly grades: readonly Grade[];
  /** For the path in `Basis`. */
  readonly notices: readonly Notice[];
  readonly worksheets: readonly Worksheet[];
}

/** For a Part whose trade-off is withdrawn or not offered. */
export function withoutTradeOff(prescriptive: readonly Finding[]): Pick<Survey, 'prescriptive' | 'tradeOff'> {
  return { prescriptive, tradeOff: () => ({ findings: prescriptive, notices: [], worksheets: [] }) };
}
