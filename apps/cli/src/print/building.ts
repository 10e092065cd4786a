import type { BuildingDetail, DetailedUse } from '@lintel/codes';
import { label, type Language } from '@lintel/messages';
import { decimal, table } from './layout';

const USES: readonly DetailedUse[] = [
  'heating',
  'cooling',
  'heatRejection',
  'humidification',
  'fans',
  'pumps',
  'hotWater',
  'lighting',
  'exteriorLighting',
  'receptacles',
  'process',
  'elevators',
];

export interface BuildingColumn {
  readonly heading: string;
  readonly building: BuildingDetail;
}

/** Energy by use and by fuel, then sizes and unmet hours. Its length does not grow with the blocks. */
export function buildingLines(columns: readonly BuildingColumn[], language: Language): string[] {
  const heading = (group: string, id: string): string[] => [
    label(group, id, language),
    ...columns.map((c) => c.heading),
  ];
  const row = (name: string, places: number, pick: (building: BuildingDetail) => number): string[] => [
    `  ${name}`,
    ...columns.map(({ building }) => decimal(pick(building), places, language)),
  ];
  const energyBy = (key: 'use' | 'fuel', group: string): string[][] => {
    const ids = columns.flatMap(({ building }) =>
      building.endUses.flatMap((use) => (use.energyGJ > 0 ? use[key] : [])),
    );
    return [...new Set(key === 'use' ? [...USES.filter((use) => ids.includes(use)), ...ids] : ids)].map((id) =>
      row(label(group, id, language), 1, ({ endUses }) =>
        sum(endUses.map((use) => (use[key] === id ? use.energyGJ : 0))),
      ),
    );
  };
  const name = (id: string): string => label('summary', id, language);
  return table(
    [
      heading('energy', 'title'),
      ...energyBy('use', 'use'),
      row(label('energy', 'total', language), 1, ({ endUses }) => sum(endUses.map(({ energyGJ }) => energyGJ))),
      heading('summary', 'sources'),
      ...energyBy('fuel', 'energy-source'),
      heading('summary', 'systems'),
      row(name('heating'), 0, ({ capacityKw }) => sum(Object.values(capacityKw.heating))),
      row(name('cooling'), 0, ({ capacityKw }) => sum(Object.values(capacityKw.cooling))),
      row(name('supply-air'), 0, ({ airSystems }) => sum(airSystems.map(({ supplyAirLps }) => supplyAirLps))),
      row(name('unmet-heating'), 0, ({ blocks }) => Math.max(...blocks.map((block) => block.unmetHeatingHours))),
      row(name('unmet-cooling'), 0, ({ blocks }) => Math.max(...blocks.map((block) => block.unmetCoolingHours))),
    ],
    [1, 2],
  );
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
