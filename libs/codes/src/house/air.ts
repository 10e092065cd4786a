import type { House, Ventilator } from '@lintel/design';
import { Leakage, SECONDS_PER_HOUR, Ventilation, type FanGroup, type Outdoors } from '@lintel/simulation';
import { heightOf, type Space } from './spaces';

/** Walker and Wilson (1998). */
const SHELTER = { none: 1, light: 0.9, heavy: 0.7, 'very-heavy': 0.5, complete: 0.3 } as const;
const DEFAULT_FAN_W_PER_LPS = 1.2;
/** ISO 13370: an unheated basement's air changes an hour, and a vented floor's flow per m² of vent and m/s of wind. */
const CLOSED_SPACE_ACH = 0.3;
const VENT_FLOW = 0.59 * 0.05;
/** 0.1 m² of vents to 50 m² of floor is the usual Canadian minimum. */
const VENT_SHARE_OF_FLOOR = 0.1 / 50;

export function leakageOf(house: House, outdoors: Outdoors): Leakage {
  const { ach50, flowExponent, leakShares, otherFlueDiametersMm } = house.airtightness;
  if (ach50 === undefined) throw new RangeError('A house is simulated with its airtightness set');
  const { system, supplementary } = house.heating;
  const burners = [...(system ? [system] : []), ...supplementary, ...house.hotWater.heaters];
  const fluesMm = [...otherFlueDiametersMm, ...burners.map((burner) => burner.flueDiameterMm)];
  return new Leakage(
    {
      flowAt50PaM3s: (ach50 * house.building.volumeM3) / SECONDS_PER_HOUR,
      exponent: flowExponent,
      ceilingShare: leakShares.ceiling,
      floorShare: leakShares.floor,
      flueAreaM2: fluesMm.reduce((sum, mm) => sum + (Math.PI * mm * mm) / 4e6, 0),
      heightM: heightOf(house),
      terrain: house.site.terrain,
      shelter: SHELTER[house.site.shielding],
    },
    outdoors.airDensityKgM3,
  );
}

/** Principal ventilators with the same running time run together. Each supplemental one runs by itself. */
export function ventilationOf(house: House): Ventilation {
  const groups = new Map<string, Ventilator[]>();
  for (const ventilator of house.ventilation.ventilators) {
    const key = ventilator.role === 'principal' ? `:${ventilator.hoursPerDay}` : ventilator.id;
    groups.set(key, [...(groups.get(key) ?? []), ventilator]);
  }
  return new Ventilation(
    [...groups.values()].map((group) => ({ duty: (group[0]?.hoursPerDay ?? 0) / 24, fans: group.map(fanOf) })),
  );
}

function fanOf({ supplyLps, exhaustLps, powerW, heatRecovery = [] }: Ventilator): FanGroup['fans'][number] {
  const ratedW = powerW ?? DEFAULT_FAN_W_PER_LPS * (supplyLps + exhaustLps);
  return {
    supplyM3s: supplyLps / 1000,
    exhaustM3s: exhaustLps / 1000,
    powerW: heatRecovery.length > 0 ? heatRecovery.map((at) => [at.outdoorC, at.powerW ?? ratedW]) : [[0, ratedW]],
    recovery: heatRecovery.map((at) => [at.outdoorC, at.efficiency]),
  };
}

/** The share of every hour that the principal ventilation runs. */
export function principalDuty(house: House): number {
  const principal = house.ventilation.ventilators.filter(({ role }) => role === 'principal');
  return Math.max(0, ...principal.map(({ hoursPerDay }) => hoursPerDay / 24));
}

/** Outdoor air through an unheated basement or crawl space: `stillM3s + perWind × wind speed`. */
export function unheatedAirflow(space: Space): { stillM3s: number; perWind: number } {
  return {
    stillM3s: space.heated ? 0 : (CLOSED_SPACE_ACH * space.volumeM3) / SECONDS_PER_HOUR,
    perWind: space.foundation?.venting === 'vented' ? VENT_FLOW * VENT_SHARE_OF_FLOOR * space.floorAreaM2 : 0,
  };
}
