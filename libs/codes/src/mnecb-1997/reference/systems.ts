import { blockAreaM2, type AirSystem, type Cooler, type Fan } from '@lintel/design';
import {
  fanPowerKw,
  outdoorAirLps,
  servedOf,
  type ModelledBlock,
  type ModelledBuilding,
  type Shell,
} from '../../building';
import { byId, groupBy, sumOf } from '../../collections';
import { byClause, madeByClause } from '../../explain';
import { exact } from '../../judging';
import { coolerOf, systemOf } from '../../necb/performance/equipment';
import type { Context } from '../context';
import { heatOf } from '../heat-sources';
import { isMultipleZone } from '../outdoor-air';
import type { Proposed } from '../proposed';
import { LEAST_LPS_PER_M2 } from '../proposed/checks';
import { loadAirLps, type Factors } from '../proposed/sizing-factors';
import { directBlocks, type Classification } from '../use/classification';
import { heaterFor, heatingFor, type Heating } from './heating';
import { DIRECT_EXPANSION_COP } from './plants';

export type SystemKind = 'AH1' | 'AH2' | 'AH3';

type Rating = readonly [pressurePa: number, efficiency: number];

/** Tables 5.4.1.A to C. A system that does not cool has the fans of direct expansion. */
// prettier-ignore
const FANS: Readonly<Record<SystemKind, Record<Cooler['source'], readonly [supply: Rating, back?: Rating]>>> = {
  AH1: { 'direct-expansion': [[325, 0.4]], 'chilled-water': [[500, 0.5], [150, 0.25]] },
  AH2: { 'direct-expansion': [[750, 0.45], [150, 0.25]], 'chilled-water': [[1000, 0.55], [250, 0.3]] },
  AH3: { 'direct-expansion': [[125, 0.25]], 'chilled-water': [[125, 0.25]] },
};
const TABLES = { AH1: 'Table 5.4.1.A.', AH2: 'Table 5.4.1.B.', AH3: 'Table 5.4.1.C.' };
const TYPES = { AH1: 'rooftop', AH2: 'variable-volume', AH3: 'packaged-terminal' } as const;
/** 5.4.1.(4), with dwelling units, which it omits and EE4 includes. */
const LIVED_IN: readonly string[] = [
  'multi-unit-residential',
  'dwelling-unit',
  'hotel-guest-room',
  'dormitory-bedroom',
  'dormitory-bedroom-study',
  'fire-engine-room',
  'confinement-cell',
];

/** A reference system, and what it is made from. */
export interface Choice {
  readonly id: string;
  readonly kind: SystemKind;
  readonly blocks: readonly [ModelledBlock, ...ModelledBlock[]];
  readonly heating: Heating;
  readonly cooling?: Pick<Cooler, 'source' | 'plant'>;
  readonly factors: Factors;
}

/** 5.4.1.: a system for every block but those that an existing one serves. */
export function chooseSystems({ building, factors }: Proposed, { useOf }: Classification, context: Context): Choice[] {
  const served = new Map<string | undefined, ReturnType<typeof servedOf>[number]>(
    servedOf(building).map((each) => [each.system.id, each]),
  );
  const heats = heatOf(building);
  const kindOf = (block: ModelledBlock): SystemKind => {
    const livedM2 = sumOf(block.spaces, (space) => (LIVED_IN.includes(useOf(space).name) ? space.areaM2 : 0));
    const own = served.get(block.hvac.system);
    return livedM2 > blockAreaM2(block) / 2 ? 'AH3' : own && isMultipleZone(own) ? 'AH2' : 'AH1';
  };
  const replaced = directBlocks(building).filter(
    ({ hvac }) => !served.get(hvac.system ?? hvac.ventilation)?.system.existing,
  );
  const groups = groupBy(replaced, (block) => (kindOf(block) === 'AH2' ? block.hvac.system : block.id));
  return [...groups].map(([key, blocks]) => {
    const [first] = blocks;
    const kind = kindOf(first);
    const terminal = blocks.find(({ hvac }) => hvac.terminalCooling)?.hvac.terminalCooling;
    const cooler = served.get(first.hvac.system)?.system.cooling;
    return {
      id: `reference:${kind}/${key}`,
      kind,
      blocks,
      heating: heatingFor(blocks.flatMap(heats), context),
      cooling: terminal ? { source: 'chilled-water', plant: terminal.plant } : cooler,
      factors: factors.get(first.id) ?? { airflow: 0, heating: 1, cooling: 1 },
    };
  });
}

/** 5.4.9.(1)(c). */
export function fanCurveFor(powerKw: number): Fan['control'] {
  return exact(powerKw) <= 7.5 ? 'riding-curve' : exact(powerKw) <= 25 ? 'airfoil-vanes' : 'forward-curved-vanes';
}

export function fansOf(
  kind: SystemKind,
  cooling: Cooler['source'],
  flowLps: number,
): Pick<AirSystem, 'supplyFan' | 'returnFan'> {
  const fanOf = ([pressurePa, efficiency]: Rating): Fan => {
    const control = kind === 'AH2' ? fanCurveFor(fanPowerKw({ pressurePa, efficiency }, flowLps) ?? 0) : 'riding-curve';
    return madeByClause('5.4.9.', { pressurePa, efficiency, control });
  };
  const [supply, back] = FANS[kind][cooling];
  return { supplyFan: fanOf(supply), ...(back && { returnFan: fanOf(back) }) };
}

/** The chosen systems in place of the design's, without sizes. `plantOf` names the plant of a hot-water coil. */
export function withSystems(
  base: ModelledBuilding,
  choices: readonly Choice[],
  plantOf: (heating: Heating) => string | undefined,
  context: Context,
): ModelledBuilding {
  const given = byId(base.airSystems);
  const chosen = new Map(choices.flatMap((choice) => choice.blocks.map(({ id }) => [id, choice] as const)));
  const blocks = base.blocks.map((block) => {
    const choice = chosen.get(block.id);
    if (!choice) return block;
    const heater = heaterFor(choice.heating, plantOf(choice.heating), context);
    const { ventilation, baseboards } = block.hvac;
    const hvac = byClause('5.4.1.', block.hvac, {
      system: choice.id,
      ventilation: given.get(ventilation)?.existing ? ventilation : undefined,
      units: 1,
      supplyAirLps: undefined,
      minimumAirLps: undefined,
      hotDeckAirLps: undefined,
      hotDeckMinimumAirLps: undefined,
      terminalCooling: undefined,
      terminalFan: undefined,
      radiant: false,
    });
    return {
      ...block,
      hvac: { ...hvac, reheat: choice.kind === 'AH2' ? heater : undefined, baseboards: baseboards && heater },
    };
  });
  const made = choices.map(({ id, kind, heating, cooling }) => {
    const cooler =
      cooling?.source === 'chilled-water'
        ? coolerOf('5.4.8.3.', { source: cooling.source, plant: cooling.plant })
        : cooling && coolerOf('5.4.8.2.', { source: cooling.source, cop: DIRECT_EXPANSION_COP });
    const system = systemOf(TABLES[kind], {
      id,
      type: TYPES[kind],
      unitPerBlock: kind !== 'AH2',
      heating: heaterFor(heating, plantOf(heating), context),
      cooling: cooler,
    });
    const aired = byClause<AirSystem>('5.4.11.', system, {
      economizer: kind === 'AH3' ? undefined : { control: 'enthalpy', integrated: true },
      outdoorAirControl: 'fixed-flow',
    });
    return byClause<AirSystem>('5.4.12.(3)', aired, { offHours: 'cycles-to-heat' });
  });
  const used = new Set(blocks.flatMap(({ hvac }) => [hvac.system, hvac.ventilation]));
  return { ...base, blocks, airSystems: [...base.airSystems.filter(({ id }) => used.has(id)), ...made] };
}

/** 5.4.3. and 5.4.9. */
export function withAirflows(building: ModelledBuilding, shell: Shell, choices: readonly Choice[]): ModelledBuilding {
  const chosen = byId(choices);
  const changed = new Map<ModelledBlock, ModelledBlock>();
  const airSystems = servedOf(building).map((served) => {
    const { system, blocks, copies } = served;
    const choice = chosen.get(system.id);
    if (!choice) return system;
    const { kind, cooling, factors } = choice;
    const flowLps = sumOf(blocks, (block) => {
      const leastLps = LEAST_LPS_PER_M2 * blockAreaM2(block);
      const supplyAirLps = Math.max(
        outdoorAirLps(block),
        factors.airflow * loadAirLps(served, block, shell),
        cooling || kind === 'AH2' ? leastLps : 0,
      );
      changed.set(block, {
        ...block,
        hvac: byClause('5.4.3.', block.hvac, { supplyAirLps, minimumAirLps: kind === 'AH2' ? leastLps : undefined }),
      });
      return (block.multiplier * supplyAirLps) / copies;
    });
    return {
      ...byClause('5.4.3.', system, { supplyAirLps: flowLps }),
      ...fansOf(kind, cooling?.source ?? 'direct-expansion', flowLps),
    };
  });
  return { ...building, airSystems, blocks: building.blocks.map((block) => changed.get(block) ?? block) };
}
