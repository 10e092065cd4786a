import { simulate } from '@lintel/codes';
import { signed, table } from '../markdown';
import { accepted, type RealData } from '../real-data';
import type { Report } from './report';
import { median, percentOff } from './statistics';

/** Delivered heat on the estimated year against the measured one, for the real houses of each station. */
export function estimatedYearReport(data: RealData): Report {
  const errorsByStation = new Map<string, number[]>();
  for (const row of data.table('h2k/expected.csv')) {
    const [file, epw] = [row.text('file'), row.text('epw_file')];
    const design = data.design(`h2k/${file}`);
    const [estimated, measured] = [undefined, data.weather(`weather/${epw}`)].map(
      (weather) => accepted(simulate(design, weather), file).heatingDeliveredGJ,
    );
    errorsByStation.set(epw, [...(errorsByStation.get(epw) ?? []), percentOff(estimated!, measured!)]);
  }
  const rows = [...errorsByStation]
    .map(([epw, errors]) => ({
      station: epw.replace(/^CAN_|\.epw.*/g, ''),
      houses: errors.length,
      errorPercent: median(errors),
    }))
    .sort((a, b) => (a.station < b.station ? -1 : 1));
  const typical = median(rows.map(({ errorPercent }) => Math.abs(errorPercent)));
  return {
    rows,
    criteria: [
      {
        what: `Median absolute error over ${rows.length} stations`,
        measured: `${typical.toFixed(1)} %`,
        required: '5 %',
        met: typical <= 5,
      },
    ],
    plots: [],
    details: [
      table(
        ['Station', 'Houses', 'Median error, %'],
        rows.map((row) => [row.station, `${row.houses}`, signed(row.errorPercent, 1)]),
      ),
    ],
  };
}
