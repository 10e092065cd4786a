import type { Building } from '@lintel/design';
import { sumOf, totals } from '../../collections';
import { CODED, MJ_PER_KWH, noticeOf, sheet, type Refusal, type Working } from '../guide';
import { floorM2, isSuite } from '../uses';

const SECTION = 'Appendix D, 5';
/** The EnerGuide averages of 2004. */
const REFERENCE_KWH = {
  refrigerator: 465,
  dishwasher: 457,
  'clothes-washer': 573,
  'clothes-dryer': 912,
  'kitchen-range': 622,
} as const;
const MOST_OF_REFERENCE = 0.75;
/** Ours: a smaller dwelling than this is rare, so more appliances than that are a doubt. */
const SMALL_SUITE_M2 = 30;

export interface Appliances extends Working {
  readonly proposedMJ: number;
  readonly referenceMJ: number;
}

/** Option B: both totals gain the same appliances. `credited`: Appendix D is open to the building. */
export function appliancesOf({ appliances = [], blocks }: Building, credited: boolean): Appliances {
  const refusal = (element: string, reason: string): Refusal => ({ element, reason, section: SECTION, claimed: true });
  if (!credited)
    return { proposedMJ: 0, referenceMJ: 0, refusals: appliances.map(({ id }) => refusal(id, 'suites-too-few')) };
  const rated = appliances.map((appliance) => {
    const { kind, annualKwh, energyStar } = appliance;
    const referenceKwh = REFERENCE_KWH[kind];
    const earns = energyStar ? annualKwh < referenceKwh : annualKwh <= MOST_OF_REFERENCE * referenceKwh;
    return { ...appliance, earns, referenceKwh, proposedKwh: earns ? annualKwh : referenceKwh };
  });
  const counts = totals(appliances.map(({ kind, count }) => [kind, count] as const));
  const most = floorM2(blocks, isSuite) / SMALL_SUITE_M2;
  const ratings = ['rating', 'proposed', 'reference'].map((name) => [name, 'kWh/year'] as const);
  return {
    proposedMJ: MJ_PER_KWH * sumOf(rated, ({ count, proposedKwh }) => count * proposedKwh),
    referenceMJ: MJ_PER_KWH * sumOf(rated, ({ count, referenceKwh }) => count * referenceKwh),
    refusals: rated.filter(({ earns }) => !earns).map(({ id }) => refusal(id, 'appliance-ordinary')),
    notices: noticeOf(
      'nrcan-appliances-many',
      appliances.filter(({ kind }) => (counts.get(kind) ?? 0) > most).map(({ id }) => id),
    ),
    sheets: sheet(
      'appliances',
      SECTION,
      ['element', ['kind', CODED], 'count', ...ratings],
      rated.map((each) => [each.id, each.kind, each.count, each.annualKwh, each.proposedKwh, each.referenceKwh]),
    ),
  };
}
