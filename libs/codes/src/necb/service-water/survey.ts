import type { HeatingPlant, Notice, ServiceWater, ServiceWaterHeater as Heater } from '@lintel/design';
import type { Finding, Worksheet } from '../../assessment';
import { byId, sumOf } from '../../collections';
import { rounded } from '../../judging';
import type { Basis } from '../survey';
import { combinationFindings, ratingFindings } from './heater-checks';
import type { WaterRules } from './rules';
import { controlFindings, declaration, fixtureFindings, pipeFindings } from './system-checks';

/** The rules whose figures the simulation uses. */
const MODELLED = /^necb-(water-heater|tank-u-value|indirect-boiler)/;

/** The findings of Section 6.2 for one new system, by what may take their place. */
export interface WaterChecks {
  /** As entered, with the inputs that were left out sized. */
  readonly water: ServiceWater;
  readonly plantOf: (heater: Heater) => HeatingPlant | undefined;
  /** A trade-off index, or Part 8. */
  readonly traded: readonly Finding[];
  /** Part 8. */
  readonly untraded: readonly Finding[];
  /** Nothing: the efficiency acts, and back-up heaters. */
  readonly limits: readonly Finding[];
}

export function waterChecksOf(basis: Basis, rules: WaterRules): WaterChecks[] {
  const { heatingPlants, blocks, serviceWater } = basis.building;
  const plants = byId(heatingPlants);
  const plantOf = ({ source, plant }: Heater): HeatingPlant | undefined =>
    source === 'indirect' ? plants.get(plant) : undefined;
  const withPools = new Set(
    blocks
      .filter(({ spaces }) => spaces.some(({ specialUse }) => specialUse === 'swimming-pool'))
      .map((block) => block.serviceWater ?? serviceWater[0]?.id),
  );
  const stated = new Map(serviceWater.flatMap(({ heaters }) => heaters.map(({ id, inputKw }) => [id, inputKw])));
  return sizedSystems(basis)
    .filter(({ existing }) => !existing)
    .map((water) => {
      const [duty, backUp] = [
        water.heaters.filter(({ standby }) => !standby),
        water.heaters.filter(({ standby }) => standby),
      ];
      const ratings = (heater: Heater): Finding[] => ratingFindings(heater, plantOf(heater), rules);
      // Sizing knows only the hot water, so it cannot stand for the input of a heater that also heats the building.
      const combination = (heater: Heater): Finding[] =>
        combinationFindings({ ...heater, inputKw: stated.get(heater.id) }, water, rules);
      return {
        water,
        plantOf,
        traded: [...duty.flatMap(ratings), ...pipeFindings(water, rules), ...fixtureFindings(water, rules)],
        untraded: [...duty.flatMap(combination), ...controlFindings(water, withPools.has(water.id), rules)],
        limits: [
          declaration(water, 'efficiencyActs', rules),
          ...backUp.flatMap(ratings),
          ...backUp.flatMap(combination),
        ],
      };
    });
}

function sizedSystems({ building, modelled }: Basis): ServiceWater[] {
  const sized = new Map(
    modelled?.building.serviceWater.flatMap(({ heaters }) => heaters.map(({ id, inputKw }) => [id, inputKw] as const)),
  );
  return building.serviceWater.map((water) => ({
    ...water,
    heaters: water.heaters.map((heater) => ({ ...heater, inputKw: heater.inputKw ?? sized.get(heater.id) })),
  }));
}

export function unlistedNotices(findings: readonly Finding[]): Notice[] {
  const unlisted = findings.filter(
    ({ rule, outcome }) => rule === 'necb-water-heater-row' && outcome === 'not-applicable',
  );
  return unlisted.length > 0
    ? [{ code: 'necb-water-heater-unlisted', figures: { heaters: unlisted.map(({ element }) => element).join(', ') } }]
    : [];
}

/** What would otherwise pass unseen: under Part 8 a shortfall that no model holds, and elsewhere no system at all. */
export function unseenNotices({ path, building }: Basis, systems: readonly WaterChecks[]): Notice[] {
  if (path !== 'performance')
    return building.serviceWater.length === 0 ? [{ code: 'necb-water-none', figures: {} }] : [];
  const failed = systems
    .flatMap(({ traded, untraded }) => [...traded.filter(({ rule }) => !MODELLED.test(rule)), ...untraded])
    .filter(({ outcome }) => outcome === 'fail');
  const clauses = [...new Set(failed.map(({ citation }) => citation.clause))].join(', ');
  return clauses ? [{ code: 'necb-shortfall-not-modelled', figures: { clauses } }] : [];
}

/** Division C, 2.2.2.6. */
export function waterSheets(basis: Basis, { edition }: WaterRules): Worksheet[] {
  const systems = sizedSystems(basis);
  const citation = { edition, clause: 'C 2.2.2.6.' };
  if (systems.length === 0) return [];
  return [
    {
      id: 'necb-water-systems',
      citation,
      columns: [
        { id: 'water-system' },
        { id: 'water-description' },
        { id: 'water-temperature', unit: '°C' },
        { id: 'water-storage', unit: 'L' },
        { id: 'water-distribution', coded: true },
        { id: 'water-recovered', unit: '%' },
      ],
      rows: systems.map(({ id, description, storageC, heaters, recirculation, recoveredShare }) => [
        id,
        description ?? null,
        storageC,
        sumOf(heaters, ({ count, storageL }) => count * storageL),
        recirculation ? 'water-circulating' : 'water-not-circulating',
        rounded(100 * recoveredShare),
      ]),
    },
    {
      id: 'necb-water-heaters',
      citation,
      columns: [
        { id: 'water-heater' },
        { id: 'water-source', coded: true },
        { id: 'water-count' },
        { id: 'water-input', unit: 'kW' },
        { id: 'water-storage', unit: 'L' },
        { id: 'water-efficiency' },
        { id: 'water-energy-factor' },
        { id: 'water-standby-loss', unit: 'W' },
      ],
      rows: systems.flatMap(({ heaters }) =>
        heaters.map((heater) => [
          heater.id,
          `water-${heater.source === 'fuel' ? heater.fuel : heater.source === 'electric' ? 'electricity' : heater.source}`,
          heater.count,
          rounded(heater.inputKw, 2),
          heater.storageL,
          heater.efficiency ?? heater.cop ?? null,
          heater.energyFactor ?? heater.uniformEnergyFactor ?? null,
          heater.standbyLossW ?? null,
        ]),
      ),
    },
  ];
}
