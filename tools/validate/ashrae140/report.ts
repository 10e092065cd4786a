import { signed, table } from '../../markdown';
import type { Criterion, Report } from '../report';
import { percentOff } from '../statistics';
import { curvesPlot, limitsPlot } from './plots';
import type { Ashrae140Results, EquipmentValue, Value } from './results';

const COOLING_METRICS = {
  cooling_energy_total: 'Electricity, kWh',
  supply_fan: 'Indoor fan, kWh',
  evaporator_load_sensible: 'Sensible, kWh',
  evaporator_load_latent: 'Latent, kWh',
  feb_mean_cop: 'COP',
  feb_mean_hum_ratio: 'Humidity ratio',
};
const BASIC_CASE = /^[69]\d\d(FF)?$/;

const figure = (value: number, unit: string): string => value.toFixed({ C: 1, 'kWh/m2': 0 }[unit] ?? 3);
const spread = ({ min, max, unit }: Value): string => `${figure(min, unit)} to ${figure(max, unit)}`;
const departs = ({ value, min, max }: Value): boolean => value < min || value > max;
const words = (metric: string): string => metric.replaceAll('_', ' ');
const errorOf = ({ value, analytical }: EquipmentValue): number =>
  analytical === 0 ? (Math.abs(value) < 1e-3 ? 0 : Infinity) : percentOff(value, analytical);

export function ashrae140Report(results: Ashrae140Results): Report {
  const { values, curves, furnace, cooling } = results;
  const limited = values.filter(({ limits }) => limits);
  const departures = values.filter(departs);
  return {
    rows: [...values, ...furnace, ...cooling].map(({ case: name, metric, value }) => ({ case: name, metric, value })),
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
          signed(errorOf(f), 2),
        ]),
      ),
      '### Cooling cases, and the error against the analytical solution in %',
      coolingTable(cooling),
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

function criteriaOf({ values, curves, furnace, cooling }: Ashrae140Results): Criterion[] {
  const annual = values.flatMap(({ limits }) => limits ?? []);
  const count = (what: string, tests: readonly { met: boolean }[], needed: number): Criterion => {
    const passed = tests.filter(({ met }) => met).length;
    return { what, measured: `${passed} of ${tests.length}`, required: `${needed}`, met: passed >= needed };
  };
  const group = (name: string): { met: boolean }[] => [...annual, ...curves].filter((test) => test.group === name);
  return [
    count('Annual values inside their limits', annual, 40),
    count('Low mass, with the day curves', group('low_mass'), 30),
    count('High mass, with the day curves', group('high_mass'), 25),
    largestError('Furnace cases, largest error', furnace, 1),
    largestError('Cooling cases, largest error in electricity', only(cooling, 'cooling_energy_total'), 5),
    largestError('Cooling cases, largest error in coil load', only(cooling, 'evaporator_load_total'), 1),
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

function only(values: readonly EquipmentValue[], metric: string): EquipmentValue[] {
  return values.filter((value) => value.metric === metric);
}

function largestError(what: string, values: readonly EquipmentValue[], limit: number): Criterion {
  const worst = Math.max(...values.map((each) => Math.abs(errorOf(each))));
  return { what, measured: `${worst.toFixed(2)} %`, required: `${limit} %`, met: values.length > 0 && worst <= limit };
}

function coolingTable(cooling: readonly EquipmentValue[]): string {
  return table(
    ['Case', ...Object.values(COOLING_METRICS)],
    [...new Set(cooling.map((value) => value.case))].map((name) => [
      name,
      ...Object.keys(COOLING_METRICS).map((metric) => {
        const found = only(cooling, metric).find((value) => value.case === name);
        return found ? `${Number(found.value.toPrecision(4))} (${signed(errorOf(found), 1)})` : '';
      }),
    ]),
  );
}
