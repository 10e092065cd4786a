import { readFileSync } from 'node:fs';
import { assess, type Assessment } from '../..';
import type { Checked } from '@lintel/design';

export function value<Value>(checked: Checked<Value>): Value {
  if (!checked.ok) throw new Error(JSON.stringify(checked.problems));
  return checked.value;
}

export const TABLES = JSON.parse(readFileSync('examples/tables/mnech-1997-fictitious.json', 'utf8'));

/** The example tables, with these cells changed in every row of one table. */
export function tablesWith(table: string, cells: object): any {
  const rows = TABLES.tables[table].map((row: object) => ({ ...row, ...cells }));
  return { ...TABLES, tables: { ...TABLES.tables, [table]: rows } };
}

export const WALL = { id: 'wall', areaM2: 130, rsi: 3 };
export const ROOF = { id: 'roof', kind: 'attic', areaM2: 100, rsi: 7 };
export const CONCRETE = { id: 'concrete', lengthM: 40, heightM: 2.5, depthM: 2, rsi: 2 };
export const BASEMENT = { id: 'basement', kind: 'basement', floor: { areaM2: 100 }, walls: [CONCRETE] };
export const DOOR = { id: 'door', in: 'wall', widthM: 1, heightM: 2, uValue: 1.2 };
export const FURNACE = { id: 'furnace', kind: 'furnace', fuel: 'natural-gas', efficiency: 0.75 };
export const BUILDING = { bedrooms: 3, storeys: 1, floorAreaM2: 100, basementAreaM2: 60, volumeM3: 500 };
export const ROOMS = { kitchen: 1, living: 1, dining: 1, utility: 0, bathroom: 2, basement: 1, other: 0 };

export function pane(id: string, areaM2: number, more: object = {}) {
  return { id, in: 'wall', widthM: areaM2, heightM: 1, uValue: 1.95, shgc: 0.45, facing: 'S', ...more };
}

/** Built by hand to the example tables' row for gas. It has 160 m² of floor, and 250 m² of surface above ground. */
export function prescriptiveHouse(changes: object = {}): object {
  return {
    lintel: 1,
    kind: 'house',
    site: { location: 'Saskatoon, SK' },
    building: BUILDING,
    walls: [WALL],
    ceilings: [ROOF],
    foundations: [BASEMENT],
    windows: [pane('glass', 20)],
    doors: [DOOR],
    heating: { system: FURNACE },
    hotWater: { heaters: [{ id: 'tank', kind: 'storage', fuel: 'electricity', volumeL: 180, efficiency: 0.9 }] },
    mnech: { rooms: ROOMS },
    ...changes,
  };
}

export function check(changes: object = {}, tables = TABLES) {
  const result: Assessment = value(assess(prescriptiveHouse(changes), undefined, { code: 'mnech-1997' }, tables));
  const inputOf = (house: 'proposed' | 'reference') => (element: string, field: string) =>
    result[house]?.inputs.find((input) => input.element === element && input.field === field)?.value as any;
  return {
    ...result,
    differenceMJ: result.figures?.differenceMJ as number,
    codes: result.warnings.map(({ code }) => code),
    given: inputOf('proposed'),
    prescribed: inputOf('reference'),
    limit: (element: string) => result.findings.find((finding) => finding.element === element),
    grade: (element: string) => result.grades?.find((grade) => grade.element === element)?.grade,
  };
}
