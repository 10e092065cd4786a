import { coverageOf, type BuildingEdition, type CoverageRow } from '../edition';
import { assessing, withLimits, type UnderPart8 } from '../necb/assessing';
import * as electrical from './electrical';
import * as envelope from './envelope';
import * as hvac from './hvac';
import * as lighting from './lighting';
import * as performance from './performance';
import * as serviceWater from './service-water';
import { TIERS, withTier } from './tiers';

const PARTS = [envelope, lighting, hvac, serviceWater, electrical];

const SCOPE: readonly CoverageRow[] = [
  ['A 1.1.1.1.', 'declared', 'That the code applies to the building'],
  ['1.1.2.1.', 'not-covered', 'The prescriptive and trade-off paths: only Part 8 gives a verdict'],
  ['1.1.4.1.', 'calculated', 'Climatic values, from the table of locations that all editions share'],
];
const LAST: readonly CoverageRow[] = [
  ['10.1.2.1.', 'calculated', 'Energy performance Tiers 1 to 4'],
  ['C 2.2.2.3. to 2.2.2.8.', 'calculated', 'Summaries and the calculation report'],
  ['C 2.3.', 'not-covered', 'Alternative solutions'],
];

export const NECB_2020: BuildingEdition = {
  id: 'necb-2020',
  kind: 'building',
  title: 'National Energy Code of Canada for Buildings 2020',
  paths: ['performance'],
  steps: TIERS.map(({ tier }) => tier),
  stepName: 'tier',
  coverage: coverageOf([...SCOPE, ...[...PARTS, performance].flatMap((part) => part.COVERAGE), ...LAST]),
  ...assessing<UnderPart8>(PARTS, performance.rulesFor, (input, { proposal, rules, surveys }) => ({
    ...withTier(withLimits(performance.performanceOf(input, proposal, rules), surveys), input.step),
    ...envelope.leakageDocuments(input.building),
  })),
};
