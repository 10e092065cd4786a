import type { Cooling, Heater, HeatPump, WaterHeater } from '@lintel/design';
import { isGas } from './hvac';
import { electricStandbyW, gasStorage, oilStorage, type Performance } from './water-heaters';

// Tables 9.36.3.10. and 9.36.4.2. `undefined` is equipment for which they give no figure.

export type Rating = keyof NonNullable<Heater['ratings']> | 'standby';
/** Any one of its ratings is enough. Each is a minimum, but for standby loss. */
export type Need = Partial<Record<Rating, number>>;
export type Row = readonly Need[] | undefined;

/** Of fired equipment, other than wood. */
export function heaterRow({ kind, fuel, equipmentType: type, rating, ratings }: Heater, kw: number): Row {
  if (kind === 'integrated') return [{ tpf: 0.85 }];
  const hasTpf = rating === 'tpf' || ratings?.tpf !== undefined;
  if (kind === 'combo' && type === 'water-heater-based') return kw <= 73.2 ? [{ tpf: 0.8 }] : undefined;
  if (kind === 'combo' && hasTpf && kw <= 87.9) return [{ tpf: 0.8 }];
  const boiler = kind === 'boiler' || kind === 'combo';
  if (!isGas(fuel)) {
    if (boiler) return kw < 88 ? [{ afue: 0.86 }] : kw <= 733 ? [{ thermal: 0.83 }] : undefined;
    if (type === 'duct-furnace' || type === 'unit-heater') return [{ thermal: 0.81 }];
    return kind === 'furnace' && kw <= 66 ? [{ afue: 0.85 }] : undefined;
  }
  if (boiler) return kw <= 88 ? [{ afue: 0.9 }] : kw < 733 ? [{ thermal: 0.83 }] : undefined;
  if (kind !== 'furnace' && type !== 'unit-heater') return type === 'decorative' ? [] : [{ fireplace: 0.5 }];
  if (kw > 117.23) return undefined;
  if (type === 'duct-furnace') return [{ thermal: 0.81 }];
  if (type === 'unit-heater') return [{ thermal: 0.82 }];
  if (kw > 66) return [{ thermal: 0.8 }];
  if (type === 'through-the-wall') return [{ thermal: 0.785 }, { afue: 0.9 }];
  return type === 'three-phase' ? [{ afue: 0.78, thermal: 0.8 }] : [{ afue: 0.95 }];
}

/** Ground source is the closed loop, and water source the open one. */
export function heatPumpRow({ source, equipmentType: type }: HeatPump, kw: number): Row {
  if (type === 'packaged-terminal') return undefined;
  if (source === 'air') {
    if (type === 'vertical') return kw < 19 ? [{ cop: 3.3 }] : undefined;
    return kw <= 19 ? [{ hspf: type === 'single-package' ? 7 : 7.1 }] : undefined;
  }
  if (type === 'direct-expansion') return kw <= 21 ? [{ cop: 3.1 }] : undefined;
  if (kw > 40) return undefined;
  if (type === 'internal-loop') return [{ cop: 4.2 }];
  if (type === 'water-to-water') return [{ cop: source === 'water' ? 3.4 : 2.8 }];
  return [{ cop: source === 'water' ? 3.6 : 3.1 }];
}

/** The cooling ratings of an air-source heat pump. */
export function heatPumpCoolingRow({ source, equipmentType: type }: HeatPump, kw: number): Row {
  if (source !== 'air' || type === 'packaged-terminal') return undefined;
  const kind = type === 'single-package' ? type : 'split';
  return coolingRow({ kind, equipmentType: type === 'vertical' ? type : undefined }, kw);
}

type Bands = readonly (readonly [underKw: number, ceer: number])[];
// prettier-ignore
const ROOM_UNITS: Record<'room-louvered' | 'room-unlouvered', Record<'plain' | 'reverse', Bands>> = {
  'room-louvered': {
    plain: [[2.3, 11], [4.1, 10.9], [5.9, 10.7], [8.2, 9.4], [10.6, 9]],
    reverse: [[5.9, 9.8], [10.6, 9.3]],
  },
  'room-unlouvered': {
    plain: [[2.3, 10], [3.2, 9.6], [4.1, 9.5], [5.9, 9.3], [10.6, 9.4]],
    reverse: [[4.1, 9.3], [10.6, 8.7]],
  },
};

export function coolingRow(
  { kind, equipmentType: type, reverseCycle }: Pick<Cooling, 'kind' | 'equipmentType' | 'reverseCycle'>,
  kw: number,
): Row {
  if (type === 'room-louvered' || type === 'room-unlouvered') {
    const band = ROOM_UNITS[type][reverseCycle ? 'reverse' : 'plain'].find(([underKw]) => kw < underKw);
    return band && [{ ceer: band[1] }];
  }
  if (type === 'casement-slider') return [{ ceer: 10.4 }];
  if (type === 'casement' || type === 'packaged-terminal') return undefined;
  if (type === 'vertical') return kw < 19 ? [{ eer: 11 }] : undefined;
  if (type === 'water-cooled') return kw < 19 ? [{ cop: 3.54 }, { icop: 3.6 }] : undefined;
  if (kind !== 'ground-source' && kind !== 'water-source') {
    if (kw > 19) return undefined;
    return kind === 'single-package' ? [{ seer: 14 }, { eer: 11 }] : [{ seer: 14.5 }, { eer: 11.5 }];
  }
  if (type === 'direct-expansion') return kw <= 21 ? [{ eer: 13 }] : undefined;
  if (kw > 40) return undefined;
  if (type === 'internal-loop') return [{ cop: kw < 5 ? 3.28 : 3.52 }];
  if (type === 'water-to-water') return [{ cop: kind === 'water-source' ? 5.6 : 4.21 }];
  return [{ cop: kind === 'water-source' ? 4.75 : 3.93 }];
}

export function dehumidifierRow(litresPerDay: number): Row {
  const band = [16.6, 21.3, 25.5, 35.5, 87.5].findIndex((most) => litresPerDay <= most);
  const ef = [1.35, 1.5, 1.6, 1.7, 2.5][band];
  return ef === undefined ? undefined : [{ ef }];
}

export function poolHeaterRow(fuel: Heater['fuel'], inputKw: number): Row {
  if (!isGas(fuel)) return [{ thermal: 0.78 }];
  return inputKw < 117.2 ? [{ thermal: 0.82 }] : undefined;
}

export type WaterHeaterSize = Required<Pick<WaterHeater, 'inputKw' | 'firstHourRatingL' | 'maxFlowLPerMin'>>;

export function waterHeaterRow(heater: WaterHeater, size: WaterHeaterSize): Row {
  const { kind, fuel, volumeL } = heater;
  const { inputKw, firstHourRatingL, maxFlowLPerMin } = size;
  if (kind === 'heat-pump') return [{ ef: 2.1 }];
  if (fuel === 'wood') return undefined;
  if (kind === 'tankless') {
    if (fuel === 'electricity') return [];
    if (fuel === 'oil') return inputKw <= 61.5 ? [{ ef: 0.59 - 0.0005 * volumeL }] : [{ thermal: 0.8 }];
    if (inputKw < 58.56) return volumeL <= 7.6 ? [{ uef: maxFlowLPerMin < 6.4 ? 0.86 : 0.87 }] : undefined;
    return volumeL <= 37.85 ? [{ thermal: 0.94 }] : undefined;
  }
  if (fuel === 'electricity') {
    const topInletW = electricStandbyW(inputKw, volumeL);
    return topInletW === undefined
      ? undefined
      : [{ standby: topInletW + (heater.bottomInlet && inputKw <= 12 ? 5 : 0) }];
  }
  if (isGas(fuel)) return rowOf(gasStorage(inputKw, volumeL, firstHourRatingL));
  const oil = oilStorage(inputKw, volumeL);
  return oil?.rating === 'ef' ? [{ ef: oil.efficiency, uef: oilUef(volumeL, firstHourRatingL) }] : oil && rowOf(oil);
}

function oilUef(volumeL: number, firstHourL: number): number {
  if (firstHourL < 68) return 0.2509 - 0.00032 * volumeL;
  if (firstHourL < 193) return 0.533 - 0.00042 * volumeL;
  if (firstHourL < 284) return 0.6078 - 0.00042 * volumeL;
  return 0.6815 - 0.00037 * volumeL;
}

function rowOf({ rating, efficiency, standbyLossW }: Performance): Row {
  return [{ [rating]: efficiency }, ...(standbyLossW === undefined ? [] : [{ standby: standbyLossW }])];
}
