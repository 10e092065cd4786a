import { simulate, type Simulation } from '@lintel/codes';
import { accepted, type RealData, type Row } from '../../real-data';

export interface Pair {
  readonly ours: number;
  readonly theirs: number;
}

type Read = readonly [ours: (result: Simulation) => number, theirs: (row: Row) => number];

const column =
  (...names: string[]) =>
  (row: Row): number =>
    names.reduce((sum, name) => sum + row.number(name), 0);

const FOUNDATION_COLUMNS = [
  'loss_crawlspace_GJ',
  'loss_slab_GJ',
  'loss_basement_below_grade_GJ',
  'loss_basement_above_grade_wall_GJ',
  'loss_basement_floor_headers_GJ',
  'loss_pony_wall_GJ',
];

const QUANTITIES = {
  delivered: [(r) => r.heatingDeliveredGJ, column('space_heating_delivered_GJ')],
  hotWater: [(r) => r.energyGJ.hotWater, column('hot_water_energy_GJ')],
  gross: [(r) => r.grossHeatLossGJ, column('loss_total_GJ')],
  ceilings: [(r) => r.heatLossGJ.ceilings, column('loss_ceiling_GJ')],
  walls: [(r) => r.heatLossGJ.walls, column('loss_main_walls_GJ')],
  windows: [(r) => r.heatLossGJ.windows, column('loss_windows_GJ')],
  doors: [(r) => r.heatLossGJ.doors, column('loss_doors_GJ')],
  exposedFloors: [(r) => r.heatLossGJ.exposedFloors, column('loss_exposed_floors_GJ')],
  foundations: [(r) => r.heatLossGJ.foundations, column(...FOUNDATION_COLUMNS)],
  air: [(r) => r.heatLossGJ.air, column('loss_air_leakage_and_ventilation_GJ')],
  gains: [
    (r) => r.grossHeatLossGJ - r.heatingDeliveredGJ,
    (row) => row.number('loss_total_GJ') - row.number('space_heating_delivered_GJ'),
  ],
} satisfies Record<string, Read>;

export type Quantity = keyof typeof QUANTITIES;

export interface HouseComparison extends Readonly<Record<Quantity, Pair>> {
  readonly house: string;
}

/** Each house under its own file's conditions, beside the results that HOT2000 stored with it. */
export function hot2000Results(data: RealData): HouseComparison[] {
  return data.table('h2k/expected.csv').map((row) => {
    const file = row.text('file');
    const weather = data.weather(`weather/${row.text('epw_file')}`);
    const result = accepted(simulate(data.design(`h2k/${file}`), weather), file);
    const pairs = Object.entries<Read>(QUANTITIES).map(([name, [ours, theirs]]) => [
      name,
      { ours: ours(result), theirs: theirs(row) },
    ]);
    return { house: file.replace(/\.h2k.*/, ''), ...(Object.fromEntries(pairs) as Record<Quantity, Pair>) };
  });
}
