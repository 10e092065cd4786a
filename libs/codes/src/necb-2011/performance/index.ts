import type { BuildingInput, CoverageRow } from '../../edition';
import { adaptationsSheet, exclusionsSheet } from '../../necb/performance/disclosures';
import { judgePerformance, type Judged } from '../../necb/performance/judge';
import type { Proposal } from '../../necb/performance/proposed';
import type { PerformanceRules } from '../../necb/performance/rules';
import { lightingSummary } from '../lighting';

export { rulesFor } from './rules';

const EXCLUSIONS = {
  standby: '8.4.2.2.(6)',
  unconditionedVentilation: '8.4.1.1.(3)(c)',
  exteriorLighting: '8.4.1.1.(3)(b)',
  distribution: '8.4.2.2.(2)',
};
const ADAPTED = {
  borrowed: 'Table 5.2.12.1.',
  system6: ['system-6', '8.4.4.19.(4)'],
  residential: 'Table 8.4.4.8.A.',
  chillers: '8.4.4.11.(6)(f)',
  exhaust: '8.4.4.18.(1)',
} as const;

export const COVERAGE: readonly CoverageRow[] = [
  ['8.1.1.', 'calculated', 'Performance path in place of the prescriptive and trade-off Sections'],
  ['8.4.1.1., 8.4.1.2.', 'calculated', 'Energy target, unmet hours and resizing'],
  ['8.4.1.3.', 'calculated', 'Limits of Sections 3.4 to 7.4'],
  ['8.4.1.4.', 'calculated', 'Additions, alone or with the existing building'],
  ['8.4.2.', 'calculated', 'Hourly energy model'],
  ['8.4.2.3.', 'declared', 'That the weather year represents the site'],
  ['8.4.3.1. to 8.4.3.6.', 'calculated', 'Proposed building: schedules, loads, envelope, lighting, purchased energy'],
  ['8.4.3.7.', 'declared', 'That the outdoor air rates are the least that the ventilation standard allows'],
  ['8.4.3.8. to 8.4.3.10.', 'calculated', 'Throttling range, part-load curves, ice plant'],
  ['8.4.4.1. to 8.4.4.7.', 'calculated', 'Reference schedules, loads, envelope, lighting and purchased energy'],
  ['8.4.4.8. to 8.4.4.20.', 'calculated', 'Reference systems, plants, heat pumps, pumps, fans and heat recovery'],
  ['8.4.4.15.(6)', 'not-covered', 'Pump power inside a rated efficiency, which no reference system has'],
  ['8.4.4.21., 8.4.4.22.', 'calculated', 'Reference service water, and the part-load curves'],
];

export function performanceOf(input: BuildingInput, proposal: Proposal, rules: PerformanceRules): Judged {
  return judgePerformance(input, proposal, rules, (comparison) => ({
    lighting: lightingSummary(input),
    sheets: [
      exclusionsSheet(input.building, comparison, rules.edition, EXCLUSIONS),
      adaptationsSheet(comparison, ADAPTED),
    ],
  }));
}
