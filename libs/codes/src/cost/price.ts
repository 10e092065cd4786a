import type { Fuel, Notice, ParsedDesign, Tariff } from '@lintel/design';
import type { HouseResult } from '../house/house-result';
import { billOf, cents, kwhPerUnit } from './bill';
import type { AnnualCost, EnergyCost } from './energy-cost';
import { drawOf, forgetDraw, type HourlyDraw } from './hourly-draw';

/** Less than this in a year is rounding, and opens no account. */
const LEAST_GJ = 1e-6;
/** Dollars a kWh. Above this, cents were probably typed for dollars. */
const DOUBTFUL_PRICE = 2;

export interface Pricing {
  readonly tariffs: readonly Tariff[];
  readonly kind: ParsedDesign['kind'];
}

/** An edition is given the design without its tariffs, so that none can bear on a verdict. */
export function apartFromTariffs<Parsed extends ParsedDesign>(parsed: Parsed): [Parsed, Pricing] {
  const given: ParsedDesign = parsed;
  const { kind } = given;
  const { tariffs, ...model } = given.kind === 'house' ? given.house : given.building;
  if (!tariffs) return [parsed, { tariffs: [], kind }];
  const { tariffs: written, ...design } = given.design;
  return [
    { ...parsed, design, [kind]: model },
    { tariffs, kind },
  ];
}

/** The `cost` of a result, if it has tariffs and a simulated year. Both models pay the same tariffs. */
export function priced(
  { tariffs, kind }: Pricing,
  models: { readonly proposed?: HouseResult; readonly reference?: HouseResult },
  complies = false,
): { cost?: EnergyCost } {
  const sides = (['proposed', 'reference'] as const).flatMap((side) => {
    const model = models[side];
    return model ? { side, model, draw: tariffs.length > 0 ? drawOf(model) : undefined } : [];
  });
  for (const { model } of sides) forgetDraw(model);
  const costs: { proposed?: AnnualCost; reference?: AnnualCost } = {};
  for (const { side, model, draw } of sides) if (draw) costs[side] = annualCost(tariffs, model, draw);
  if (!costs.proposed && !costs.reference) return {};

  const [own, other] = [costs.proposed?.total, costs.reference?.total];
  const saving = own === undefined || other === undefined ? undefined : cents(other - own);
  const remarks = {
    'cost-no-saving': complies && saving !== undefined && saving <= 0,
    'cost-some-uses': sides.every(({ model }) => model.energyGJ.lighting + model.energyGJ.equipment === 0),
    'cost-purchased-as-electricity': sides.some(({ draw }) => draw?.withPurchased),
    'cost-adjusted': sides.some(({ draw }) => draw?.peakWatts),
    'cost-no-demand-charge': kind === 'building' && tariffs.some(lacksDemandCharge),
    'cost-price-doubtful': tariffs.some(looksLikeCents),
  };
  const notes = Object.entries(remarks).flatMap(([code, holds]): Notice[] => (holds ? [{ code, figures: {} }] : []));
  return { cost: { ...costs, ...(saving !== undefined && { saving }), notes } };
}

function annualCost(tariffs: readonly Tariff[], { fuelGJ }: HouseResult, draw: HourlyDraw): AnnualCost {
  const used = (Object.keys(fuelGJ) as Fuel[]).filter((fuel) => fuelGJ[fuel] >= LEAST_GJ);
  const bills = used.flatMap((fuel) => {
    const [tariff, watts] = [tariffs.find((each) => each.fuel === fuel), draw.watts.get(fuel)];
    return tariff && watts ? billOf(tariff, watts, draw.firstWeekday, draw.peakWatts?.get(fuel)) : [];
  });
  const missing = used.filter((fuel) => !bills.some((bill) => bill.fuel === fuel));
  const total = cents(bills.reduce((sum, bill) => sum + bill.total, 0));
  return { ...(missing.length === 0 && { total }), missing, bills };
}

function lacksDemandCharge({ fuel, offGrid, demandRates = [], energyRates, minimumDemandCharge }: Tariff): boolean {
  const byPeak = energyRates.some(({ firstBlocks = [] }) => firstBlocks.some((block) => block.blockWidthKwhPerKw));
  return fuel === 'electricity' && !offGrid && demandRates.length === 0 && minimumDemandCharge === 0 && !byPeak;
}

function looksLikeCents(tariff: Tariff): boolean {
  const prices = tariff.energyRates.flatMap(({ price, firstBlocks = [] }) => [
    price,
    ...firstBlocks.map((b) => b.price),
  ]);
  return prices.some((price) => price / kwhPerUnit(tariff) > DOUBTFUL_PRICE);
}
