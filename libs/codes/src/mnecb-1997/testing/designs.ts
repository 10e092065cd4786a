import { readFileSync } from 'node:fs';
import { parseDesign } from '@lintel/design';
import { assess } from '../../assess';
import { settingOf } from '../../setting';
import { contextOf } from '../context';
import { modelsOf } from '../models';

export const TABLES = JSON.parse(readFileSync('examples/tables/mnecb-1997-fictitious.json', 'utf8'));
export const GAS = { source: 'furnace', efficiency: 0.9 };
export const DX = { source: 'direct-expansion', cop: 3.5 };
export const FAN = { pressurePa: 300, efficiency: 0.5 };
export const UNIT = { id: 'unit', type: 'rooftop', unitPerBlock: true, supplyFan: FAN, heating: GAS, cooling: DX };

/** 1000 m² under a flat roof, with 400 m² of wall. */
export function block(id = 'a', space = {}, more = {}, windowM2 = 80): any {
  const openings = [{ id: `${id}-window`, type: 'glass', areaM2: windowM2 }];
  return {
    id,
    volumeM3: 3000,
    spaces: [{ id: `${id}-space`, areaM2: 1000, ...space }],
    surfaces: [
      { id: `${id}-wall`, kind: 'wall', assembly: 'wall', areaM2: 400, facing: 'S', openings },
      { id: `${id}-roof`, kind: 'roof', assembly: 'roof', areaM2: 1000 },
    ],
    hvac: { system: 'unit' },
    ...more,
  };
}

export function design(more = {}): any {
  return {
    lintel: 1,
    kind: 'building',
    site: { location: 'Winnipeg, MB' },
    building: { type: 'office', storeys: 1 },
    assemblies: [
      { id: 'wall', uValue: 0.3 },
      { id: 'roof', uValue: 0.2 },
    ],
    openingTypes: [{ id: 'glass', uValue: 2, shgc: 0.5 }],
    blocks: [block()],
    airSystems: [UNIT],
    ...more,
  };
}

function valueOf(checked: any): any {
  if (!checked.ok) throw new Error(JSON.stringify(checked.problems));
  return checked.value;
}

const setting = valueOf(settingOf('Winnipeg, MB', undefined, false));
const inputOf = (written: any, tables: any) => ({
  ...valueOf(parseDesign(written)),
  setting,
  hdd: 5670,
  path: 'performance',
  tables,
});

export const modelled = (written: any, tables = TABLES): any => modelsOf(inputOf(written, tables));
export const manitoba = (tables = TABLES) => contextOf(inputOf(design(), tables)).context!;
export const assessed = (written: any, tables = TABLES) =>
  valueOf(assess(written, setting.weather, { code: 'mnecb-1997' }, tables));
export const noticesOf = (models: any): string[] => (models.context ?? models).notices.map(({ code }) => code);
export const errorsOf = (models: any): string[] =>
  (models.findings ?? []).filter(({ outcome }) => outcome !== 'pass').map(({ rule, missing }) => missing ?? rule);

/** A model, written out as a designer would enter it. */
export function enteredAs({ conditions: _conditions, schedules: _schedules, ...model }: any): any {
  const names = new Set(['id', 'system', 'plant', 'assembly', 'type']);
  const plain = (key: string, value: any) => {
    if (['loads', 'schedule', 'leastOutdoorAir'].includes(key)) return undefined;
    if (key === 'hvac' && !value.reheat) return { ...value, supplyAirLps: undefined };
    return names.has(key) && typeof value === 'string' ? value.replace(/[^\w.-]/g, '_') : value;
  };
  return JSON.parse(JSON.stringify(model, plain));
}
