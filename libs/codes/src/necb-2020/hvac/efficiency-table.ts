// NECB 2020, Tables 5.2.12.1.-A to -O, as far as a design can describe the equipment.
import type { Compressor, Machine, Ratings, Row } from '../../necb/hvac/machines';
import { BTU_PER_WH } from '../../necb/hvac/rated';

export interface LetteredRow extends Row {
  readonly letter: string;
  /** Path A of a chiller, which it may meet in place of `minimums`. */
  readonly otherPath?: Ratings;
}

/** Each band holds for sizes under its first figure, in kW. */
type Bands<Value> = readonly (readonly [underKw: number, ...Value[]])[];

const band = (bands: Bands<number>, kw: number): number[] => (bands.find(([underKw]) => kw < underKw) ?? [0]).slice(1);
const row = (letter: string, minimums: Ratings = {}): LetteredRow => ({ letter, minimums });
/** Outside the table, a model takes the figure of the nearest row. */
const within = (listed: boolean, letter: string, ratings: Ratings): LetteredRow =>
  listed ? row(letter, ratings) : { ...row(letter), nearest: ratings };
/** A design holds IEER over 3.412, which makers print to two places. */
const icopOf = (ieer: number): number => Math.round((100 * ieer) / BTU_PER_WH) / 100;

/** EER and IEER, with an electric heating section or none. Any other takes 0.2 off each, from 19 kW. */
// prettier-ignore
const UNITARY: Readonly<Record<'air' | 'water-cooled' | 'evaporative', Bands<number>>> = {
  air: [[40, 11.2, 12.9], [70, 11, 12.4], [223, 10, 11.6], [Infinity, 9.7, 11.2]],
  'water-cooled': [[19, 12.1, 12.3], [40, 12.1, 13.9], [70, 12.5, 13.9], [223, 12.4, 13.6], [Infinity, 12.2, 13.5]],
  evaporative: [[40, 12.1, 12.3], [70, 12, 12.2], [223, 11.9, 12.1], [Infinity, 11.7, 11.9]],
};
const SMALL_KW = 19;

/** SCOP of a floor-mounted unit: downflow, and upflow without ducts. */
// prettier-ignore
const COMPUTER_ROOM: Readonly<Record<'air' | 'water' | 'glycol', readonly [Bands<number>, Bands<number>]>> = {
  air: [[[23, 2.67], [86, 2.55], [Infinity, 2.33]], [[23, 2.09], [70, 1.99], [Infinity, 1.81]]],
  water: [[[23, 2.74], [86, 2.65], [Infinity, 2.61]], [[23, 2.44], [70, 2.34], [Infinity, 2.24]]],
  glycol: [[[23, 2.48], [86, 2.16], [Infinity, 2.12]], [[23, 2.34], [70, 1.99], [Infinity, 1.94]]],
};

/** COP and IPLV by Path A, then by Path B. */
// prettier-ignore
const CHILLERS: Readonly<Record<'air' | 'displacement' | 'centrifugal', Bands<number>>> = {
  air: [[528, 2.985, 4.048, 2.866, 4.669], [Infinity, 2.985, 4.137, 2.866, 4.758]],
  displacement: [
    [264, 4.694, 5.867, 4.513, 7.041], [528, 4.889, 6.286, 4.694, 7.184], [1055, 5.334, 6.519, 5.177, 8.001],
    [2110, 5.771, 6.77, 5.633, 8.586], [Infinity, 6.286, 7.041, 6.018, 9.264],
  ],
  centrifugal: [
    [528, 5.771, 6.401, 5.065, 8.001], [1055, 5.771, 6.401, 5.544, 8.801], [1407, 6.286, 6.77, 5.917, 9.027],
    [Infinity, 6.286, 7.041, 6.018, 9.264],
  ],
};

function unitary(letter: string, bands: Bands<number>, { electricSection }: Compressor, kw: number): LetteredRow {
  const less = electricSection || kw < SMALL_KW ? 0 : 0.2;
  const [eer = NaN, ieer = NaN] = band(bands, kw).map((figure) => Math.round(10 * (figure - less)) / 10);
  return row(letter, { eer, icop: icopOf(ieer) });
}

/** The table asks for a CEER, which a design does not hold. A model takes it as an EER. */
const room = (ceer: number): LetteredRow => ({ ...row('G'), byStandard: true, nearest: { eer: ceer } });

function coolingRow(machine: Compressor, kw: number): LetteredRow {
  const { equipment, reversible, loop, upflow } = machine;
  switch (equipment) {
    case 'single-package':
    case 'split':
      return kw < SMALL_KW ? row('A', { seer: 15 }) : unitary('A', UNITARY.air, machine, kw);
    case 'vertical-package':
      return within(kw < 70, 'B', { eer: kw < SMALL_KW ? 11 : 10 });
    case 'water-cooled':
    case 'evaporative':
      return unitary('C', UNITARY[equipment], machine, kw);
    case 'condensing-unit':
      return kw < 70 ? within(kw >= 40, 'D', { eer: 11.2 }) : row('D', { eer: 10.5, icop: icopOf(11.8) });
    case 'evaporative-condensing-unit':
      return kw < 70 ? within(kw >= 40, 'D', { eer: 13.1 }) : row('D', { eer: 13.5, icop: icopOf(14) });
    case 'water-source':
      return within(kw < 40, 'E', { cop: loop === 'ground' ? 4.13 : loop === 'water' ? 5.28 : kw < 5 ? 3.58 : 3.81 });
    case 'ground-direct':
      return within(kw <= 21, 'F', { cop: 3.81 });
    case 'packaged-terminal':
    case 'packaged-terminal-application':
      return row('G', { eer: kw < 2.1 ? 11.9 : kw < 4.4 ? 14.1 - 1.0435 * kw : 9.5 });
    case 'room-louvred':
      return room(kw < 5.9 ? (reversible ? 9.8 : 10.7) : reversible ? 9.3 : 9);
    case 'room-unlouvred':
      return room(kw < 4.1 ? (reversible ? 9.3 : 9.6) : reversible ? 8.7 : 9.4);
    case 'room-casement':
      return room(9.5);
    case 'room-casement-slider':
      return room(10.4);
    case 'computer-chilled-water':
      return row('H');
    default: {
      const cooledBy = equipment === 'computer-air' ? 'air' : equipment.includes('glycol') ? 'glycol' : 'water';
      return row('H', { scop: band(COMPUTER_ROOM[cooledBy][upflow ? 1 : 0], kw)[0] });
    }
  }
}

function heatPumpRow({ equipment, loop }: Compressor, kw: number): LetteredRow {
  switch (equipment) {
    case 'single-package':
    case 'split':
      return row(
        'A',
        kw < SMALL_KW ? { hspf: 7.4 } : kw < 40 ? { cop: 3.3, coldCop: 2.25 } : { cop: 3.2, coldCop: 2.05 },
      );
    case 'vertical-package':
      return within(kw < 70, 'B', { cop: kw < SMALL_KW ? 3.3 : 3 });
    case 'water-source':
      return within(kw < 40, 'E', { cop: loop === 'ground' ? 3.2 : loop === 'water' ? 3.7 : 4.3 });
    case 'ground-direct':
      return within(kw <= 21, 'F', { cop: 3.1 });
    case 'packaged-terminal':
    case 'packaged-terminal-application':
      return row('G', { cop: kw < 2.1 ? 3.3 : kw < 4.4 ? 3.67 - 0.1739 * kw : 2.9 });
    default:
      return row('A');
  }
}

function furnaceRow({ equipment, fuel }: Extract<Machine, { kind: 'furnace' }>, kw: number): LetteredRow {
  if (fuel === 'wood' || fuel === 'electricity') return row('O');
  if (fuel === 'oil') {
    if (equipment === 'duct' || equipment === 'unit-heater') return row('O', { efficiency: 0.81 });
    return row('O', kw <= 66 ? { efficiency: 0.845, afue: 0.85 } : { efficiency: 0.82 });
  }
  if (equipment === 'warm-air')
    return kw <= 66 ? row('O', { afue: 0.95 }) : within(kw <= 117, 'O', { efficiency: 0.81 });
  // By Note (6) an outdoor packaged unit is no warm-air furnace, and has a row of its own.
  return within(kw <= 2931, 'O', { efficiency: { rooftop: 0.8, duct: 0.81, 'unit-heater': 0.82 }[equipment] });
}

/** A design has only hot water, so the rows for steam are left out. */
function boilerRow({ source, fuel }: Extract<Machine, { kind: 'boiler' }>, kw: number): LetteredRow {
  if (source !== 'fuel' || fuel === 'wood' || fuel === 'electricity') return row('N');
  if (kw < 88) return row('N', { afue: fuel === 'oil' ? 0.86 : 0.9 });
  if (kw < 733) return row('N', { efficiency: fuel === 'oil' ? 0.87 : 0.9 });
  return within(kw < 2930, 'N', { combustionEfficiency: fuel === 'oil' ? 0.88 : 0.9 });
}

function chillerRow({ type, condenser }: Extract<Machine, { kind: 'chiller' }>, kw: number): LetteredRow {
  if (type === 'purchased') return row('K');
  if (type === 'single-effect') return row('K', { cop: condenser === 'air' ? 0.6 : 0.7 });
  if (type === 'double-effect' || type === 'direct-fired')
    return row('K', { cop: 1, iplv: type === 'direct-fired' ? 1 : 1.05 });
  const kind = condenser === 'air' ? 'air' : type === 'centrifugal' ? type : 'displacement';
  const [copA, iplvA, cop, iplv] = band(CHILLERS[kind], kw);
  return { ...row('K', { cop, iplv }), otherPath: { cop: copA, iplv: iplvA } };
}

export function efficiencyRow(machine: Machine, capacityKw: number): LetteredRow {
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
