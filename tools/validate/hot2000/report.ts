import { signed, table } from '../../markdown';
import type { Report } from '../report';
import { mean, median, percentOff } from '../statistics';
import { area, BAND, dot, label, line, svg, THEIRS } from '../svg';
import type { HouseComparison, Pair, Quantity } from './results';

const COMPONENTS: readonly (readonly [Quantity, string])[] = [
  ['gross', 'Gross heat loss'],
  ['ceilings', 'Ceilings'],
  ['walls', 'Walls'],
  ['windows', 'Windows'],
  ['doors', 'Doors'],
  ['exposedFloors', 'Exposed floors'],
  ['foundations', 'Foundations'],
  ['air', 'Leakage and ventilation'],
  ['gains', 'Gross loss less delivered heat'],
];
const IN_EACH_ROW: readonly Quantity[] = ['ceilings', 'walls', 'windows', 'foundations', 'air', 'gains'];

const error = ({ ours, theirs }: Pair): number => percentOff(ours, theirs);

export function hot2000Report(houses: readonly HouseComparison[]): Report {
  const errors = (quantity: Quantity): number[] =>
    houses.filter((house) => house[quantity].theirs > 0).map((house) => error(house[quantity]));
  const typical = (quantity: Quantity): number => median(errors(quantity).map(Math.abs));
  const within = errors('delivered').filter((off) => Math.abs(off) <= 15).length;
  const needed = Math.ceil(0.9 * houses.length);
  const [spread, bias, water] = [typical('delivered'), mean(errors('delivered')), typical('hotWater')];
  return {
    rows: houses,
    criteria: [
      {
        what: 'Delivered heat within 15 %',
        measured: `${within} of ${houses.length}`,
        required: `${needed}`,
        met: within >= needed,
      },
      {
        what: 'Delivered heat, median absolute error',
        measured: `${spread.toFixed(1)} %`,
        required: '7 %',
        met: spread <= 7,
      },
      {
        what: 'Delivered heat, mean bias',
        measured: `${signed(bias, 1)} %`,
        required: '±5 %',
        met: Math.abs(bias) <= 5,
      },
      {
        what: 'Hot-water energy, median absolute error',
        measured: `${water.toFixed(1)} %`,
        required: '10 %',
        met: water <= 10,
      },
    ],
    plots: [{ name: 'hot2000', description: 'Delivered heat, Lintel against HOT2000', svg: scatter(houses) }],
    details: [
      '### By component',
      table(
        ['Component', 'Houses', 'Median error, %', 'Median absolute error, %'],
        COMPONENTS.map(([quantity, name]) => [
          name,
          `${errors(quantity).length}`,
          signed(median(errors(quantity)), 1),
          typical(quantity).toFixed(1),
        ]),
      ),
      '### By house',
      'Delivered heat in GJ a year, then what Lintel has more than HOT2000 in each component, in GJ.',
      table(
        ['House', 'Lintel', 'HOT2000', 'Error, %', ...IN_EACH_ROW],
        houses.map((house) => [
          house.house,
          house.delivered.ours.toFixed(1),
          house.delivered.theirs.toFixed(1),
          `${signed(error(house.delivered), 1)}${Math.abs(error(house.delivered)) > 15 ? ' (outside)' : ''}`,
          ...IN_EACH_ROW.map((quantity) => signed(house[quantity].ours - house[quantity].theirs, 1)),
        ]),
      ),
    ],
  };
}

function scatter(houses: readonly HouseComparison[]): string {
  const [low, high] = [8, 320];
  const along = (gj: number): number => (360 * Math.log(gj / low)) / Math.log(high / low);
  const at = (theirs: number, ours: number): [number, number] => [60 + along(theirs), 410 - along(ours)];
  return svg(460, 460, [
    area([at(low, low * 0.85), at(high, high * 0.85), at(high, high * 1.15), at(low, low * 1.15)], BAND),
    line([at(low, low), at(high, high)], THEIRS),
    ...[10, 20, 50, 100, 200].flatMap((gj) => [
      label([at(gj, low)[0], 436], `${gj}`, 'middle'),
      label([50, at(low, gj)[1] + 4], `${gj}`, 'end'),
    ]),
    ...houses.map(({ delivered }) => dot(at(delivered.theirs, delivered.ours))),
    label([20, 20], 'Delivered heat, GJ a year. The band is ±15 %.'),
    label([20, 48], 'Lintel'),
    label([440, 452], 'HOT2000', 'end'),
  ]);
}
