import { parseDesign } from '@lintel/design';
import { climateOf, shellOf } from '../../../building';
import { settingOf } from '../../../setting';

const ottawa = settingOf('Ottawa, ON', undefined, false);
const setting = ottawa.ok ? ottawa.value : undefined;
let climate;

export const FACINGS = ['N', 'E', 'S', 'W'];

/** Four walls of 250 m² with these areas of window. */
export function walls(windowsM2 = [50, 50, 50, 50]) {
  return FACINGS.map((facing, i) => ({
    id: `wall-${facing}`,
    kind: 'wall',
    facing,
    areaM2: 250,
    assembly: 'wall',
    openings: windowsM2[i] ? [{ id: `window-${facing}`, type: 'glass', areaM2: windowsM2[i] }] : [],
  }));
}

export const ROOF = { id: 'top', kind: 'roof', areaM2: 1000, assembly: 'roof' };
export const SLAB = { id: 'bottom', kind: 'floor', beyond: 'ground', areaM2: 1000, assembly: 'slab' };

export function block(id, surfaces, more = {}) {
  const spaces = [{ id: `${id}-space`, areaM2: 1000 }];
  return { id, volumeM3: 4000, spaces, surfaces, hvac: { baseboards: { source: 'electric' } }, ...more };
}

/** An office of 1000 m² that just meets Part 3 at 4500 degree-days. `parts` changes or adds assemblies and products. */
export function box({
  surfaces = [...walls(), ROOF, SLAB],
  parts = {},
  types = {},
  ...more
}: Record<string, object> = {}) {
  const listed = (base, changes) =>
    Object.keys({ ...base, ...changes }).map((id) => ({ id, ...base[id], ...changes[id] }));
  const declarations = {
    thermalRatings: true,
    insulationProtection: true,
    insulationContinuity: true,
    vestibules: true,
    slabEdges: true,
    airBarrier: true,
    loadingDocks: 'not-applicable',
    fireplaceDoors: 'not-applicable',
  };
  return {
    lintel: 1,
    kind: 'building',
    site: { location: 'Ottawa, ON' },
    building: { type: 'office', storeys: 1 },
    assemblies: listed({ wall: { uValue: 0.247 }, roof: { uValue: 0.183 }, slab: { uValue: 0.757 } }, parts),
    openingTypes: listed({ glass: { uValue: 2.2, shgc: 0.3, airLeakageLpsPerM2: 0.2 } }, types),
    blocks: [block('office', surfaces)],
    ...more,
    envelope: { declarations, ...more.envelope },
  };
}

export function buildingOf(design) {
  const parsed = parseDesign(design);
  if (!parsed.ok || parsed.value.kind !== 'building') throw new Error(JSON.stringify(parsed));
  return parsed.value.building;
}

/** Empty rooms on fixed thermostats: 21 °C, or as `heatingC` says for a block. */
export function modelOf(design, heatingC = {}, loads = {}) {
  const building = buildingOf(design);
  const week = (value) => ({
    weekday: Array(24).fill(value),
    saturday: Array(24).fill(value),
    sunday: Array(24).fill(value),
  });
  const none = {
    occupants: 0,
    sensibleWPerPerson: 0,
    latentWPerPerson: 0,
    equipmentW: 0,
    lightingW: 0,
    lightingFactor: 1,
  };
  const always = { occupants: week(1), lighting: week(1), equipment: week(1), hotWater: week(1), fans: week(true) };
  return {
    ...building,
    schedules: building.blocks.map(({ id }) => ({
      id: `${id}-hours`,
      ...always,
      heating: week(heatingC[id] ?? 21),
      cooling: week(24),
    })),
    blocks: building.blocks.map((each) => ({
      ...each,
      schedule: `${each.id}-hours`,
      spaces: each.spaces.map((space) => ({
        ...space,
        loads: { schedule: `${each.id}-hours`, ...none, hotWaterW: 0, outdoorAirLps: 0, ...loads },
      })),
    })),
    conditions: {
      ...building.operation,
      leakageThrough: 'walls-and-roofs' as const,
      shgcFactor: 0.8,
      exteriorLightingKw: 0,
    },
  };
}

/** Pass `heatingC`, even empty, for a basis that has a model. */
export function basisOf(design, { hdd = 4500, path = 'prescriptive', heatingC = undefined, loads = {} } = {}) {
  const building = heatingC && modelOf(design, heatingC, loads);
  const modelled = building && { building, shell: shellOf(building, (climate ??= climateOf(setting))) };
  const site = { ...setting, designTemperatures: { januaryC: -25, julyC: 30 } };
  return { design, building: buildingOf(design), setting: site, hdd, path, step: undefined, tables: {}, modelled };
}

export function findingOf(findings, rule, element?) {
  return findings.find((each) => each.rule === `necb-${rule}` && (element === undefined || each.element === element));
}
