import type { Fuel } from '@lintel/design';

/** BCBC 2024, 9.37.1.3.(2), in kg CO₂e/kWh. Oil is light oil. */
export const EMISSION_FACTORS: Readonly<Record<Fuel, number>> = {
  electricity: 0.011,
  'natural-gas': 0.18,
  propane: 0.2155,
  oil: 0.2579,
  wood: 0.0786,
};

/** BCBC 2024, Table 9.37.1.3., in kg CO₂e a year. Level 1 only asks for the figure. */
export const ZERO_CARBON = {
  table: 'Table 9.37.1.3.',
  cleanKgPerKwh: 0.011,
  2: { totalKg: 1050, kgPerM2: 6, cappedKg: 2400 },
  3: { totalKg: 440, kgPerM2: 2.5, cappedKg: 800 },
  4: { totalKg: 265, kgPerM2: 1.5, cappedKg: 500 },
} as const;
