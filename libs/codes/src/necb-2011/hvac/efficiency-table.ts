// NECB 2011, Table 5.2.12.1. Where its size column and its size bands disagree, the band decides.
import type { Compressor, CoolerKind, Machine, Ratings, Row } from '../../necb/hvac/machines';

const NONE: Row = { minimums: {} };
const BY_STANDARD: Row = { minimums: {}, byStandard: true };
const SMALL_UNITARY_KW = 19;
export const SMALL_GAS_FURNACE_KW = 117.23;
/** The formulas fall to nothing for a large unit. For a model we stop them at 15 000 Btu/h, as openstudio-standards does. */
const LARGEST_TERMINAL_KW = 4.4;

/** Each band holds for sizes under its first figure, in kW. */
type Bands<Value> = readonly (readonly [underKw: number, value: Value])[];
/** With an electric heating section or none, and with any other. */
type Sections = readonly [electric: Ratings, other: Ratings];

function band<Value>(bands: Bands<Value>, kw: number): Value | undefined {
  return bands.find(([underKw]) => kw < underKw)?.[1];
}
const row = (minimums: Ratings | undefined): Row => (minimums ? { minimums } : NONE);
const pair = (cop: number, icop: number, otherCop: number, otherIcop: number): Sections => [
  { cop, icop },
  { cop: otherCop, icop: otherIcop },
];

// prettier-ignore
const UNITARY: Readonly<Record<'air' | 'heatPump' | 'evaporative' | 'water', Bands<Sections>>> = {
  air: [[40, pair(3.28, 3.34, 3.22, 3.28)], [70, pair(3.22, 3.28, 3.16, 3.22)], [223, pair(2.93, 2.96, 2.87, 2.9)], [Infinity, pair(2.84, 2.87, 2.78, 2.81)]],
  heatPump: [[40, pair(3.22, 3.28, 3.16, 3.22)], [70, pair(3.1, 3.13, 3.04, 3.08)], [Infinity, pair(2.78, 2.81, 2.72, 2.75)]],
  evaporative: [
    [19, [{ cop: 3.54 }, { cop: 3.54 }]], [40, [{ cop: 3.37 }, { cop: 3.31 }]], [70, [{ cop: 3.22 }, { cop: 3.16 }]],
    [Infinity, [{ cop: 3.22, iplv: 3.02 }, { cop: 3.16, iplv: 2.96 }]],
  ],
  water: [
    [19, pair(3.54, 3.6, 3.54, 3.6)], [40, pair(3.37, 3.43, 3.31, 3.37)], [70, pair(3.22, 3.28, 3.16, 3.22)],
    [Infinity, [{ cop: 3.22, iplv: 3.02, icop: 3.25 }, { cop: 3.16, iplv: 2.96, icop: 3.19 }]],
  ],
};

// prettier-ignore
const ROOM: Readonly<Record<'room-louvred' | 'room-unlouvred', { cooling: Bands<number>; reversible: Bands<number>; eer: number }>> = {
  'room-louvred': { cooling: [[2.3, 2.84], [4.1, 2.87], [5.9, 2.84], [Infinity, 2.49]], reversible: [[5.9, 2.65], [Infinity, 2.49]], eer: 8.5 },
  'room-unlouvred': { cooling: [[2.3, 2.64], [Infinity, 2.49]], reversible: [[4.1, 2.49], [Infinity, 2.34]], eer: 8 },
};

/** Downflow and upflow: under 19 kW, under 70 kW, and larger. */
// prettier-ignore
const COMPUTER_ROOM: Readonly<Record<Extract<CoolerKind, `computer-${string}`>, readonly number[]>> = {
  'computer-air': [2.2, 2.09, 2.1, 1.99, 1.9, 1.79],
  'computer-water': [2.6, 2.49, 2.5, 2.39, 2.4, 2.29],
  'computer-water-economizer': [2.55, 2.44, 2.45, 2.34, 2.35, 2.24],
  'computer-glycol': [2.5, 2.39, 2.15, 2.04, 2.1, 1.99],
  'computer-glycol-economizer': [2.45, 2.34, 2.1, 1.99, 2.05, 1.94],
  'computer-chilled-water': [8, 6.06, 9, 7.06, 11, 9.06],
};

/** The table defers to CSA C743. These full-load figures are NRCan's, from openstudio-standards (NECB2011 chillers). */
// prettier-ignore
const WATER_COOLED_CHILLER: Bands<number> = [[264, 4.5], [528, 4.54], [1055, 5.18], [Infinity, 5.67]];
const LARGEST_CHILLER_KW = 5600;

function terminal(constant: number, slope: number, kw: number): Row {
  const minimums = { cop: constant - slope * kw };
  return kw > LARGEST_TERMINAL_KW
    ? { minimums, nearest: { cop: constant - slope * LARGEST_TERMINAL_KW } }
    : { minimums };
}

function coolingRow({ equipment, reversible, electricSection, upflow }: Compressor, kw: number): Row {
  const unitary = (bands: Bands<Sections>): Row => row(band(bands, kw)?.[electricSection ? 0 : 1]);
  switch (equipment) {
    case 'single-package':
    case 'split':
      if (kw <= SMALL_UNITARY_KW) return row({ seer: equipment === 'split' ? 15 : 14 });
      return unitary(reversible ? UNITARY.heatPump : UNITARY.air);
    case 'vertical-package':
      return kw < 70 ? row({ eer: kw < 19 ? 10 : kw < 40 ? 9.5 : 8.6 }) : { ...NONE, nearest: { eer: 8.6 } };
    case 'evaporative':
      return unitary(UNITARY.evaporative);
    case 'water-cooled':
      return unitary(UNITARY.water);
    case 'condensing-unit':
    case 'evaporative-condensing-unit':
      if (kw < 40) return kw > SMALL_UNITARY_KW ? BY_STANDARD : NONE;
      return row(equipment === 'condensing-unit' ? { cop: 2.96, iplv: 3.28 } : { cop: 3.84, iplv: 3.84 });
    case 'water-source':
    case 'ground-direct':
      return groundOrWater(equipment, kw);
    case 'packaged-terminal':
      return terminal(reversible ? 3.6 : 3.66, 0.213, kw);
    case 'packaged-terminal-application':
      return terminal(reversible ? 3.16 : 3.19, 0.213, kw);
    case 'room-louvred':
    case 'room-unlouvred': {
      const room = ROOM[equipment];
      const cop = band(reversible ? room.reversible : room.cooling, kw);
      return row({ cop, ...(reversible && kw < 10.55 && { eer: room.eer }) });
    }
    case 'room-casement':
      return row({ cop: 2.55 });
    case 'room-casement-slider':
      return row({ cop: 2.78 });
    default:
      return row({ scop: COMPUTER_ROOM[equipment][(kw < 19 ? 0 : kw < 70 ? 2 : 4) + Number(upflow)] });
  }
}

/** The rows end at 35 kW for a ground or water source and 40 kW for an internal loop. We ask up to the larger. */
function groundOrWater(equipment: CoolerKind, kw: number): Row {
  return (equipment === 'ground-direct' ? kw <= 21 : kw < 40) ? BY_STANDARD : NONE;
}

function heatPumpRow({ equipment }: Compressor, kw: number): Row {
  switch (equipment) {
    case 'single-package':
    case 'split':
      if (kw < SMALL_UNITARY_KW) return { ...NONE, nearest: { cop: 3.3 } };
      return row(kw < 70 ? { cop: 3.3, coldCop: 2.25 } : { cop: 3.2, coldCop: 2.05 });
    case 'vertical-package':
      return kw < 70 ? row({ cop: kw < 19 ? 3.1 : kw < 40 ? 3 : 2.9 }) : { ...NONE, nearest: { cop: 2.9 } };
    case 'packaged-terminal':
      return terminal(3.2, 0.026, kw);
    case 'packaged-terminal-application':
      return terminal(2.9, 0.026, kw);
    case 'water-source':
    case 'ground-direct':
      return groundOrWater(equipment, kw);
    default:
      return NONE;
  }
}

function furnaceRow({ equipment, fuel }: Extract<Machine, { kind: 'furnace' }>, kw: number): Row {
  if (fuel === 'wood' || fuel === 'electricity') return NONE;
  const gas = kw <= SMALL_GAS_FURNACE_KW ? { afue: 0.924 } : { efficiency: 0.81 };
  const warmAir = fuel === 'oil' ? { efficiency: kw <= 66 ? 0.845 : 0.813 } : gas;
  if (equipment === 'warm-air') return row(warmAir);
  // Note (5) leaves rooftop units out, yet Part 8 calls their heater a furnace and needs a figure for it.
  if (equipment === 'rooftop') return { ...NONE, nearest: warmAir };
  if (fuel === 'oil') return row({ efficiency: 0.81 });
  return kw <= SMALL_GAS_FURNACE_KW
    ? row({ efficiency: equipment === 'duct' ? 0.81 : 0.82 })
    : { ...NONE, nearest: gas };
}

function boilerRow({ source, fuel }: Extract<Machine, { kind: 'boiler' }>, kw: number): Row {
  if (source !== 'fuel' || fuel === 'wood') return NONE;
  if (kw < 88) return row({ afue: fuel === 'oil' ? 0.847 : 0.85 });
  if (kw < 733) return row(fuel === 'oil' ? { efficiency: 0.834 } : { efficiency: 0.83, combustionEfficiency: 0.825 });
  return row({ combustionEfficiency: fuel === 'oil' ? 0.858 : 0.833 });
}

function chillerRow({ type, condenser }: Extract<Machine, { kind: 'chiller' }>, kw: number): Row {
  if (type === 'purchased') return NONE;
  const known = condenser !== 'air' && !type.endsWith('-effect') && type !== 'direct-fired';
  const minimums = known ? { cop: band(WATER_COOLED_CHILLER, kw) } : {};
  if (kw < LARGEST_CHILLER_KW) return { minimums, byStandard: true };
  return known ? { ...NONE, nearest: minimums } : NONE;
}

export function efficiencyRow(machine: Machine, capacityKw: number): Row {
  switch (machine.kind) {
    case 'cooler':
      return coolingRow(machine, capacityKw);
    case 'heat-pump':
      return heatPumpRow(machine, capacityKw);
    case 'furnace':
      return furnaceRow(machine, capacityKw);
    case 'boiler':
      return boilerRow(machine, capacityKw);
    case 'chiller':
      return chillerRow(machine, capacityKw);
  }
}
