import {
  isInstantaneous,
  type HeaterMinimums,
  type SizedHeater,
  type WaterRules,
} from '../../necb/service-water/rules';
import { drawPattern } from '../../necb/service-water/uniform-energy-factor';

/** 24 A at 250 V. */
const HEAT_PUMP_MOST_KW = 6;
const FAST_W_PER_L = 310;
const LARGEST_HOUSEHOLD_L = 454;

/** The least UEF at no volume and its fall with each litre, for each draw pattern. */
type Lines = readonly (readonly [constant: number, perL: number])[];
// prettier-ignore
const UEF: Readonly<Record<'smallGas' | 'largeGas' | 'oil', Lines>> = {
  smallGas: [[0.3456, 0.00053], [0.5982, 0.0005], [0.6483, 0.00045], [0.692, 0.00034]],
  largeGas: [[0.647, 0.00016], [0.7689, 0.00013], [0.7897, 0.00011], [0.8072, 0.00008]],
  oil: [[0.2509, 0.00032], [0.533, 0.00042], [0.6078, 0.00042], [0.6815, 0.00037]],
};

const measuredL = ({ measuredStorageL, storageL }: SizedHeater): number => measuredStorageL ?? storageL;
const largeTankLossW = ({ inputKw, storageL }: SizedHeater): number => 1.25 * inputKw + 16.57 * Math.sqrt(storageL);
const isFast = (heater: SizedHeater): boolean => 1000 * heater.inputKw >= FAST_W_PER_L * measuredL(heater);

function uniform(lines: Lines, heater: SizedHeater): HeaterMinimums {
  const [constant = NaN, perL = NaN] = lines[drawPattern(heater)] ?? [];
  return { uniformEnergyFactor: constant - perL * measuredL(heater) };
}

/** Table 6.2.2.1. */
function minimumsOf(heater: SizedHeater): HeaterMinimums {
  const { source, fuel, inputKw } = heater;
  if (source === 'heat-pump') return inputKw <= HEAT_PUMP_MOST_KW ? { energyFactor: 2.1 } : {};
  if (source === 'electric' || (source === 'fuel' && fuel === 'electricity')) return electric(heater);
  if (source !== 'fuel' || fuel === 'wood') return {};
  return fuel === 'oil' ? oil(heater) : gas(heater);
}

function electric(heater: SizedHeater): HeaterMinimums {
  const { inputKw, storageL, inlet } = heater;
  if (isInstantaneous(heater) || storageL === 0) return {};
  if (inputKw > 12) return { standbyLossPercent: 0.3 + 102.2 / storageL, assumedEfficiency: 0.98 };
  if (storageL < 50 || storageL > LARGEST_HOUSEHOLD_L) return {};
  const topInletW = storageL <= 270 ? 35 + 0.2 * storageL : 0.472 * storageL - 38.5;
  return { standbyLossW: topInletW + (inlet === 'bottom' ? 5 : 0) };
}

function gas(heater: SizedHeater): HeaterMinimums {
  const { inputKw, storageL, maxFlowLpm = Infinity } = heater;
  if (isInstantaneous(heater)) {
    const small = inputKw < 59 && storageL <= 7.6 && isFast(heater);
    return small ? { uniformEnergyFactor: maxFlowLpm < 6.4 ? 0.86 : 0.87 } : { efficiency: 0.94 };
  }
  const litres = measuredL(heater);
  if (inputKw <= 22 && litres >= 76 && litres < 380) return uniform(litres < 208 ? UEF.smallGas : UEF.largeGas, heater);
  if (inputKw > 22 && inputKw <= 30.5 && storageL <= LARGEST_HOUSEHOLD_L)
    return { uniformEnergyFactor: 0.8107 - 0.00021 * litres };
  return { efficiency: 0.9, standbyLossW: 0.84 * largeTankLossW(heater) };
}

function oil(heater: SizedHeater): HeaterMinimums {
  const { inputKw, storageL } = heater;
  if (isInstantaneous(heater)) {
    if (inputKw <= 61.5) return { energyFactor: 0.59 - 0.0005 * storageL };
    return measuredL(heater) < 37.8 ? { efficiency: 0.8 } : { efficiency: 0.78, standbyLossW: largeTankLossW(heater) };
  }
  if (inputKw <= 30.5 && storageL > 76) return { energyFactor: 0.68 - 0.0005 * storageL, ...uniform(UEF.oil, heater) };
  if (inputKw > 30.5 && inputKw <= 41 && storageL <= LARGEST_HOUSEHOLD_L && !isFast(heater))
    return { uniformEnergyFactor: 0.674 - 0.00035 * measuredL(heater) };
  return { efficiency: 0.8, standbyLossW: largeTankLossW(heater) };
}

export const WATER_RULES: WaterRules = {
  edition: 'NECB 2020',
  minimumsOf,
  // Note (3).
  oneRatingSuffices: true,
  boilerEfficiency: { gas: 0.9, oil: 0.8 },
  poolEfficiency: { gas: 0.82, oil: 0.78 },
  purchasedAs: 'natural-gas',
  // That of a large oil tank.
  unlistedEfficiency: 0.8,
  tankUValue: 0.45,
  showerLpm: 7.6,
  lavatoryLpm: { private: 5.7, public: 1.9, 'health-care': Infinity },
  clauses: {
    prescriptiveLevel: '8.4.4.1.(2)',
    heatPump: '8.4.4.20.(2)',
    coil: '8.4.4.20.(3)',
    purchased: '8.4.4.6.(3)',
    pumps: '8.4.4.20.(9)',
  },
};
