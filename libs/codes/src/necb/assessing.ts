import { conditionedAreaM2, type Building, type Notice } from '@lintel/design';
import { climateOf } from '../building';
import type { BuildingEdition, BuildingInput } from '../edition';
import { climateZone } from './envelope/rules';
import { settleExisting } from './performance/existing';
import type { Judged } from './performance/judge';
import { ownYear } from './performance/own-year';
import { proposedOf, type Proposal } from './performance/proposed';
import type { PerformanceRules } from './performance/rules';
import type { Basis, Survey } from './survey';

/** Work of no more floor than this is not an addition (A 1.4.1.2.). */
const LEAST_ADDITION_M2 = 10;
/** NBC Part 9 reaches this far, for some occupancies. */
const PART_9 = { storeys: 3, buildingAreaM2: 600 };

/** What the performance path needs of a Part. */
export type UnderPart8 = Omit<Survey, 'prescriptive' | 'tradeOff'>;

/** What every path starts from. */
export interface Prepared<Found = Survey> {
  readonly proposal: Proposal;
  readonly rules: PerformanceRules;
  readonly surveys: readonly Found[];
}

/** How an edition of the NECB assesses and simulates a design, given its Parts and its way to a verdict. */
export function assessing<Found extends UnderPart8>(
  parts: readonly { readonly survey: (basis: Basis) => Found }[],
  rulesFor: (input: BuildingInput) => PerformanceRules,
  judge: (input: BuildingInput, prepared: Prepared<Found>) => Judged,
): Pick<BuildingEdition, 'assess' | 'simulate'> {
  return {
    assess: (entered) => {
      const { building, notices } = settleExisting(entered.building);
      const input = { ...entered, building };
      const rules = rulesFor(input);
      input.onProgress?.({ stage: 'sizing', share: 0 });
      const proposal = proposedOf(building, climateOf(input.setting), rules);
      input.onProgress?.({ stage: 'sizing', share: 1 });
      const surveys = parts.map((part) => part.survey({ ...input, modelled: proposal.sized }));
      const judged = judge(input, { proposal, rules, surveys });
      return {
        ...judged,
        zone: climateZone(input.hdd),
        grades: surveys.flatMap(({ grades }) => grades),
        worksheets: [...(judged.worksheets ?? []), ...surveys.flatMap(({ worksheets }) => worksheets)],
        notices: [...scopeNotices(building), ...notices, ...judged.notices, ...surveys.flatMap((each) => each.notices)],
      };
    },
    simulate: (entered, side) => {
      const input = { ...entered, building: settleExisting(entered.building).building };
      return ownYear(input, side, rulesFor(input));
    },
  };
}

export function withLimits(judged: Judged, surveys: readonly UnderPart8[]): Judged {
  return { ...judged, findings: [...judged.findings, ...surveys.flatMap(({ limits }) => limits)] };
}

/** Whether the code applies is the authority's to say, so the design is judged all the same. */
function scopeNotices({ building: { addition, storeys }, blocks }: Building): Notice[] {
  const areaM2 = conditionedAreaM2({ blocks: blocks.filter(({ existing }) => !existing) });
  if (addition) return areaM2 <= LEAST_ADDITION_M2 ? [{ code: 'necb-addition-small', figures: { areaM2 } }] : [];
  const small = storeys <= PART_9.storeys && areaM2 / storeys <= PART_9.buildingAreaM2;
  return small ? [{ code: 'necb-perhaps-part-9', figures: PART_9 }] : [];
}
