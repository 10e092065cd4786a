import { hasUnitPerBlock, type Building } from '@lintel/design';
import type { Finding } from '../../assessment';
import type { CoverageRow } from '../../edition';
import * as judging from '../../judging';
import { needsAirflowAreas } from './air-systems';
import { EDITION } from './check';
import { ratedEquipment } from '../../necb/hvac/rated';
import { isLeftToStandard } from './equipment';
import { isNew, type Scope, type Unit } from '../../necb/hvac/scope';
import { isDwelling } from '../../necb/hvac/triggers';

type Declaration = keyof NonNullable<NonNullable<Building['hvac']>['declarations']>;
type Test = (scope: Scope) => boolean;
/** `shown` is true where the design itself rules out the answer `not-applicable`. */
type Item = readonly [clause: string, subject: string, asked: Test, shown?: Test];

const anyUnit =
  (test: (unit: Unit) => unknown): Test =>
  ({ units }) =>
    units.some(test);
const hasAir = anyUnit(() => true);
const hasWater: Test = ({ heatingPlants, coolingPlants, waterLoops }) =>
  heatingPlants.length + coolingPlants.length + waterLoops.length > 0;
const hasHeaters: Test = ({ blocks }) => blocks.some(({ hvac }) => hvac.baseboards ?? hvac.reheat);
const hasAny: Test = (scope) => hasAir(scope) || hasWater(scope) || hasHeaters(scope);
const hasDucts: Test = ({ building }) => building.hvac?.ducts?.some(isNew) ?? false;
const hasPipes: Test = ({ building }) => building.hvac?.pipes?.some(isNew) ?? false;
const hasDampers: Test = ({ building }) =>
  building.hvac?.dampers?.some((damper) => isNew(damper) && damper.kind !== 'none' && !damper.exemption) ?? false;
const hasHandler = anyUnit(({ system }) => !hasUnitPerBlock(system) || system.type === 'rooftop');

const CHECKLIST: Readonly<Record<Declaration, Item>> = {
  loadCalculations: ['5.2.1.1.', 'Load calculations', hasAny],
  ductDesign: ['5.2.2.1., 5.2.2.2.', 'Design and balancing of ducts', (scope) => hasDucts(scope) || hasHandler(scope)],
  ductInsulationWork: [
    '5.2.2.5.(6), 5.2.2.6.',
    'Fitting and protection of duct insulation',
    hasDucts,
    ({ building }) => building.hvac?.ducts?.some((duct) => isNew(duct) && duct.rsi) ?? false,
  ],
  airEconomizers: [
    '5.2.2.8.(1), (2)',
    'Range and high limit of air economizers',
    anyUnit(({ system }) => system.economizer),
  ],
  waterEconomizers: [
    '5.2.2.9.',
    'Capacity of water economizers',
    ({ coolingPlants }) => coolingPlants.some((plant) => plant.waterEconomizer),
  ],
  damperPlacement: ['5.2.4.2.(1), (3), (4)', 'Place and closing of dampers', hasDampers, hasDampers],
  pipingDesign: ['5.2.5.1., 5.2.5.2.', 'Design and balancing of piping', (scope) => hasWater(scope) || hasPipes(scope)],
  pipeInsulationWork: [
    '5.2.5.3.(7), (8), 5.2.5.4.',
    'Rating, fitting and protection of pipe insulation',
    hasPipes,
    ({ building }) => building.hvac?.pipes?.some((pipe) => isNew(pipe) && pipe.insulationMm) ?? false,
  ],
  outdoorEquipment: ['5.2.7.1.', 'Equipment outdoors', hasAny, anyUnit(({ system }) => system.type === 'rooftop')],
  thermostats: ['5.2.8.1., 5.2.8.3., 5.2.8.5.(1) to (4)', 'Thermostats', hasAny],
  dwellingControls: [
    '5.2.8.2.',
    'Room controls in dwellings',
    (scope) =>
      hasAny(scope) && scope.blocks.some(({ spaces }) => spaces.some((space) => isDwelling(space, scope.building))),
  ],
  heatPumpControls: [
    '5.2.8.4.',
    'Back-up heat of heat pumps',
    anyUnit(
      ({ system, blocks }) =>
        system.heatPump && (system.heating ?? blocks.some(({ hvac }) => hvac.baseboards ?? hvac.reheat)),
    ),
  ],
  vestibules: ['5.2.8.5.(5)', 'Vestibule temperature', hasAny],
  snowMelting: ['5.2.8.6.', 'Snow-melting controls', hasAny],
  supplyAirControls: ['5.2.8.7.', 'Supply air temperature control', hasHandler],
  humidityControls: ['5.2.9.1.', 'Humidity controls', hasAir, anyUnit(({ system }) => system.humidifier)],
  offHoursControls: ['5.2.11.1.', 'Off-hours controls', hasAny],
  airflowAreaControls: ['5.2.11.2.(3), (5) to (7)', 'Controls of airflow control areas', anyUnit(needsAirflowAreas)],
  seasonalPumps: ['5.2.11.3.', 'Seasonal shutdown of pumps', hasWater],
  idleBoilers: [
    '5.2.11.4.(1)',
    'Isolation of idle boilers',
    ({ heatingPlants }) =>
      heatingPlants.some(
        ({ boilers }) => boilers.filter(({ source }) => source === 'fuel' || source === 'electric').length > 1,
      ),
  ],
  equipmentStandards: [
    '5.2.12.1.',
    'Equipment left to a product standard',
    (scope) => ratedEquipment(scope).some(isLeftToStandard),
  ],
  fieldAssembled: ['5.2.12.2.', 'Field-assembled equipment', hasAir],
  waterHeatersForSpace: [
    '5.2.12.3.',
    'Water heaters that heat spaces',
    ({ heatingPlants }) => heatingPlants.length > 0,
  ],
  efficiencyActs: ['5.4.1.2.(1)', 'Efficiency acts, on the performance path', hasAny],
};

export const CHECKLIST_COVERAGE: readonly CoverageRow[] = Object.values(CHECKLIST).map(([clause, subject]) => [
  clause,
  'declared',
  subject,
]);

export function checklistFindings(scope: Scope): Finding[] {
  return (Object.keys(CHECKLIST) as Declaration[])
    .filter((name) => name !== 'efficiencyActs')
    .flatMap((name) => declared(scope, name));
}

export function declared(scope: Scope, name: Declaration): Finding[] {
  const [clause, , asked, shown] = CHECKLIST[name];
  if (!asked(scope)) return [];
  const subject = { rule: `necb-hvac-${name}`, edition: EDITION, clause };
  const answer = scope.building.hvac?.declarations?.[name];
  return [judging.declared(subject, answer, `hvac.declarations.${name}`, shown?.(scope))];
}
