import { parseDesign } from '@lintel/design';
import { assess } from '../../../assess';
import { climateOf } from '../../../building';
import { compare, type Comparison } from '../../../necb/performance/compare';
import { proposedOf } from '../../../necb/performance/proposed';
import { surveyBlocks } from '../../../necb/performance/reference/proposed-blocks';
import { select } from '../../../necb/performance/reference/selection';
import { valueOf } from '../../../necb/testing/designs';
import { settingOf } from '../../../setting';
import { rulesFor } from '..';

export * from '../../../necb/testing/designs';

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
