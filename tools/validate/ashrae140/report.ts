import { signed, table } from '../../markdown';
import type { Criterion, Report } from '../report';
import { percentOff } from '../statistics';
import { curvesPlot, limitsPlot } from './plots';
import type { Ashrae140Results, FurnaceValue, Value } from './results';

const BASIC_CASE = /^[69]\d\d(FF)?$/;

const figure = (value: number, unit: string): string => value.toFixed({ C: 1, 'kWh/m2': 0 }[unit] ?? 3);
const spread = ({ min, max, unit }: Value): string => `${figure(min, unit)} to ${figure(max, unit)}`;
const departs = ({ value, min, max }: Value): boolean => value < min || value > max;
const words = (metric: string): string => metric.replaceAll('_', ' ');
const furnaceError = ({ value, analytical }: FurnaceValue): number =>
  analytical === 0 ? (Math.abs(value) < 1e-6 ? 0 : Infinity) : percentOff(value, analytical);

export function ashrae140Report(results: Ashrae140Results): Report {
  const { values, curves, furnace } = results;
  const limited = values.filter(({ limits }) => limits);
  const departures = values.filter(departs);
  return {
    rows: [...values, ...furnace].map(({ case: name, metric, value }) => ({ case: name, metric, value })),
    criteria: criteriaOf(results),
    plots: [
      { name: 'ashrae140-limits', description: 'Annual values within their limits', svg: limitsPlot(values) },
      { name: 'ashrae140-days', description: 'One-day load curves', svg: curvesPlot(curves) },
    ],
    details: [
      '### Annual loads with limits, MWh',
      table(
        ['Case', 'Load', 'Lintel', 'Limits', 'Met'],
        limited.map((v) => [
          v.case,
          words(v.metric),
          figure(v.value, v.unit),
          `${v.limits!.low} to ${v.limits!.high}`,
          v.limits!.met ? 'yes' : 'NO',
        ]),
      ),
      '### One-day load curves',
      table(
        ['Case', 'Day', 'Correlation', 'Above', 'RMS error, kWh', 'Below', 'Met'],
        curves.map((c) => [
          c.case,
          c.date,
          c.pearson.toFixed(3),
          `${c.pearsonAbove}`,
          c.rmse.toFixed(3),
          `${c.rmseBelow}`,
          c.met ? 'yes' : 'NO',
        ]),
      ),
      '### Peak loads, kW',
      besideSpread(values, ['peak_heating', 'peak_cooling']),
      '### Free-floating temperatures, °C',
      besideSpread(values, ['max_temperature', 'min_temperature', 'mean_temperature']),
      '### Furnace cases',
      table(
        ['Case', 'Quantity', 'Lintel', 'Analytical', 'Error, %'],
        furnace.map((f) => [
          f.case,
          `${words(f.metric)}, ${f.unit}`,
          f.value.toPrecision(4),
          `${f.analytical}`,
          signed(furnaceError(f), 2),
        ]),
      ),
      '### Departures from the spread of the examples',
      `The spread is no test. Of ${values.length} values, these ${departures.length} lie outside it.`,
      table(
        ['Case', 'Quantity', 'Lintel', 'Examples', 'Beyond by'],
        departures.map((v) => [
          v.case,
          `${words(v.metric)}, ${v.unit}`,
          figure(v.value, v.unit),
          spread(v),
          signed(v.value - (v.value < v.min ? v.min : v.max), 3),
        ]),
      ),
    ],
  };
}

function criteriaOf({ values, curves, furnace }: Ashrae140Results): Criterion[] {
  const annual = values.flatMap(({ limits }) => limits ?? []);
  const count = (what: string, tests: readonly { met: boolean }[], needed: number): Criterion => {
    const passed = tests.filter(({ met }) => met).length;
    return { what, measured: `${passed} of ${tests.length}`, required: `${needed}`, met: passed >= needed };
  };
  const group = (name: string): { met: boolean }[] => [...annual, ...curves].filter((test) => test.group === name);
  const worst = Math.max(...furnace.map((each) => Math.abs(furnaceError(each))));
  return [
    count('Annual values inside their limits', annual, 40),
    count('Low mass, with the day curves', group('low_mass'), 30),
    count('High mass, with the day curves', group('high_mass'), 25),
    {
      what: 'Furnace cases, largest error',
      measured: `${worst.toFixed(2)} %`,
      required: '1 %',
      met: furnace.length > 0 && worst <= 1,
    },
  ];
}

function besideSpread(values: readonly Value[], metrics: readonly string[]): string {
  const shown = values.filter((value) => BASIC_CASE.test(value.case) && metrics.includes(value.metric));
  return table(
    ['Case', ...metrics.flatMap((metric) => [words(metric).replace(' temperature', ''), 'Examples'])],
    [...new Set(shown.map((value) => value.case))].map((name) => [
      name,
      ...metrics.flatMap((metric) => {
        const found = shown.find((value) => value.case === name && value.metric === metric);
        return found ? [figure(found.value, found.unit), spread(found)] : ['', ''];
      }),
    ]),
  );
}
