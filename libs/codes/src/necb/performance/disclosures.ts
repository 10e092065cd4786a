import type { Building } from '@lintel/design';
import type { Worksheet } from '../../assessment';
import { named } from '../../collections';
import type { Comparison } from './compare';
import type { Selection } from './reference/selection';
import { sheetOf } from './worksheets';

/** A reading with its clause, and whether it touches the design. */
export type Adaptation = readonly [id: string, clause: string, applies: boolean, elements?: string[]];

/** The clauses that let something be left out. */
export interface Exclusions {
  readonly standby: string;
  readonly unconditionedVentilation?: string;
  readonly exteriorLighting: string;
  readonly distribution: string;
}

/** What neither model holds. */
export function exclusionsSheet(
  building: Building,
  { reference }: Comparison,
  edition: string,
  clauses: Exclusions,
): Worksheet {
  const { heatingPlants, coolingPlants, serviceWater, blocks } = building;
  const standby = [
    ...heatingPlants.flatMap(({ boilers }) => boilers),
    ...coolingPlants.flatMap(({ chillers }) => chillers),
    ...serviceWater.flatMap(({ heaters }) => heaters),
  ].filter((machine) => machine.standby);
  const unventilated = blocks.filter(
    ({ conditioning, hvac }) => conditioning === 'unconditioned' && hvac.exhaustFans.length === 0,
  );
  const row = (system: string, elements: readonly { id: string }[], reason: string, clause?: string) =>
    clause !== undefined && elements.length > 0
      ? [[system, named(elements.map(({ id }) => id)).elements, reason, clause]]
      : [];
  return sheetOf(
    'necb-exclusions',
    edition,
    'C 2.2.2.8.(8)',
    [['excluded', 'coded'], 'elements', ['reason', 'coded'], 'clause'],
    [
      ...row('standby', standby, 'exempt', clauses.standby),
      ...row('unconditioned-ventilation', unventilated, 'prescriptive', clauses.unconditionedVentilation),
      ...(reference.building.conditions.exteriorLightingKw === 0
        ? [['exterior-lighting', null, 'prescriptive', clauses.exteriorLighting]]
        : []),
      ['electrical-distribution', null, 'prescriptive', clauses.distribution],
    ],
  );
}

/** The clauses behind the readings that the editions share. */
export type AdaptedClauses = Readonly<
  Record<'borrowed' | 'residential' | 'chillers' | 'exhaust', string> & {
    system6: readonly [id: string, clause: string];
  }
>;

/** The choices made where the code is silent or misprinted, as far as they touch this design. */
export function adaptationsSheet(
  { proposed, reference, basis, steps }: Comparison,
  own: AdaptedClauses,
  more: readonly Adaptation[] = [],
): Worksheet {
  const { edition, clauses } = basis.plan.rules;
  const { blocks, coolingPlants, heatingPlants, airSystems } = reference.building;
  const any = (holds: (selection: Selection) => boolean): boolean => basis.plan.selections.some(holds);
  const borrowed = [proposed, reference].flatMap((side) => side.borrowed ?? []);
  const adaptations: Adaptation[] = [
    ['people', '8.4.2.7.', true],
    ['calendar', '8.4.3.2.(1)', true],
    ['ratings', '8.4.2.10.(5)', true],
    ['borrowed', own.borrowed, borrowed.length > 0, borrowed],
    ['unmet', '8.4.2.10.(4)', true],
    ['sizing', clauses.oversizing, true],
    ['resizing', clauses.resizing, steps.length > 0],
    ['single-zone', clauses.constantVolume, airSystems.some(({ unitPerBlock }) => unitPerBlock)],
    [...own.system6, any(({ system }) => system === 6)],
    ['ventilation', clauses.systems, airSystems.some(({ type }) => type === 'dedicated-outdoor-air')],
    ['residential', own.residential, any(({ use }) => use === 'residential')],
    ['heat-pump', clauses.heatPump, any(({ reason }) => reason === 'has-heat-pump')],
    ['pumps', clauses.pumps, heatingPlants.length + coolingPlants.length > 0],
    ['chillers', own.chillers, coolingPlants.length > 0],
    ['exhaust', own.exhaust, blocks.some(({ hvac }) => hvac.exhaustFans.length > 0)],
    ['radiant', clauses.radiant, any(({ block }) => block.hvac.radiant)],
    ...more,
  ];
  const rows = adaptations
    .filter(([, , applies]) => applies)
    .map(([id, clause, , elements]) => [clause, `adapted-${id}`, elements ? named(elements).elements : null]);
  return sheetOf('necb-adaptations', edition, 'C 2.2.2.8.(9)', ['clause', ['adaptation', 'coded'], 'elements'], rows);
}
