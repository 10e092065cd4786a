import type { Heater, House } from '@lintel/design';
import type { Finding } from '../../assessment';
import type { CoverageRow } from '../../edition';
import { isGas } from '../tables/hvac';
import { judged, lacking, type Basis } from './check';

export type Declaration = keyof NonNullable<House['declarations']>;
type Item = readonly [clause: string, subject: string, asked?: (basis: Basis) => boolean];

export function heatersOf({ heating }: House): Heater[] {
  return [...(heating.system ? [heating.system] : []), ...heating.supplementary];
}

export function isGasFireplace({ kind, fuel }: Heater): boolean {
  return kind === 'fireplace' && isGas(fuel);
}

const byEquipment = (): boolean => false;
const hasPool = ({ house }: Basis): boolean => house.building.indoorPool;
const slabs = ({ house }: Basis): House['foundations'] => house.foundations.filter(({ conditioned }) => conditioned);

/** An item is asked of every house, unless the design shows that it cannot apply. */
const CHECKLIST: Readonly<Record<Declaration, Item>> = {
  thermalRatings: ['9.36.2.2., 9.36.2.4.(1) to (3)', 'Source of effective RSI and U-values'],
  logJoints: ['9.36.2.2.(5), 9.36.2.10.(4)', 'Rating and sealing of log walls', ({ house }) => house.building.logHome],
  insulationContinuity: ['9.36.2.5.', 'Continuity of insulation'],
  atticEaves: [
    '9.36.2.6.(3)',
    'Attic insulation at the eaves',
    ({ house }) => house.ceilings.some(({ kind }) => kind === 'attic'),
  ],
  skylightShafts: [
    '9.36.2.6.(4)',
    'Skylight shafts',
    ({ house }) => house.ceilings.some(({ id }) => house.windows.some((window) => window.in === id)),
  ],
  accessHatches: ['9.36.2.7.(8)', 'Hatches not listed among the doors'],
  partlyHeatedSlabs: [
    '9.36.2.8.(6)',
    'Reach of insulation under a partly heated slab',
    (basis) => slabs(basis).some(({ floor }) => (floor.embeddedHeating?.share ?? 0) % 1 > 0),
  ],
  permafrostFootings: ['9.36.2.8.(8)', 'Footings on permafrost', ({ house }) => house.site.soil === 'permafrost'],
  soilGas: ['9.36.2.8.(10)', 'Soil gas', (basis) => slabs(basis).length > 0],
  airBarrier: ['9.36.2.9.', 'Air barrier system'],
  airBarrierDetails: ['9.36.2.10.', 'Air barrier details'],
  necbEquipment: ['9.36.3.1.(2), 9.36.4.1.(2)', 'Equipment left to the NECB', byEquipment],
  sizingAndDucts: ['9.36.3.2.', 'Sizing and ducts'],
  dampers: ['9.36.3.3.', 'Dampers'],
  heatingPipes: ['9.36.3.4.', 'Heating and cooling pipes'],
  equipmentLocation: ['9.36.3.5.', 'Location of equipment'],
  thermostats: ['9.36.3.6.(1) to (5)', 'Temperature controls'],
  heatPumpControls: ['9.36.3.6.(6), (7)', 'Heat pump controls', ({ house }) => house.heating.heatPump !== undefined],
  humidifier: ['9.36.3.7.', 'Humidifier control'],
  poolHeatRecovery: ['9.36.3.8.', 'Heat recovery for a pool or hot tub', hasPool],
  boilerControl: ['9.36.3.10.(1)', 'Water temperature control of an electric boiler', byEquipment],
  solidFuel: ['9.36.3.10.(1)', 'Testing of wood-burning equipment', byEquipment],
  gasFireplaces: ['9.36.3.10.(2)', 'Venting and ignition of gas fireplaces'],
  solarThermal: ['9.36.3.11., 9.36.4.3.', 'Solar thermal systems'],
  unlistedTanks: ['9.36.4.2.(2)', 'Insulation of unlisted tanks', byEquipment],
  hotWaterPipes: ['9.36.4.4.', 'Hot water pipes'],
  tankControls: [
    '9.36.4.5.',
    'Tank temperature controls',
    ({ house }) =>
      house.hotWater.heaters.some(({ kind, volumeL }) => kind !== 'tankless' && (kind !== 'combo' || volumeL > 0)),
  ],
  poolControls: ['9.36.4.6.', 'Pool controls', hasPool],
};

export const CHECKLIST_COVERAGE: readonly CoverageRow[] = Object.values(CHECKLIST).map(([clause, subject]) => [
  clause,
  'declared',
  subject,
]);

/** What cannot be answered `not-applicable`, because the design itself lists it. */
const SHOWN_PRESENT: Partial<Record<Declaration, (house: House) => boolean>> = {
  gasFireplaces: (house) => heatersOf(house).some(isGasFireplace),
  heatingPipes: (house) => heatersOf(house).some(({ kind }) => kind === 'boiler'),
  heatPumpControls: ({ heating }) => heating.heatPump !== undefined && heating.system !== undefined,
  permafrostFootings: ({ foundations }) =>
    foundations.some(({ conditioned, floor }) => conditioned && floor.integralFooting),
  poolControls: ({ poolHeaters = [] }) => poolHeaters.length > 0,
};

const WORST_FIRST: readonly Finding['outcome'][] = ['fail', 'undetermined', 'pass', 'not-applicable'];

/** One finding for each item: the worst answer among the parts of the building. */
export function checklistFindings(parts: readonly Basis[]): Finding[] {
  return (Object.keys(CHECKLIST) as Declaration[]).flatMap((name) => {
    const answers = parts
      .filter((part) => CHECKLIST[name][2]?.(part) ?? true)
      .map(({ house }) => declared(house, name));
    return answers.sort((a, b) => WORST_FIRST.indexOf(a.outcome) - WORST_FIRST.indexOf(b.outcome)).slice(0, 1);
  });
}

/** The figure `declared` marks a finding that rests on the designer's word. */
export function declared(house: House, name: Declaration, element?: string): Finding {
  const subject = { rule: `declared-${name}`, element, clause: CHECKLIST[name][0] };
  const answer = house.declarations?.[name];
  const contradicted = answer === 'not-applicable' && SHOWN_PRESENT[name]?.(house);
  if (answer === undefined || contradicted) return lacking(subject, `declarations.${name}`);
  const outcome = answer === 'not-applicable' ? answer : answer ? 'pass' : 'fail';
  return { ...judged(subject, outcome), figures: { declared: answer } };
}
