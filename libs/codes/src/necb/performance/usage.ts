import {
  outdoorAirLpsOf,
  type Block,
  type Building,
  type BuildingType,
  type Space,
  type SpaceType,
} from '@lintel/design';
import type { FullSchedule, ModelledBlock, ModelledBuilding, ModelledSpace, SpaceLoads } from '../../building';
import { byId, largest } from '../../collections';
import { byClause, madeByClause } from '../../explain';
import { prevailing } from './neighbours';

/** The schedule `*` is that of the spaces around. */
export type DefaultLoads = readonly [
  m2PerOccupant: number,
  equipmentWPerM2: number,
  hotWaterWPerPerson: number,
  schedule: string,
];

export interface UsageTables {
  readonly byBuilding: Readonly<Record<BuildingType, DefaultLoads>>;
  readonly bySpace: Readonly<Record<SpaceType, DefaultLoads>>;
  /** A row for what a space's type does not reveal. It comes first. */
  readonly byUse?: (space: Space) => DefaultLoads | undefined;
  readonly schedules: readonly FullSchedule[];
  readonly personW: { readonly sensible: number; readonly latent: number };
  readonly clauses: Readonly<Record<'schedules' | 'loads' | 'outdoorAir', string>>;
}

export type Lighting = (
  block: Block,
  space: Space,
) => Pick<SpaceLoads, 'lightingW' | 'lightingFactor'> & {
  readonly clauses: Readonly<Partial<Record<'lightingW' | 'lightingFactor', string>>>;
};

export function defaultsOf(space: Space, building: Pick<Building, 'building'>, tables: UsageTables): DefaultLoads {
  const { type, buildingType = building.building.type } = space;
  return tables.byUse?.(space) ?? (type ? tables.bySpace[type] : tables.byBuilding[buildingType]);
}

/** The blocks with their loads and schedules, from the design or else from the tables. */
export function blocksInUse(building: Building, tables: UsageTables, lighting: Lighting): ModelledBlock[] {
  const { clauses } = tables;
  const ownSchedule = (space: Space): string => space.schedule ?? defaultsOf(space, building, tables)[3];
  const scheduled = ({ spaces }: Block): (readonly [string, number])[] =>
    spaces.map((space) => [ownSchedule(space), space.areaM2] as const).filter(([id]) => id !== '*');
  const around = prevailing(building.blocks, scheduled);

  return building.blocks.map((block) => {
    const schedule = largest(scheduled(block)) ?? around(block) ?? tables.byBuilding[building.building.type][3];
    const spaces = block.spaces.map((space): ModelledSpace => {
      const [m2PerOccupant, equipmentWPerM2, hotWaterWPerPerson] = defaultsOf(space, building, tables);
      const occupants = space.occupants ?? space.areaM2 / m2PerOccupant;
      const loads = madeByClause(clauses.loads, {
        schedule: '',
        occupants,
        sensibleWPerPerson: tables.personW.sensible,
        latentWPerPerson: tables.personW.latent,
        equipmentW: space.areaM2 * (space.equipmentWPerM2 ?? equipmentWPerM2),
        hotWaterW: occupants * (space.hotWaterWPerPerson ?? hotWaterWPerPerson),
        outdoorAirLps: 0,
      });
      const timed = byClause(clauses.schedules, loads, {
        schedule: ownSchedule(space) === '*' ? schedule : ownSchedule(space),
      });
      const aired = byClause(clauses.outdoorAir, timed, { outdoorAirLps: outdoorAirLpsOf(space, occupants) ?? 0 });
      return { ...space, loads: lit({ ...aired, lightingW: 0, lightingFactor: 1 }, lighting(block, space)) };
    });
    return byClause(clauses.schedules, { ...block, spaces, schedule }, { schedule });
  });
}

export function lit(loads: SpaceLoads, { lightingW, lightingFactor, clauses }: ReturnType<Lighting>): SpaceLoads {
  const set = (part: SpaceLoads, clause: string | undefined, changes: Partial<SpaceLoads>): SpaceLoads =>
    clause === undefined ? { ...part, ...changes } : byClause(clause, part, changes);
  return set(set(loads, clauses.lightingW, { lightingW }), clauses.lightingFactor, { lightingFactor });
}

/** The ids of the schedules that anything follows. */
export function scheduleIds({
  blocks,
  coolingPlants,
}: Pick<ModelledBuilding, 'blocks' | 'coolingPlants'>): Set<string> {
  const ids = blocks.flatMap(({ schedule, spaces, hvac }) => [
    schedule,
    ...hvac.exhaustFans.map((fan) => fan.schedule),
    ...spaces.flatMap(({ loads, processLoads }) => [loads.schedule, ...processLoads.map((load) => load.schedule)]),
  ]);
  return new Set(
    [...ids, ...coolingPlants.map(({ iceMaking }) => iceMaking?.schedule)].filter((id) => id !== undefined),
  );
}

/** Those of `ids` that the edition has or can complete. */
export function fullSchedules(building: Building, ids: ReadonlySet<string>, tables: UsageTables): FullSchedule[] {
  const ofCode = byId(tables.schedules.map((schedule) => madeByClause(tables.clauses.schedules, schedule)));
  const own = byId(building.schedules);
  return [...ids].flatMap((id): FullSchedule[] => {
    const { basedOn = id, ...given } = own.get(id) ?? {};
    const base = ofCode.get(basedOn);
    if (!base) return [];
    const lacking = Object.entries(base).filter(([field]) => given[field as keyof typeof given] === undefined);
    return [byClause(tables.clauses.schedules, given as FullSchedule, Object.fromEntries(lacking))];
  });
}
