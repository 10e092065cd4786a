import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { readHot2000Results } from './results';

const FOLDER = join(process.env.LINTEL_DATA ?? '../shared/data', 'h2k');
const ROWS = parse<Record<string, string>>(readFileSync(join(FOLDER, 'expected.csv')), { columns: true });

it.each(ROWS)('reads the results that HOT2000 saved in $file', (row) => {
  const near = (column: string) => expect.closeTo(Number(row[column]), 2);
  const results = readHot2000Results(readFileSync(join(FOLDER, row.file!)));
  expect(results).toMatchObject({
    heatingDeliveredGJ: near('space_heating_delivered_GJ'),
    grossHeatLossGJ: near('loss_total_GJ'),
    heatLossGJ: { walls: near('loss_main_walls_GJ'), air: near('loss_air_leakage_and_ventilation_GJ') },
    hotWaterLoadGJ: near('hot_water_load_GJ'),
    hotWaterEnergyGJ: near('hot_water_energy_GJ'),
  });
  expect(Object.values(results!.heatLossGJ).reduce((sum, part) => sum + part)).toEqual(near('loss_total_GJ'));
});
