import { coverageOf, type BuildingEdition, type BuildingInput, type CoverageRow } from '../edition';
import { assessing, withLimits, type Prepared } from '../necb/assessing';
import type { Judged } from '../necb/performance/judge';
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

export const NECB_2011: BuildingEdition = {
  id: 'necb-2011',
  kind: 'building',
  title: 'National Energy Code of Canada for Buildings 2011',
  paths: ['performance', 'prescriptive', 'trade-off'],
  steps: [],
  coverage: coverageOf([...SCOPE, ...[...PARTS, performance].flatMap((part) => part.COVERAGE), ...ADMINISTRATION]),
  ...assessing(PARTS, performance.rulesFor, judge),
};

function judge(input: BuildingInput, { proposal, rules, surveys }: Prepared): Judged {
  return input.path === 'performance'
    ? withLimits(performance.performanceOf(input, proposal, rules), surveys)
    : byParts(input, surveys);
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
