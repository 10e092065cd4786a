import { DAYS_IN_MONTH } from '@lintel/climate';
import { periodOf, type Rate, type Tariff } from '@lintel/design';
import { sumOf } from '../collections';
import type { Charges, FuelBill } from './energy-cost';

const MJ_PER_KWH = 3.6;
const SATURDAY = 5;

export const cents = (dollars: number): number => Math.round(100 * dollars) / 100 + 0;

export function kwhPerUnit({ billedIn, heatingValueMj = 1000 }: Tariff): number {
  return billedIn === 'kWh' ? 1 : heatingValueMj / MJ_PER_KWH;
}

interface Month {
  readonly firstDay: number;
  readonly days: number;
}

/** What a month draws while one rate holds. */
interface Use {
  readonly kwh: number;
  readonly peakKw: number;
  /** Of the month's days, those in the rate's season. */
  readonly share: number;
}

/** Twelve calendar months of one fuel. `firstWeekday` is that of 1 January, from 0 for Monday. */
export function billOf(
  tariff: Tariff,
  watts: Float64Array,
  firstWeekday: number,
  peakWatts: Float64Array = watts,
): FuelBill {
  const { fuel, billedIn, monthlyCharge, dailyCharge, minimumBill, minimumDemandCharge } = tariff;
  const unitKwh = kwhPerUnit(tariff);
  const metered =
    (drawn: Float64Array) =>
    (rate: Rate): { rate: Rate; useIn: (month: Month) => Use } => ({
      rate,
      useIn: meterOf(rate, drawn, firstWeekday),
    });
  const [energyRates, demandRates] = [
    tariff.energyRates.map(metered(watts)),
    (tariff.demandRates ?? []).map(metered(peakWatts)),
  ];

  let nextDay = 0;
  const months = DAYS_IN_MONTH.map((days): Charges => {
    const month = { firstDay: nextDay, days };
    const hours = watts.subarray(24 * nextDay, 24 * (nextDay += days));
    const peakKw =
      peakWatts.subarray(24 * month.firstDay, 24 * nextDay).reduce((most, each) => Math.max(most, each), 0) / 1000;
    const energy = sumOf(energyRates, ({ rate, useIn }) => {
      const { kwh, share } = useIn(month);
      return inBlocks(kwh / unitKwh, rate, share, peakKw / unitKwh);
    });
    const demand = sumOf(demandRates, ({ rate, useIn }) => {
      const use = useIn(month);
      return use.share * inBlocks(use.peakKw, rate, 1, 0);
    });
    const energyCharge = cents(energy);
    const demandCharge = cents(Math.max(demand, minimumDemandCharge));
    const fixedCharge = cents(monthlyCharge + days * dailyCharge);
    const charged = cents(energyCharge + demandCharge + fixedCharge);
    const total = cents(Math.max(charged, minimumBill));
    const quantity = hours.reduce((sum, each) => sum + each, 0) / 1000 / unitKwh;
    return { quantity, peakKw, energyCharge, demandCharge, fixedCharge, minimumTopUp: cents(total - charged), total };
  });

  const annual = (charge: keyof Charges): number => cents(sumOf(months, (month) => month[charge]));
  const quantity = sumOf(months, (month) => month.quantity);
  return {
    fuel,
    billedIn,
    quantity,
    peakKw: Math.max(...months.map(({ peakKw }) => peakKw)),
    energyCharge: annual('energyCharge'),
    demandCharge: annual('demandCharge'),
    fixedCharge: annual('fixedCharge'),
    minimumTopUp: annual('minimumTopUp'),
    total: annual('total'),
    averageRate: quantity > 0 ? annual('total') / quantity : 0,
    months,
  };
}

/** A period that starts or ends within an hour takes its share of that hour's energy. */
function meterOf(rate: Rate, watts: Float64Array, firstWeekday: number): (month: Month) => Use {
  const { inSeason, inHours } = periodOf(rate);
  const sharesOf = (weekend: boolean): number[] =>
    Array.from({ length: 24 }, (_, hour) => [0, 1, 2, 3].filter((q) => inHours(weekend, 4 * hour + q)).length / 4);
  const [weekday, weekend] = [sharesOf(false), sharesOf(true)];
  return ({ firstDay, days }) => {
    let [wattHours, peakW, daysInSeason] = [0, 0, 0];
    for (let day = firstDay; day < firstDay + days; day++) {
      if (!inSeason(day)) continue;
      daysInSeason++;
      const shares = (firstWeekday + day) % 7 >= SATURDAY ? weekend : weekday;
      for (let hour = 0; hour < 24; hour++) {
        const [share, drawn] = [shares[hour] ?? 0, watts[24 * day + hour] ?? 0];
        wattHours += share * drawn;
        if (share > 0) peakW = Math.max(peakW, drawn);
      }
    }
    return { kwh: wattHours / 1000, peakKw: peakW / 1000, share: daysInSeason / days };
  };
}

/** `share` narrows the blocks of a season that holds for part of the month. `peak` is in billed units an hour. */
function inBlocks(amount: number, { firstBlocks = [], price }: Rate, share: number, peak: number): number {
  let [left, dollars] = [amount, 0];
  for (const block of firstBlocks) {
    const taken = Math.min(left, share * (block.blockWidth ?? peak * (block.blockWidthKwhPerKw ?? 0)));
    dollars += taken * block.price;
    left -= taken;
  }
  return dollars + left * price;
}
