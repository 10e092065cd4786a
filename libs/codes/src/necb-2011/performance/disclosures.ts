import type { Building } from '@lintel/design';
import type { Worksheet } from '../../assessment';
import { named } from '../../necb/performance/collections';
import type { Comparison } from '../../necb/performance/compare';
import type { Selection } from '../../necb/performance/reference/selection';
import { sheetOf } from '../../necb/performance/worksheets';
import { EDITION } from './rules';

/** What neither model holds. */
export function exclusionsSheet(building: Building, { reference }: Comparison): Worksheet {
  const { heatingPlants, coolingPlants, serviceWater, blocks } = building;
  const standby = [
    ...heatingPlants.flatMap(({ boilers }) => boilers),
    ...coolingPlants.flatMap(({ chillers }) => chillers),
    ...serviceWater.flatMap(({ heaters }) => heaters),
  ].filter((machine) => machine.standby);
  const unventilated = blocks.filter(
    ({ conditioning, hvac }) => conditioning === 'unconditioned' && hvac.exhaustFans.length === 0,
  );
  const row = (system: string, elements: readonly { id: string }[], reason: string, clause: string) =>
    elements.length > 0 ? [[system, named(elements.map(({ id }) => id)).elements, reason, clause]] : [];
  return sheetOf(
    'necb-exclusions',
    EDITION,
    'C 2.2.2.8.(8)',
    [['excluded', 'coded'], 'elements', ['reason', 'coded'], 'clause'],
    [
      ...row('standby', standby, 'exempt', '8.4.2.2.(6)'),
      ...row('unconditioned-ventilation', unventilated, 'prescriptive', '8.4.1.1.(3)(c)'),
      ...(reference.building.conditions.exteriorLightingKw === 0
        ? [['exterior-lighting', null, 'prescriptive', '8.4.1.1.(3)(b)']]
        : []),
      ['electrical-distribution', null, 'prescriptive', '8.4.2.2.(2)'],
    ],
  );
}

/** The choices made where the code is silent or misprinted, as far as they touch this design. */
export function adaptationsSheet({ proposed, reference, basis, steps }: Comparison): Worksheet {
  const { blocks, coolingPlants, heatingPlants, airSystems } = reference.building;
  const any = (holds: (selection: Selection) => boolean): boolean => basis.plan.selections.some(holds);
  const borrowed = [proposed, reference].flatMap((side) => side.borrowed ?? []);
  const adaptations: (readonly [id: string, clause: string, applies: boolean, elements?: string[]])[] = [
    ['people', '8.4.2.7.', true],
    ['calendar', '8.4.3.2.(1)', true],
    ['ratings', '8.4.2.10.(5)', true],
    ['borrowed', 'Table 5.2.12.1.', borrowed.length > 0, borrowed],
    ['unmet', '8.4.2.10.(4)', true],
    ['sizing', '8.4.4.9.', true],
    ['resizing', '8.4.1.2.(5)', steps.length > 0],
    ['single-zone', '8.4.4.19.(3)', airSystems.some(({ unitPerBlock }) => unitPerBlock)],
    ['system-6', '8.4.4.19.(4)', any(({ system }) => system === 6)],
    ['ventilation', 'Table 8.4.4.8.B.', airSystems.some(({ type }) => type === 'dedicated-outdoor-air')],
    ['residential', 'Table 8.4.4.8.A.', any(({ use }) => use === 'residential')],
    ['heat-pump', '8.4.4.14.(2)', any(({ reason }) => reason === 'has-heat-pump')],
    ['pumps', '8.4.4.15.', heatingPlants.length + coolingPlants.length > 0],
    ['chillers', '8.4.4.11.(6)(f)', coolingPlants.length > 0],
    ['exhaust', '8.4.4.18.(1)', blocks.some(({ hvac }) => hvac.exhaustFans.length > 0)],
    ['radiant', '8.4.4.17.(1)', any(({ block }) => block.hvac.radiant)],
  ];
  const rows = adaptations
    .filter(([, , applies]) => applies)
    .map(([id, clause, , elements]) => [clause, `adapted-${id}`, elements ? named(elements).elements : null]);
  return sheetOf('necb-adaptations', EDITION, 'C 2.2.2.8.(9)', ['clause', ['adaptation', 'coded'], 'elements'], rows);
}
