import type { House, WaterHeater } from '@lintel/design';
import { byClause, isSetByClause } from '../explain';
import { dailyHotWaterL } from './conditions';
import type { Context } from './context';
import { isGas } from './tables/hvac';
import {
  electricStandbyW,
  factor,
  gasStorage,
  largeGasStorage,
  oilStorage,
  type Performance,
} from './tables/water-heaters';

const SWAP = 'Table 9.36.5.16.';
const TOP_FIRST_HOUR_L = 284;
const LARGEST_HOUSEHOLD_TANK_L = 454;
// The table's straight lines run to zero for a tank far larger than they were drawn for.
const LOWEST_FACTOR = 0.05;

/** 9.36.5.16. */
export function referenceHotWater(proposed: House, context: Context): House['hotWater'] {
  const heaters = proposed.hotWater.heaters.map((heater) => {
    // A spare must not become a tank whose standby loss falls on the reference house alone.
    if (heater.share === 0) return heater;
    const rated = referenceWaterHeater(heater, proposed, context);
    // A heat pump moved indoors would draw its heat from the reference house alone.
    const movesIn = heater.location === 'unheated' && heater.kind !== 'heat-pump';
    return movesIn ? byClause('9.36.4.2.(3)', rated, { location: 'living' }) : rated;
  });
  const tanks = heaters.filter((heater) => heater.volumeL > 0 && isSetByClause(heater, 'efficiency'));
  if (tanks.length > proposed.building.dwellingUnits) context.warn('reference-tanks-many', { count: tanks.length });
  for (const { id: element, volumeL } of tanks) {
    if (volumeL > LARGEST_HOUSEHOLD_TANK_L) context.warn('reference-tank-large', { element, volumeL });
  }
  return byClause('9.36.5.13.(1)', { ...proposed.hotWater, heaters }, { drainWaterRecovery: undefined });
}

function referenceWaterHeater(heater: WaterHeater, house: House, context: Context): WaterHeater {
  const { id: element, kind, fuel } = heater;
  if (fuel === 'wood') {
    context.warn('reference-water-heater-replaced', { element });
    const tank = withTank(heater, house, context);
    const performance = { ...largeGasStorage(22, tank.volumeL), efficiency: 0.8 };
    return byClause(SWAP, tank, { kind: 'storage', fuel: 'natural-gas', inputKw: 22, ...performance });
  }
  let stored = kind === 'tankless' && fuel !== 'electricity' ? asStorage(heater, house, context) : heater;
  if (needsFirstHourRating(stored)) {
    // A tankless heater never runs out, so the top row is its match and no assumption.
    if (kind === 'storage') context.warn('first-hour-rating-missing', { element });
    stored = byClause('9.36.5.16.(2)', stored, { firstHourRatingL: TOP_FIRST_HOUR_L });
  }
  const minimum = minimumOf(stored, house);
  if (minimum && minimum.efficiency >= LOWEST_FACTOR) return byClause('Table 9.36.4.2.', stored, minimum);
  const volumeMissing = kind === 'storage' && heater.volumeL === 0;
  if (volumeMissing) context.warn('tank-volume-missing', { element });
  else context.warn('reference-efficiency-kept', { element, table: '9.36.4.2.' });
  return heater;
}

function needsFirstHourRating({ kind, fuel, volumeL, inputKw = 0, firstHourRatingL }: WaterHeater): boolean {
  return kind === 'storage' && isGas(fuel) && volumeL > 0 && inputKw <= 22 && firstHourRatingL === undefined;
}

/** An input that is left out is taken as that of a household heater, the table's first rows. */
function minimumOf(heater: WaterHeater, { heating }: House): Performance | undefined {
  const { kind, fuel, volumeL, inputKw = 0, firstHourRatingL = TOP_FIRST_HOUR_L } = heater;
  if (kind === 'heat-pump') return factor('ef', 2.1);
  if (kind === 'combo' && fuel !== 'electricity')
    return factor('ef', heating.system?.kind === 'integrated' ? 0.85 : 0.8);
  if (kind === 'tankless' || volumeL === 0) return undefined;
  if (isGas(fuel)) return gasStorage(inputKw, volumeL, firstHourRatingL);
  if (fuel === 'oil') return oilStorage(inputKw, volumeL);
  const standbyLossW = electricStandbyW(inputKw, volumeL);
  if (standbyLossW === undefined) return undefined;
  // The table limits only the standby loss of an electric tank.
  return { efficiency: heater.rating === 'thermal' ? heater.efficiency : 1, rating: 'thermal', standbyLossW };
}

function asStorage(tankless: WaterHeater, house: House, context: Context): WaterHeater {
  const [householdKw, storageKw] = isGas(tankless.fuel) ? [73.2, 22] : [61.5, 30.5];
  const { inputKw = 0 } = tankless;
  // The few litres inside a tankless heater say nothing about the tank that would replace it.
  const tank = withTank({ ...tankless, volumeL: 0, firstHourRatingL: undefined }, house, context);
  return byClause(SWAP, tank, { kind: 'storage', inputKw: inputKw <= householdKw ? storageKw : inputKw });
}

/** 9.36.5.16.(2) gives no volume, so a tank that the design lacks holds one day of the code's own draws. */
function withTank(heater: WaterHeater, house: House, { hdd, unitsInBuilding, warn }: Context): WaterHeater {
  if (heater.volumeL > 0) return heater;
  const volumeL = Math.min(
    LARGEST_HOUSEHOLD_TANK_L,
    Math.max(1, Math.round(heater.share * dailyHotWaterL(house, hdd, unitsInBuilding))),
  );
  warn('reference-tank-assumed', { element: heater.id, volumeL });
  return byClause('9.36.5.16.(2)', heater, { volumeL });
}
