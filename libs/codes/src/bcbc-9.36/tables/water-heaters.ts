import type { WaterHeater } from '@lintel/design';

// Table 9.36.4.2., storage-type heaters. `undefined` is a size for which it has no row.

export type Performance = Pick<WaterHeater, 'efficiency' | 'rating' | 'standbyLossW'>;

const WATER_J_PER_L_K = 4186;
const TEST_RISE_K = 38.9;

export function factor(rating: 'ef' | 'uef', efficiency: number): Performance {
  return { efficiency, rating, standbyLossW: undefined };
}

function firedStandbyW(inputKw: number, volumeL: number): number {
  return 1.25 * inputKw + 16.57 * Math.sqrt(volumeL);
}

/** The top-inlet rows, which are the stricter. */
export function electricStandbyW(inputKw: number, volumeL: number): number | undefined {
  if (inputKw > 12) {
    const percentPerHour = 0.3 + 102.2 / volumeL;
    return ((percentPerHour / 100) * volumeL * WATER_J_PER_L_K * TEST_RISE_K) / 3600;
  }
  if (volumeL <= 50 || volumeL > 454) return undefined;
  return volumeL <= 270 ? 35 + 0.2 * volumeL : 0.472 * volumeL - 38.5;
}

export function gasStorage(inputKw: number, volumeL: number, firstHourL: number): Performance {
  if (inputKw <= 22) {
    if (firstHourL < 68) return factor('uef', 0.3456 - 0.00053 * volumeL);
    if (firstHourL < 193) return factor('uef', 0.5982 - 0.0005 * volumeL);
    if (firstHourL < 284) return factor('uef', 0.6483 - 0.00045 * volumeL);
    return factor('uef', 0.692 - 0.00034 * volumeL);
  }
  if (inputKw <= 30.5 && volumeL <= 454) return factor('uef', 0.8107 - 0.00021 * volumeL);
  return largeGasStorage(inputKw, volumeL);
}

export function largeGasStorage(inputKw: number, volumeL: number): Performance {
  return { efficiency: 0.9, rating: 'thermal', standbyLossW: 0.84 * firedStandbyW(inputKw, volumeL) };
}

export function oilStorage(inputKw: number, volumeL: number): Performance | undefined {
  if (inputKw <= 30.5) return factor('ef', 0.68 - 0.0005 * volumeL);
  if (inputKw <= 40.99) return volumeL <= 454 ? factor('uef', 0.674 - 0.00035 * volumeL) : undefined;
  return { efficiency: 0.8, rating: 'thermal', standbyLossW: firedStandbyW(inputKw, volumeL) };
}
