import { conditionedAreaM2, type Building, type Notice } from '@lintel/design';
import { climateOf } from '../building';
import { coverageOf, type BuildingEdition, type BuildingInput, type CoverageRow, type EditionResult } from '../edition';
import { settleExisting } from '../necb/performance/existing';
import { ownYear } from '../necb/performance/own-year';
import { proposedOf } from '../necb/performance/proposed';
import type { Survey } from '../necb/survey';
import * as electrical from './electrical';
import * as envelope from './envelope';
import * as hvac from './hvac';
import * as lighting from './lighting';
import * as performance from './performance';
import * as serviceWater from './service-water';

const PARTS = [envelope, lighting, hvac, serviceWater, electrical];

const SCOPE: readonly CoverageRow[] = [
  ['A 1.1.1.1.', 'declared', 'That the building is no farm building, and is not one of NBC Part 9'],
  ['A 1.1.1.3.', 'not-covered', 'More demanding local rules'],
  ['1.1.2.1.', 'calculated', 'Choice of path'],
  ['1.1.4.1.', 'calculated', 'Climatic values'],
];
const ADMINISTRATION: readonly CoverageRow[] = [
  ['C 2.2.1.1.', 'not-covered', 'Exemptions granted by the authority'],
  ['C 2.2.2.3. to 2.2.2.8.', 'calculated', 'Summaries and the calculation report'],
  ['C 2.3.', 'not-covered', 'Alternative solutions'],
];

/** Work of no more floor than this is not an addition (A 1.4.1.2.). */
const LEAST_ADDITION_M2 = 10;
/** NBC Part 9 reaches this far, for some occupancies. */
const PART_9 = { storeys: 3, buildingAreaM2: 600 };

export const NECB_2011: BuildingEdition = {
  id: 'necb-2011',
  kind: 'building',
  title: 'National Energy Code of Canada for Buildings 2011',
  paths: ['performance', 'prescriptive', 'trade-off'],
  steps: [],
  coverage: coverageOf([...SCOPE, ...[...PARTS, performance].flatMap((part) => part.COVERAGE), ...ADMINISTRATION]),
  assess,
  simulate: (entered, side) => {
    const input = { ...entered, building: settleExisting(entered.building).building };
    return ownYear(input, side, performance.rulesFor(input));
  },
};

function assess(entered: BuildingInput): EditionResult {
  const { building, notices } = settleExisting(entered.building);
  const input = { ...entered, building };
  const rules = performance.rulesFor(input);
  input.onProgress?.({ stage: 'sizing', share: 0 });
  const proposal = proposedOf(building, climateOf(input.setting), rules);
  input.onProgress?.({ stage: 'sizing', share: 1 });
  const surveys: Survey[] = PARTS.map((part) => part.survey({ ...input, modelled: proposal.sized }));
  const judged =
    input.path === 'performance'
      ? withLimits(performance.performanceOf(input, proposal, rules), surveys)
      : byParts(input, surveys);
  return {
    ...judged,
    zone: envelope.climateZone(input.hdd),
    grades: surveys.flatMap(({ grades }) => grades),
    worksheets: [...(judged.worksheets ?? []), ...surveys.flatMap(({ worksheets }) => worksheets)],
    notices: [...scopeNotices(building), ...notices, ...judged.notices, ...surveys.flatMap((survey) => survey.notices)],
  };
}

type Judged = Omit<EditionResult, 'zone'>;

function withLimits(judged: Judged, surveys: readonly Survey[]): Judged {
  return { ...judged, findings: [...judged.findings, ...surveys.flatMap(({ limits }) => limits)] };
}

function byParts({ path, building }: BuildingInput, surveys: readonly Survey[]): Judged {
  const summary = envelope.envelopeSummary(building);
  if (path === 'prescriptive') {
    return { findings: surveys.flatMap(({ prescriptive }) => prescriptive), notices: [], worksheets: [summary] };
  }
  const traded = surveys.map((survey) => survey.tradeOff());
  return {
    findings: traded.flatMap(({ findings }) => findings),
    notices: traded.flatMap(({ notices }) => notices),
    worksheets: [summary, ...traded.flatMap(({ worksheets }) => worksheets)],
  };
}

/** Whether the code applies is the authority's to say, so the design is judged all the same. */
function scopeNotices({ building: { addition, storeys }, blocks }: Building): Notice[] {
  const areaM2 = conditionedAreaM2({ blocks: blocks.filter(({ existing }) => !existing) });
  if (addition) return areaM2 <= LEAST_ADDITION_M2 ? [{ code: 'necb-addition-small', figures: { areaM2 } }] : [];
  const small = storeys <= PART_9.storeys && areaM2 / storeys <= PART_9.buildingAreaM2;
  return small ? [{ code: 'necb-perhaps-part-9', figures: PART_9 }] : [];
}
