import type { Path } from '../elements';
import type { Figures, Problem } from '../notice';
import { daysIn, MONTH_DAYS, periodOf, QUARTERS_PER_DAY } from './periods';
import type { Rate, Tariff } from './tariffs';

const YEAR_DAYS = 365;

const problem = (code: string, path: Path, figures: Figures = {}): Problem => ({ code, figures, path });

export function* tariffProblems(tariffs: readonly Tariff[] = []): Iterable<Problem> {
  for (const [i, tariff] of tariffs.entries()) {
    const first = tariffs.findIndex(({ fuel }) => fuel === tariff.fuel);
    if (first < i) yield problem('tariff-fuel-repeated', ['tariffs', i, 'fuel'], { first });
    yield* billingProblems(tariff, ['tariffs', i]);

    const { energyRates, demandRates = [] } = tariff;
    const faults = Object.entries({ energyRates, demandRates }).flatMap(([list, rates]) =>
      rates.flatMap((rate, j) => [...rateProblems(rate, ['tariffs', i, list, j])]),
    );
    yield* faults;
    if (faults.length > 0) continue;
    yield* coverProblems(energyRates, ['tariffs', i, 'energyRates']);
    yield* repeatedDemand(demandRates, ['tariffs', i, 'demandRates']);
  }
}

function* billingProblems(tariff: Tariff, path: Path): Iterable<Problem> {
  const { fuel, billedIn, heatingValueMj, offGrid, demandRates = [], minimumDemandCharge } = tariff;
  const isEnergy = billedIn === 'kWh' || billedIn === 'GJ';
  if (fuel === 'electricity' && !isEnergy && !offGrid) yield problem('tariff-unit-not-electric', [...path, 'billedIn']);
  else if (isEnergy !== (heatingValueMj === undefined)) {
    const code = isEnergy ? 'tariff-heating-value-unused' : 'tariff-heating-value-needed';
    yield problem(code, [...path, 'heatingValueMj'], { unit: billedIn });
  }
  if (offGrid && (demandRates.length > 0 || minimumDemandCharge > 0)) {
    yield problem('tariff-off-grid-demand', [...path, 'offGrid']);
  }
}

function* rateProblems(rate: Rate, path: Path): Iterable<Problem> {
  for (const end of ['from', 'to'] as const) {
    const month = rate[`${end}Month`];
    const days = month === 2 && end === 'to' ? 29 : daysIn(month);
    if ((rate[`${end}Day`] ?? 1) > days) yield problem('tariff-no-such-day', [...path, `${end}Day`], { month, days });
    if (!Number.isInteger(4 * rate[`${end}Hour`])) yield problem('tariff-hour-uneven', [...path, `${end}Hour`]);
  }
  if (rate.fromHour % 24 === rate.toHour % 24 && rate.toHour - rate.fromHour !== 24) {
    yield problem('tariff-period-empty', [...path, 'toHour']);
  }
  for (const [k, { blockWidth, blockWidthKwhPerKw }] of (rate.firstBlocks ?? []).entries()) {
    if ((blockWidth === undefined) === (blockWidthKwhPerKw === undefined)) {
      yield problem('tariff-block-width', [...path, 'firstBlocks', k]);
    }
  }
}

/** The first fault of each run of days that have the same rates. */
function* coverProblems(rates: readonly Rate[], path: Path): Iterable<Problem> {
  const periods = rates.map((rate, index) => ({ ...periodOf(rate), index }));
  for (const season of runsOf(YEAR_DAYS, (day) => periods.filter(({ inSeason }) => inSeason(day)))) {
    const dates = { from: dateOf(season.from), to: dateOf(season.to - 1) };
    if (season.holding.length === 0) {
      yield problem('tariff-season-gap', path, dates);
      continue;
    }
    const [fault] = [false, true].flatMap((weekend) =>
      runsOf(QUARTERS_PER_DAY, (quarter) => season.holding.filter(({ inHours }) => inHours(weekend, quarter)))
        .filter(({ holding }) => holding.length !== 1)
        .map((run) => ({ ...run, days: weekend ? 'weekends' : 'weekdays' })),
    );
    if (!fault) continue;
    const when = { ...dates, start: timeOf(fault.from), end: timeOf(fault.to) };
    const [first, second] = fault.holding;
    yield first && second
      ? problem(`tariff-overlap-${fault.days}`, [...path, second.index], { ...when, other: first.index })
      : problem(`tariff-gap-${fault.days}`, path, when);
  }
}

/** Demand may be charged on the month's peak and on a period's as well, but not twice on the same hours. */
function* repeatedDemand(rates: readonly Rate[], path: Path): Iterable<Problem> {
  const periods = rates.map((rate) => ({ ...periodOf(rate), hours: `${rate.onDays} ${rate.fromHour} ${rate.toHour}` }));
  const days = Array.from({ length: YEAR_DAYS }, (_, day) => day);
  for (const [j, { hours, inSeason }] of periods.entries()) {
    for (const [other, earlier] of periods.slice(0, j).entries()) {
      const day = earlier.hours === hours ? days.find((each) => inSeason(each) && earlier.inSeason(each)) : undefined;
      if (day === undefined) continue;
      yield problem('tariff-demand-overlap', [...path, j], { other, from: dateOf(day) });
      break;
    }
  }
}

interface Run<Item> {
  readonly from: number;
  to: number;
  readonly holding: readonly Item[];
}

function runsOf<Item>(length: number, holdingAt: (at: number) => Item[]): Run<Item>[] {
  const runs: Run<Item>[] = [];
  for (let at = 0; at < length; at++) {
    const [holding, last] = [holdingAt(at), runs.at(-1)];
    if (last?.holding.length === holding.length && holding.every((item, i) => item === last.holding[i])) last.to++;
    else runs.push({ from: at, to: at + 1, holding });
  }
  return runs;
}

const twoDigits = (value: number): string => String(value).padStart(2, '0');

function dateOf(dayOfYear: number): string {
  let [month, day] = [1, dayOfYear + 1];
  for (; month < MONTH_DAYS.length && day > daysIn(month); month++) day -= daysIn(month);
  return `${twoDigits(month)}-${twoDigits(day)}`;
}

function timeOf(quarter: number): string {
  return `${twoDigits(Math.floor(quarter / 4))}:${twoDigits(15 * (quarter % 4))}`;
}
