import { existsSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { editions, simulate, type DetailedUse } from '@lintel/codes';
import { accepted, type RealData, type Row } from '../../real-data';
import { archetypeDesign, isRebuildable } from './archetypes';
import { under2020 } from './archetypes-2020';

/** Their columns, and what each holds of ours. */
export const END_USES = {
  heating: [['heating'], ['heating', 'humidification']],
  cooling: [
    ['cooling', 'heat_rejection'],
    ['cooling', 'heatRejection'],
  ],
  lighting: [['lighting'], ['lighting']],
  equipment: [['equipment'], ['receptacles', 'process', 'elevators']],
  fans: [['fans', 'heat_recovery'], ['fans']],
  pumps: [['pumps'], ['pumps']],
  'hot water': [['service_water'], ['hotWater']],
} as const satisfies Record<string, readonly [readonly string[], readonly DetailedUse[]]>;

export type EndUse = keyof typeof END_USES;
export type Intensities = Readonly<Record<EndUse | 'total', number>>;

export interface Run {
  readonly code: string;
  readonly archetype: string;
  readonly city: string;
  readonly fuel: string;
  /** MJ for each m² of floor. */
  readonly ours: Intensities;
  readonly theirs: Intensities;
}

/** Our reference building for each row whose edition, geometry and weather file we have. */
export function necbResults(data: RealData, results: string | undefined): Run[] {
  const path = results === undefined ? 'necb/archetype-results.csv' : relative(data.folder, resolve(results));
  const known = new Set(editions().map(({ id }) => id));
  return data
    .table(path)
    .filter(
      (row) =>
        known.has(editionOf(row)) &&
        isRebuildable(row.text('archetype')) &&
        existsSync(join(data.folder, weatherOf(row))),
    )
    .map((row) => run(row, data));
}

const editionOf = (row: Row): string => row.text('code').replace('NECB', 'necb-');
const weatherOf = (row: Row): string => `weather/${row.text('weather_file')}.gz`;

function run(row: Row, data: RealData): Run {
  const [code, archetype, city, fuel] = [row.text('code'), row.text('archetype'), row.text('city'), row.text('fuel')];
  const weather = data.weather(weatherOf(row));
  const rebuilt = archetypeDesign(data, {
    archetype,
    year: code.slice(-4),
    gas: fuel === 'NaturalGas',
    skylightShare: row.number('skylight_pct') / 100,
    weather,
  });
  const design = code === 'NECB2020' ? under2020(rebuilt) : rebuilt;
  const reference = { code: editionOf(row), hdd: row.number('necb_hdd') };
  const { floorAreaM2, energyGJ, building } = accepted(
    simulate(design, weather, { reference }),
    `${archetype} in ${city}`,
  );
  const intensities = (of: (use: EndUse) => number, total: number): Intensities =>
    ({ ...Object.fromEntries((Object.keys(END_USES) as EndUse[]).map((use) => [use, of(use)])), total }) as Intensities;
  const ourGJ = (uses: readonly DetailedUse[]): number =>
    (building?.endUses ?? []).reduce((sum, { use, energyGJ: gj }) => sum + (uses.includes(use) ? gj : 0), 0);
  const theirMJ = (columns: readonly string[]): number =>
    columns.reduce((sum, column) => sum + row.lenient(`${column}_mj_m2`), 0);
  return {
    code,
    archetype,
    city,
    fuel,
    ours: intensities((use) => (1000 * ourGJ(END_USES[use][1])) / floorAreaM2, (1000 * energyGJ.total) / floorAreaM2),
    theirs: intensities((use) => theirMJ(END_USES[use][0]), theirMJ(['total'])),
  };
}
