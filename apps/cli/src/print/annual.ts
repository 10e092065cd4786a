import type { Assessment, BuildingDetail, HouseResult } from '@lintel/codes';
import { label, type Language } from '@lintel/messages';
import { buildingLines } from './building';
import { decimal, table } from './layout';

const END_USES = ['heating', 'cooling', 'fans', 'pumps', 'hotWater', 'lighting', 'equipment', 'total'] as const;
const LOSSES = ['ceilings', 'walls', 'windows', 'doors', 'exposedFloors', 'foundations', 'air'] as const;

export interface ResultColumn {
  readonly heading: string;
  readonly result: HouseResult & { readonly building?: BuildingDetail };
}

/** Energy and heat loss, with the houses side by side. A row that is zero for all of them is left out. */
export function annualLines(columns: readonly ResultColumn[], language: Language): string[] {
  if (columns.length === 0) return [];
  const buildings = columns.flatMap(({ heading, result: { building } }) => (building ? { heading, building } : []));
  if (buildings.length > 0) return buildingLines(buildings, language);
  const heading = (group: string): string[] => [label(group, 'title', language), ...columns.map((c) => c.heading)];
  const row = (group: string, id: string, pick: (result: HouseResult) => number, indent = '  '): string[][] => {
    const values = columns.map(({ result }) => pick(result));
    if (indent && values.every((value) => value === 0)) return [];
    return [[indent + label(group, id, language), ...values.map((value) => decimal(value, 1, language))]];
  };
  const rows = [
    heading('energy'),
    ...END_USES.flatMap((use) => row('energy', use, ({ energyGJ }) => energyGJ[use])),
    heading('loss'),
    ...LOSSES.flatMap((part) => row('loss', part, ({ heatLossGJ }) => heatLossGJ[part])),
    ...row('loss', 'total', ({ grossHeatLossGJ }) => grossHeatLossGJ),
    ...row('loss', 'delivered', ({ heatingDeliveredGJ }) => heatingDeliveredGJ, ''),
  ];
  return table(rows, [1, 2]);
}

export function sizeAndWeatherRows(
  result: HouseResult | undefined,
  weather: Assessment['weather'],
  language: Language,
): string[][] {
  const weatherRow = [label('fact', 'weather', language), label('weather', weather.kind, language, weather)];
  if (!result) return [weatherRow];
  const { floorAreaM2, volumeM3 } = result;
  return [[label('fact', 'size', language), label('size', 'summary', language, { floorAreaM2, volumeM3 })], weatherRow];
}
