import { HOURS_PER_YEAR } from '@lintel/climate';
import { HOURS_PER_WEEK, simulateZones, total, type Series } from '@lintel/simulation';
import { byId } from '../../collections';
import type { Finding, Worksheet } from '../../assessment';
import { DEFAULT_ABSORPTANCE, need, type ModelledBuilding, type Shell } from '../../building';
import { fabricOf } from '../../building/model/fabric';
import { leakageM3s } from '../../building/model/zones';
import { atMost, lacking, rounded } from '../../judging';
import { withReferenceEnvelope } from '../../necb/envelope/reference';
import type { EnvelopeRules } from '../../necb/envelope/rules';
import { SEMI_HEATED_BELOW_C, semiHeatedBlocks } from '../../necb/envelope/set-points';
import type { Basis } from '../../necb/survey';
import { capacitiesOf, steady } from './envelope-sizing';
import { EDITION } from './tables';

const SUBJECT = { edition: EDITION, clause: '3.3.4.2.(2)', rule: 'necb-detailed-trade-off', unit: 'GJ' };
/** 3.3.4.9.(6). */
const LEAKAGE = { leakageLpsPerM2: 0.25, leakageThrough: 'walls-and-roofs' } as const;
/** 51 mm of concrete (3.3.4.10.(5)). */
const LIGHT_SLAB = { rsi: 0.02, heatCapacityKjPerM2K: 117 };
const GJ_PER_WH = 3.6e-6;

interface Year {
  readonly heatingGJ: number;
  readonly coolingGJ: number;
}

export interface Detailed {
  readonly finding: Finding;
  readonly run?: { readonly reference: ModelledBuilding; readonly sheet: Worksheet; readonly semiHeated: boolean };
}

/** 3.3.4.: a year of each envelope by itself. */
export function detailedTradeOff(basis: Basis, rules: EnvelopeRules): Detailed {
  if (!basis.modelled) return { finding: lacking(SUBJECT, 'model') };
  const { building, shell } = basis.modelled;
  const reference = withReferenceEnvelope(building, rules, { fullSkylights: true, lightSlab: LIGHT_SLAB });
  const raised = semiHeatedBlocks(basis);
  const years = { proposed: yearOf(building, shell, new Set()), reference: yearOf(reference, shell, raised) };
  const energyGJ = ({ heatingGJ, coolingGJ }: Year): number => heatingGJ + coolingGJ;
  // With every thermostat off, any envelope would tie with its reference.
  if (energyGJ(years.reference) === 0) return { finding: lacking(SUBJECT, 'schedules.heating') };
  const row = (name: string, of: (year: Year) => number): Worksheet['rows'][number] => [
    `envelope-${name}`,
    rounded(of(years.proposed), 2),
    rounded(of(years.reference), 2),
  ];
  const sheet: Worksheet = {
    id: SUBJECT.rule,
    citation: { edition: EDITION, clause: '3.3.4.' },
    columns: [
      { id: 'envelope-quantity', coded: true },
      { id: 'proposed', unit: 'GJ' },
      { id: 'reference', unit: 'GJ' },
    ],
    rows: [row('heating', (year) => year.heatingGJ), row('cooling', (year) => year.coolingGJ), row('total', energyGJ)],
  };
  const finding = atMost(SUBJECT, energyGJ(years.proposed), energyGJ(years.reference));
  return { finding, run: { reference, sheet, semiHeated: raised.size > 0 } };
}

/** No gains, ventilation or fans. Resistance heat and a COP of 1 make the energy equal to the loads. */
function yearOf(given: ModelledBuilding, { climate, model }: Shell, raised: ReadonlySet<string>): Year {
  const building = {
    ...given,
    assemblies: given.assemblies.map((assembly) => ({ ...assembly, absorptance: DEFAULT_ABSORPTANCE })),
    conditions: { ...given.conditions, ...LEAKAGE },
  };
  const fabric = fabricOf(building, climate.outdoors);
  const leakage = new Map([...leakageM3s(building)].map(([{ id }, flow]) => [id, flow]));
  const own = byId(model.zones);
  const bare = fabric.zones.map((zone) => {
    const { heatingC, coolingC } = need(own.get(zone.id), `the set points of ${zone.id}`);
    const warmedC = raised.has(zone.id) ? steady(SEMI_HEATED_BELOW_C) : heatingC;
    return { zone, heatingC: warmedC, coolingC, airM3s: leakage.get(zone.id) ?? 0 };
  });
  const site = { ...model, couplings: fabric.couplings };
  const capacities = capacitiesOf({ ...site, zones: bare }, climate.designDays);
  const hourly = yearsOfWeeks();
  const zones = bare.map(({ zone, heatingC, coolingC, airM3s }, i) => ({
    ...zone,
    ...capacities[i],
    outdoorAirM3s: airM3s,
    convectiveGainW: 0,
    radiantGainW: 0,
    heatingC: hourly(heatingC),
    coolingC: hourly(coolingC),
  }));
  const results = simulateZones({ ...site, zones }, climate.outdoors);
  const energyGJ = (duty: 'heatingW' | 'coolingW'): number =>
    results.reduce((sum, result, i) => sum + (zones[i]?.copies ?? 1) * Math.abs(total(result[duty])) * GJ_PER_WH, 0);
  return { heatingGJ: energyGJ('heatingW'), coolingGJ: energyGJ('coolingW') };
}

/** Blocks share a few schedules, so each is laid over the year once. */
function yearsOfWeeks(): (week: Float64Array) => Series {
  const known = new Map<string, Series>();
  return (week) => {
    const key = week.join();
    const year =
      known.get(key) ?? Float64Array.from({ length: HOURS_PER_YEAR }, (_, hour) => week[hour % HOURS_PER_WEEK] ?? NaN);
    known.set(key, year);
    return year;
  };
}
