import type { Building, Notice } from '@lintel/design';
import type { BuildingInput, CoverageRow } from '../../edition';
import { listing } from '../../necb/performance/assumptions';
import type { Comparison } from '../../necb/performance/compare';
import { adaptationsSheet, exclusionsSheet } from '../../necb/performance/disclosures';
import { judgePerformance, type Judged } from '../../necb/performance/judge';
import type { Proposal } from '../../necb/performance/proposed';
import { isKeptBelow } from '../../necb/performance/reference/set-points';
import type { PerformanceRules } from '../../necb/performance/rules';
import { lightingSummary } from '../lighting';
import { buysEnergy } from './purchased';

export { rulesFor } from './rules';

const EXCLUSIONS = { standby: '8.4.2.2.(5)', exteriorLighting: '8.4.1.1.(3)', distribution: '8.4.2.2.(1)' };
const ADAPTED = {
  borrowed: '5.2.12.1.',
  system6: ['system-6-by-facade', 'Table 8.4.4.7.-B, 8.4.4.18.(4)'],
  residential: 'Table 8.4.4.7.-A',
  chillers: '8.4.4.10.(6)(f)',
  exhaust: '8.4.4.17.(1)',
} as const;

export const COVERAGE: readonly CoverageRow[] = [
  ['8.1.1.', 'calculated', 'Performance path'],
  ['8.1.1.2.(4), (5)', 'declared', 'That the design is one building, or one structure divided by firewalls'],
  ['8.4.1.', 'calculated', 'Energy target, unmet hours, resizing, limits and additions'],
  ['8.4.2.', 'calculated', 'Hourly energy model, with air leakage through the walls above ground'],
  ['8.4.2.3.', 'declared', 'That the weather year represents the site'],
  ['8.4.3.1. to 8.4.3.5.', 'calculated', 'Proposed building: schedules, loads, envelope, lighting, purchased energy'],
  ['8.4.3.2.(2)', 'not-covered', 'Default illuminance by space, and default loads of long-term care'],
  ['8.4.3.3.(4)', 'declared', 'The tested air leakage and its flow exponent'],
  ['8.4.3.6.', 'declared', 'That the outdoor air rates are the least that the ventilation standard allows'],
  ['8.4.3.7. to 8.4.3.9.', 'calculated', 'Throttling range, part-load curves, ice plant'],
  ['8.4.4.1. to 8.4.4.6.', 'calculated', 'Reference schedules, loads, envelope, lighting and purchased energy'],
  ['8.4.4.7. to 8.4.4.19.', 'calculated', 'Reference systems, plants, heat pumps, pumps, fans and energy recovery'],
  ['8.4.4.5.(10)(a) to (c)', 'not-covered', 'Detailed daylight calculation: the factor of Sentence (12) is used'],
  ['8.4.4.14.(6)', 'not-covered', 'Pump power inside a rated efficiency, which no reference system has'],
  ['8.4.4.20., 8.4.5.', 'calculated', 'Reference service water, and the part-load curves'],
];

export function performanceOf(input: BuildingInput, proposal: Proposal, rules: PerformanceRules): Judged {
  return judgePerformance(input, proposal, rules, (comparison) => ({
    lighting: lightingSummary(input),
    sheets: [
      exclusionsSheet(input.building, comparison, rules.edition, EXCLUSIONS),
      adaptationsSheet(comparison, ADAPTED, [
        ['purchased', '8.4.3.5.', buysEnergy(comparison.basis.plan.proposed.building)],
      ]),
    ],
    notices: noticesOf(input.building, comparison, rules),
  }));
}

function noticesOf({ blocks }: Building, { proposed, basis }: Comparison, rules: PerformanceRules): Notice[] {
  const unventilated = blocks.filter(
    ({ conditioning, spaces, hvac }) =>
      conditioning === 'unconditioned' && spaces.length > 0 && hvac.exhaustFans.length === 0,
  );
  // A reference that is raised to 18 °C takes the degree-days below 18 °C by right.
  const stricter = isKeptBelow(proposed, rules.semiHeatedBelowC) && !basis.semiHeated;
  return [
    ...listing('necb-unconditioned-ventilation', unventilated),
    ...(stricter ? [{ code: 'necb-semi-heated-degree-days', figures: {} }] : []),
  ];
}
