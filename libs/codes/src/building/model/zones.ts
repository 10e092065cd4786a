import { HOURS_PER_YEAR } from '@lintel/climate';
import { envelopeOf } from '@lintel/design';
import type { Hvac, Model, Outdoors } from '@lintel/simulation';
import { byId, sumOf } from '../../collections';
import { outdoorAirLps, type ModelledBlock, type ModelledBuilding } from '../modelled';
import type { Fabric } from './fabric';
import { underPlenum } from './return-plenums';
import { at, weekOf, weighted, type Weeks } from './weeks';

/** Of the sensible heat (ASHRAE Handbook, Fundamentals, "Nonresidential Cooling and Heating Load Calculations"). */
const RADIANT_SHARE = { people: 0.6, equipment: 0.3 };
/** MNECB 7.1.3. */
const GROUND_REFLECTANCE = { bare: 0.2, snow: 0.6 };

export interface Service {
  readonly heated: boolean;
  readonly cooled: boolean;
}

/** Whether each block has equipment that follows its thermostat. */
export function serviceOf({
  airSystems,
}: Pick<ModelledBuilding, 'airSystems'>): (block: Pick<ModelledBlock, 'hvac'>) => Service {
  const systems = byId(airSystems);
  return ({ hvac }) => {
    const system = systems.get(hvac.system);
    const heated = [hvac.baseboards, hvac.reheat, system?.heating, system?.heatPump].some(Boolean);
    return { heated, cooled: (system?.cooling ?? hvac.terminalCooling) !== undefined };
  };
}

/** The blocks with their gains, leakage and set points, and as yet no equipment. */
export function zonesOf(
  building: ModelledBuilding,
  fabric: Fabric,
  weeks: Weeks,
  outdoors: Outdoors,
): Model<Hvac.ServicedZone> {
  const { leakageWindFactor, groundReflectance } = building.conditions;
  const leakage = leakageM3s(building);
  const makeUp = makeUpShare(building, weeks);
  const service = serviceOf(building);
  const blocks = byId(building.blocks);
  const zones = fabric.zones.flatMap((zone): Hvac.ServicedZone[] => {
    const block = blocks.get(zone.id);
    if (!block) return [];
    const { heated, cooled } = service(block);
    const ownM3s = leakage.get(block) ?? 0;
    const exhaust = exhaustM3s(block, weeks);
    const setPoints = (kind: 'heating' | 'cooling', served: boolean, sign: number): Hvac.Week =>
      served
        ? weeks(block.schedule, kind).map((celsius) => celsius + sign * (block.setPointShiftK ?? 0))
        : weekOf(() => -sign * Infinity);
    return [
      {
        ...zone,
        ...gainsOf(block, weeks),
        leakageM3s: weekOf((hour) => (leakageWindFactor ? 0 : ownM3s) + at(exhaust, hour) * at(makeUp, hour)),
        leakagePerWindM3s: ownM3s * (leakageWindFactor ?? 0),
        heatingC: setPoints('heating', heated, 1),
        coolingC: setPoints('cooling', cooled, -1),
        throttlingK: building.building.throttlingRangeK,
      },
    ];
  });
  const pairs = zones.map((zone) => {
    const plenum = fabric.plenums.get(zone.id);
    return plenum ? underPlenum(zone, plenum) : ([zone] as const);
  });
  const { snowCover } = outdoors.weather;
  return {
    terrain: building.site.terrain,
    groundReflectance:
      groundReflectance ??
      Float64Array.from({ length: HOURS_PER_YEAR }, (_, hour) => GROUND_REFLECTANCE[snowCover[hour] ? 'snow' : 'bare']),
    // The blocks keep their places, and the return plenums follow them.
    zones: [...pairs.map(([zone]) => zone), ...pairs.flatMap((pair) => pair.slice(1))],
    couplings: fabric.couplings,
  };
}

type Gains = Pick<Hvac.ServicedZone, 'convectiveGainW' | 'radiantGainW' | 'returnGainW' | 'latentGainW' | 'occupancy'>;

function gainsOf({ spaces }: ModelledBlock, weeks: Weeks): Gains {
  const sources = spaces.flatMap(({ loads, lighting, processLoads }) => {
    const lightsW = loads.lightingW * loads.lightingFactor;
    const source = (
      schedule: string,
      of: 'occupants' | 'lighting' | 'equipment',
      sensibleW: number,
      radiant: number,
      latentW = 0,
      returnW = 0,
    ) => ({
      week: weeks(schedule, of),
      convectiveW: sensibleW * (1 - radiant),
      radiantW: sensibleW * radiant,
      latentW,
      returnW,
    });
    return [
      source(
        loads.schedule,
        'occupants',
        loads.occupants * loads.sensibleWPerPerson,
        RADIANT_SHARE.people,
        loads.occupants * loads.latentWPerPerson,
      ),
      source(
        loads.schedule,
        'lighting',
        lightsW * (1 - lighting.returnAirShare),
        lighting.radiantShare,
        0,
        lightsW * lighting.returnAirShare,
      ),
      source(loads.schedule, 'equipment', loads.equipmentW, RADIANT_SHARE.equipment),
      ...processLoads.map(({ schedule = loads.schedule, powerKw, sensibleShare, latentShare }) =>
        source(
          schedule,
          'equipment',
          1000 * powerKw * sensibleShare,
          RADIANT_SHARE.equipment,
          1000 * powerKw * latentShare,
        ),
      ),
    ];
  });
  const total = (kind: 'convectiveW' | 'radiantW' | 'latentW' | 'returnW'): Hvac.Week =>
    weighted(sources.map((source) => [source[kind], source.week]));
  const people = sumOf(spaces, ({ loads }) => loads.occupants);
  return {
    convectiveGainW: total('convectiveW'),
    radiantGainW: total('radiantW'),
    returnGainW: total('returnW'),
    latentGainW: total('latentW'),
    occupancy: weighted(
      spaces.map(({ loads }) => [
        people > 0 ? loads.occupants / people : 1 / spaces.length,
        weeks(loads.schedule, 'occupants'),
      ]),
    ),
  };
}

/** For one copy of each block. An unconditioned block leaks at the same rate through its own outside. */
export function leakageM3s(building: ModelledBuilding): Map<ModelledBlock, number> {
  const { leakageLpsPerM2, leakageThrough } = building.conditions;
  const leaks = (role: string): boolean => role === 'wall' || (role === 'roof' && leakageThrough === 'walls-and-roofs');
  const flows = new Map<ModelledBlock, number>();
  const add = (block: ModelledBlock, areaM2: number): void =>
    void flows.set(block, (flows.get(block) ?? 0) + (areaM2 * leakageLpsPerM2) / 1000);
  for (const { surface, listedIn, encloses, role, exposure } of envelopeOf(building)) {
    if (exposure !== 'ground' && leaks(role))
      add(encloses, (surface.areaM2 * listedIn.multiplier) / encloses.multiplier);
  }
  for (const block of building.blocks.filter(({ conditioning }) => conditioning === 'unconditioned')) {
    for (const { beyond, kind, areaM2 } of block.surfaces)
      if (beyond === 'outdoors' && kind !== 'floor') add(block, areaM2);
  }
  return flows;
}

export function exhaustM3s({ hvac, schedule }: ModelledBlock, weeks: Weeks): Hvac.Week {
  return weighted(hvac.exhaustFans.map((fan) => [fan.flowLps / 1000, weeks(fan.schedule ?? schedule, 'fans')]));
}

/** The share of the exhaust that no system's outdoor air makes up, and that so leaks in. */
function makeUpShare({ blocks }: ModelledBuilding, weeks: Weeks): Hvac.Week {
  const exhaust = weighted(blocks.map((block) => [block.multiplier, exhaustM3s(block, weeks)]));
  const ventilated = blocks.filter(({ hvac }) => (hvac.system ?? hvac.ventilation) !== undefined);
  const supplied = weighted(
    ventilated.map((block) => [(block.multiplier * outdoorAirLps(block)) / 1000, weeks(block.schedule, 'fans')]),
  );
  return weekOf((hour) => (at(exhaust, hour) > at(supplied, hour) ? 1 - at(supplied, hour) / at(exhaust, hour) : 0));
}
