import { pow } from '@lintel/climate';
import type { House, Notice } from '@lintel/design';
import type { Finding } from '../assessment';
import { AIRTIGHTNESS, type Step } from './tables/steps';
import { EDITION } from './tables/zones';

const UNITS = { ach50: 'ACH50', nlr50: 'L/(s·m²)', nla10: 'cm²/m²' } as const;
// CAN/CGSB-149.10: a sharp-edged hole (discharge coefficient 0.611) at 10 Pa, in air of 1.204 kg/m³.
const CM2_PER_LPS_AT_10_PA = (10 * Math.sqrt(1.204 / 20)) / 0.611;
const AREA_TOLERANCE = 0.9;

export interface Leakage {
  readonly airtightness: House['airtightness'];
  readonly volumeM3: number;
  readonly envelopeAreaM2: number;
}

/** Flows and areas add up, so ACH50 is weighted by volume, and NLR50 and NLA10 by envelope area. */
export function wholeLeakage(parts: readonly Leakage[]): Leakage {
  const [first] = parts;
  if (!first) throw new RangeError('A building has at least one part');
  if (parts.length === 1) return first;
  const total = (of: (part: Leakage) => number): number => parts.reduce((sum, part) => sum + of(part), 0);
  const volumeM3 = total((part) => part.volumeM3);
  // Summed as departures from the first, so that parts which are all at a limit stay exactly at it.
  const base = first.airtightness.ach50 ?? NaN;
  const ach50 = base + total((part) => ((part.airtightness.ach50 ?? NaN) - base) * part.volumeM3) / volumeM3;
  const leakageAreaCm2 = total((part) => credibleAreaCm2(part) ?? NaN);
  return {
    airtightness: {
      ...first.airtightness,
      ach50: Number.isNaN(ach50) ? undefined : ach50,
      leakageAreaCm2: Number.isNaN(leakageAreaCm2) ? undefined : leakageAreaCm2,
      basis: parts.every(({ airtightness }) => airtightness.basis === 'tested') ? 'tested' : 'design',
    },
    volumeM3,
    envelopeAreaM2: total((part) => part.envelopeAreaM2),
  };
}

/** No flow exponent exceeds 1, so a smaller area than that implies is left over from another test. */
function credibleAreaCm2({ airtightness: { ach50, leakageAreaCm2 }, volumeM3 }: Leakage): number | undefined {
  if (ach50 === undefined || leakageAreaCm2 === undefined) return undefined;
  return leakageAreaCm2 >= impliedAreaCm2(ach50, volumeM3, 1) ? leakageAreaCm2 : undefined;
}

/** 9.36.7.4.(1). Any one metric is enough: the finding shows the first that passes, or else ACH50. */
export function airtightnessFinding(leakage: Leakage, step: Step): Finding {
  const { airtightness, volumeM3, envelopeAreaM2 } = leakage;
  const { ach50, basis } = airtightness;
  const limits = AIRTIGHTNESS[step];
  const finding = {
    rule: 'airtightness',
    requirement: 'airtightness',
    citation: { edition: EDITION, clause: '9.36.7.4.(1)', table: AIRTIGHTNESS.table },
    bound: 'max',
  } as const;
  if (ach50 === undefined) {
    return {
      ...finding,
      outcome: 'undetermined',
      missing: 'airtightness.ach50',
      limit: limits.ach50,
      unit: UNITS.ach50,
    };
  }

  const leakageAreaCm2 = credibleAreaCm2(leakage);
  const measured = {
    ach50,
    nlr50: flowLps(ach50, volumeM3) / envelopeAreaM2,
    ...(leakageAreaCm2 !== undefined && { nla10: leakageAreaCm2 / envelopeAreaM2 }),
  };
  const met = (['ach50', 'nlr50', 'nla10'] as const).find((name) => (measured[name] ?? Infinity) <= limits[name]);
  const metric = met ?? 'ach50';
  return {
    ...finding,
    outcome: met ? 'pass' : 'fail',
    actual: measured[metric],
    limit: limits[metric],
    unit: UNITS[metric],
    figures: { level: limits.level, metric, basis, ...measured, envelopeAreaM2 },
  };
}

/** A leakage area that flatters the house, as when `ach50` was revised and the area was not. */
export function leakageAreaNotices({ airtightness, volumeM3 }: Leakage): Notice[] {
  const { ach50, leakageAreaCm2, flowExponent } = airtightness;
  if (ach50 === undefined || leakageAreaCm2 === undefined) return [];
  const fits = leakageAreaCm2 >= AREA_TOLERANCE * impliedAreaCm2(ach50, volumeM3, flowExponent);
  return fits ? [] : [{ code: 'leakage-area-doubtful', figures: { leakageAreaCm2, ach50, flowExponent } }];
}

function flowLps(ach50: number, volumeM3: number): number {
  return (ach50 * volumeM3) / 3.6;
}

function impliedAreaCm2(ach50: number, volumeM3: number, flowExponent: number): number {
  return CM2_PER_LPS_AT_10_PA * flowLps(ach50, volumeM3) * pow(10 / 50, flowExponent);
}
