import type { Building } from '@lintel/design';
import { allowedW, type AllowedSpace } from '../../necb/lighting/allowance';
import { daylightSupply, type Gap, type Supply } from '../../necb/lighting/daylight-supply';
import type { LitSpace } from '../../necb/lighting/lit-spaces';
import { dwelling, lookUp, withExcluded, type LightingOf, type ModelledLighting } from '../../necb/lighting/modelled';
import { interiorOf } from './allowance';
import { creditedShare, needsSensor } from './controls';
import { harvestingFactor, occupancyRow } from './factors';
import { DAYLIGHT, SENSING_FACTOR } from './tables/daylight';
import { annualHours } from './tables/hours';

/** 8.4.4.6.(3). */
const REQUIRED_SENSOR_FACTOR = 0.9;

export interface DaylightCredit extends Supply {
  readonly harvesting: number;
  /** What it leaves of the year's energy of the whole space. */
  readonly annual: number;
}

/** 8.4.3.5.(3). Switching by hand depends on the occupants, and earns nothing (8.4.1.1.(2)). */
export function daylightCredit(lit: LitSpace): DaylightCredit | Gap | undefined {
  const { photocontrol = 'none' } = lit.controls;
  if (photocontrol === 'none' || lit.scope === 'dwelling') return undefined;
  const supply = daylightSupply(lit, DAYLIGHT);
  if ('missing' in supply) return supply;
  if (supply.source === 'none') return undefined;
  if (!lit.hours) return { missing: 'lighting.hours' };
  const { day, night } = annualHours(lit.hours);
  const harvesting = harvestingFactor(supply, lit.space.lighting.daylight?.shades, photocontrol);
  const annual = 1 - ((supply.areaM2 / lit.space.areaM2) * (1 - harvesting) * day) / (day + night);
  return { ...supply, harvesting, annual };
}

export function sensorIsAssumed(lit: LitSpace): boolean {
  return lit.scope === 'judged' && lit.controls.occupantSensor === undefined && needsSensor(lit);
}

export function proposedOf(lit: AllowedSpace): ModelledLighting {
  if (lit.scope === 'dwelling') return dwelling(lit, '8.4.3.5.(1)');
  const assumed = sensorIsAssumed(lit);
  const sensors = assumed
    ? REQUIRED_SENSOR_FACTOR
    : 1 - creditedShare(lit) * occupancyRow(lit).absence * SENSING_FACTOR.automatic;
  const credit = daylightCredit(lit);
  const daylight = credit && 'annual' in credit ? credit.annual : 1;
  const reasons = [sensors < 1 && (assumed ? '8.4.3.1.(5)' : '8.4.3.5.(2)'), daylight < 1 && '8.4.3.5.(3)'].filter(
    Boolean,
  );
  return withExcluded(lit, lit.countedW ?? allowedW(lit), sensors * daylight, {
    ...(lit.countedW === undefined && { lightingW: '8.4.3.1.(5)' }),
    ...(reasons.length > 0 && { lightingFactor: reasons.join(', ') }),
  });
}

export function referenceOf(lit: AllowedSpace): ModelledLighting {
  if (lit.scope === 'dwelling') return dwelling(lit, '8.4.4.6.(2)');
  if (lit.scope !== 'judged') {
    const clause = lit.scope === 'existing' ? '8.4.1.4.' : '4.1.1.2.(2)(c)';
    return { ...proposedOf(lit), clauses: { lightingW: clause, lightingFactor: clause } };
  }
  const clauses = { lightingW: '8.4.4.6.(1)', lightingFactor: '8.4.4.6.(3)' };
  return withExcluded(lit, allowedW(lit), needsSensor(lit) ? REQUIRED_SENSOR_FACTOR : 1, clauses);
}

/** 8.4.3.5. */
export function proposedLighting({ building }: { readonly building: Building }): LightingOf {
  return lookUp(interiorOf(building), proposedOf);
}

/** 8.4.4.6. */
export function referenceLighting({ building }: { readonly building: Building }): LightingOf {
  return lookUp(interiorOf(building), referenceOf);
}
