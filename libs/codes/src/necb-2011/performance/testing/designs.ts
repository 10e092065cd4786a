import { parseDesign } from '@lintel/design';
import { assess } from '../../../assess';
import { climateOf } from '../../../building';
import { compare, type Comparison } from '../../../necb/performance/compare';
import { proposedOf } from '../../../necb/performance/proposed';
import { surveyBlocks } from '../../../necb/performance/reference/proposed-blocks';
import { select } from '../../../necb/performance/reference/selection';
import { settingOf } from '../../../setting';
import { rulesFor } from '..';

export const DX = { source: 'direct-expansion' };
export const GAS = { source: 'furnace' };
export const ELECTRIC = { source: 'electric' };
export const HOT_WATER = { source: 'hot-water', plant: 'boilers' };
export const CHILLED = { source: 'chilled-water', plant: 'chillers' };
export const BOILERS = [{ id: 'boilers', boilers: [{ id: 'boiler' }] }];
export const ROOFTOP = { id: 'unit', type: 'rooftop', unitPerBlock: true, heating: GAS, cooling: DX };

/** A block with a roof, and one wall that is a fifth window. */
export function block(id: string, areaM2 = 1000, space = {}, more = {}): any {
  const openings = [{ id: `${id}-window`, type: 'glass', areaM2: areaM2 / 10 }];
  return {
    id,
    volumeM3: 3 * areaM2,
    spaces: [{ id: `${id}-space`, areaM2, outdoorAir: { lpsPerM2: 0.5 }, ...space }],
    surfaces: [
      { id: `${id}-wall`, kind: 'wall', assembly: 'shell', areaM2: areaM2 / 2, facing: 'S', openings },
      { id: `${id}-roof`, kind: 'roof', assembly: 'shell', areaM2 },
    ],
    hvac: { system: 'unit' },
    ...more,
  };
}

export function design({ building = {}, ...more }: any = {}): any {
  return {
    lintel: 1,
    kind: 'building',
    site: { location: 'Ottawa, ON' },
    building: { type: 'office', storeys: 1, ventilationBasis: 'ASHRAE 62', ...building },
    assemblies: [{ id: 'shell', uValue: 0.2 }],
    openingTypes: [{ id: 'glass', uValue: 2, shgc: 0.4 }],
    blocks: [block('a')],
    airSystems: [ROOFTOP],
    serviceWater: [{ id: 'water', heaters: [{ id: 'tank', source: 'electric' }] }],
    ...more,
  };
}

export function valueOf(checked: any): any {
  if (!checked.ok) throw new Error(JSON.stringify(checked.problems));
  return checked.value;
}

const setting = valueOf(settingOf('Ottawa, ON', undefined, false));
const climate = climateOf(setting);
export const WEATHER = setting.weather;

export function proposed(written: any) {
  const parsed = valueOf(parseDesign(written));
  const rules = rulesFor({ ...parsed, setting, hdd: 4500, path: 'performance', tables: {} });
  const { sized, gaps }: any = proposedOf(parsed.building, climate, rules);
  if (gaps) throw new Error(JSON.stringify(gaps));
  return { sized, rules };
}

export function selected(written: any) {
  const { sized, rules } = proposed(written);
  return select(surveyBlocks(sized, rules), sized.building, rules);
}

export function compared(written: any): Comparison {
  const { sized, rules } = proposed(written);
  return compare(sized, rules) as Comparison;
}

export function assessed(written: any, options = {}, onProgress?) {
  return valueOf(assess(written, WEATHER, { code: 'necb-2011', ...options }, {}, onProgress));
}

/** A modelled building, written out as a designer would enter it. */
export function enteredAs({ conditions: _conditions, schedules: _schedules, blocks, ...rest }: any): any {
  const entered = blocks.map(({ schedule: _schedule, spaces, ...each }) => ({
    ...each,
    spaces: spaces.map(({ loads: _loads, ...space }) => space),
  }));
  const airSystems = rest.airSystems.map((system) => ({ ...system, supplyAirLps: undefined }));
  const names = new Set(['id', 'system', 'ventilation', 'plant', 'assembly', 'type']);
  const legal = (key: string, value: unknown) =>
    names.has(key) && typeof value === 'string' ? value.replace(/[^\w.-]/g, '_') : value;
  return JSON.parse(JSON.stringify({ ...rest, airSystems, blocks: entered }, legal));
}
