import {
  isInstantaneous,
  type HeaterMinimums,
  type SizedHeater,
  type WaterRules,
} from '../../necb/service-water/rules';

/** From this input for each litre, and under this volume, a heater is all but tankless. */
const FAST_W_PER_L = 310;
const SMALL_L = 37.8;
/** 24 A at 250 V. */
const HEAT_PUMP_MOST_KW = 6;
export const ELECTRIC_EFFICIENCY = 0.98;

/** Table 6.2.2.1. */
function minimumsOf(heater: SizedHeater): HeaterMinimums {
  const { source, fuel, inputKw, storageL } = heater;
  if (source === 'heat-pump') return inputKw <= HEAT_PUMP_MOST_KW ? { energyFactor: 2.1 } : {};
  if (source === 'electric' || (source === 'fuel' && fuel === 'electricity')) return electric(heater);
  if (source !== 'fuel' || fuel === 'wood') return {};
  const fast = 1000 * inputKw >= FAST_W_PER_L * storageL;
  const fastTank = fast && storageL >= SMALL_L;
  if (fuel !== 'oil') {
    if (inputKw < 22) return { energyFactor: 0.67 - 0.0005 * storageL };
    return inputKw > 117 ? { efficiency: fastTank ? 0.77 : 0.8 } : {};
  }
  const fastTankLoss = { standbyLossPercent: 2.3 + 67 / storageL };
  if (!isInstantaneous(heater)) return { energyFactor: 0.55, ...(inputKw > 30.5 && fastTank && fastTankLoss) };
  if (inputKw <= 61.5) return { energyFactor: 0.59 - 0.0019 * storageL };
  if (!fast) return { efficiency: 0.78, standbyLossPercent: 1.3 + 95 / storageL };
  return fastTank ? { efficiency: 0.77, ...fastTankLoss } : { efficiency: 0.8 };
}

function electric({ inputKw, storageL, inlet }: SizedHeater): HeaterMinimums {
  const bottomW = inlet === 'bottom' ? 5 : 0;
  if (storageL > 270 && storageL <= 454) return { standbyLossW: 0.472 * storageL - 38.5 + bottomW };
  if (inputKw > 12 || storageL > 454) return { efficiency: ELECTRIC_EFFICIENCY };
  return storageL >= 50 ? { standbyLossW: 35 + 0.2 * storageL + bottomW } : {};
}

export const WATER_RULES: WaterRules = {
  edition: 'NECB 2011',
  minimumsOf,
  oneRatingSuffices: false,
  boilerEfficiency: { gas: 0.8, oil: 0.8 },
  poolEfficiency: { gas: 0.78, oil: 0.78 },
  purchasedAs: 'electricity',
  unlistedEfficiency: 0.8,
  tankUValue: 0.45,
  showerLpm: 9.5,
  lavatoryLpm: { private: 8.3, public: 8.3, 'health-care': 8.3 },
  clauses: {
    prescriptiveLevel: '8.4.4.1.(2)',
    heatPump: '8.4.4.21.(2)',
    coil: '8.4.4.21.(3)',
    purchased: '8.4.4.7.(3)',
    pumps: '8.4.4.21.(9)',
  },
};
