import type { Building, LightingControls } from '@lintel/design';
import type { Worksheet } from '../../assessment';
import { mostFdwr } from '../../necb/envelope/rules';
import { allowedW, type AllowedSpace, type Interior } from '../../necb/lighting/allowance';
import {
  dwelling,
  lookUp,
  summarySheet,
  withExcluded,
  type LightingOf,
  type OfSpace,
} from '../../necb/lighting/modelled';
import { interiorOf } from './allowance';
import { proposedDaylight, referenceDaylight, type DaylightOf } from './daylight';
import { exteriorOf } from './exterior';
import { spaceRow } from './space-types';

/** Table 4.3.2.10.-B. */
const SENSING_FACTOR = { none: 0, 'automatic-on': 0.67, 'manual-on': 0.75, 'partial-off': 0.34 } as const;
/** 4.2.2.1.(16) and (18). A sensor that waits longer earns nothing. */
const MAX_DELAY_MINUTES = 20;

interface Site {
  readonly building: Building;
  readonly hdd: number;
}

export const requiredSensor = (lit: AllowedSpace): LightingControls['occupantSensor'] =>
  lit.scope === 'judged' ? spaceRow(lit)?.sensor : undefined;

/** F_occ times F_pers (4.3.2.10.), which Part 8 applies only where there is a sensor. */
function occupancyFactor(lit: AllowedSpace, sensor: LightingControls['occupantSensor'] = 'none', share = 1): number {
  if (sensor === 'none' || share === 0) return 1;
  const { absence = 0, personal = 0 } = spaceRow(lit) ?? {};
  return (1 - share * absence * SENSING_FACTOR[sensor]) * (lit.controls.personal ? 1 - personal : 1);
}

export function proposedOccupancy(lit: AllowedSpace): number {
  const { occupantSensor, sensorShare, sensorDelayMinutes = 0 } = lit.controls;
  if (occupantSensor === undefined) return referenceOccupancy(lit);
  return sensorDelayMinutes > MAX_DELAY_MINUTES ? 1 : occupancyFactor(lit, occupantSensor, sensorShare);
}

export function referenceOccupancy(lit: AllowedSpace): number {
  return occupancyFactor(lit, requiredSensor(lit));
}

/** What F_DL on the daylit floor leaves of the power of the whole space. */
function daylightFactor(lit: AllowedSpace, daylightOf: DaylightOf): number {
  const credit = daylightOf(lit);
  return credit && 'harvesting' in credit ? 1 - (credit.areaM2 / lit.space.areaM2) * (1 - credit.harvesting) : 1;
}

function proposedOf(building: Building, interior: Interior): OfSpace {
  const daylightOf = proposedDaylight(building, interior);
  return (lit) => {
    if (lit.scope === 'dwelling') return dwelling(lit, '8.4.3.4.(1)');
    const [occupancy, daylight] = [proposedOccupancy(lit), daylightFactor(lit, daylightOf)];
    const reasons = new Set([
      ...(occupancy < 1 ? [lit.controls.occupantSensor ? '8.4.3.4.(2)' : '8.4.3.1.(5)'] : []),
      ...(daylight < 1 ? [lit.controls.photocontrol ? '8.4.3.4.(3)' : '8.4.3.1.(5)'] : []),
    ]);
    return withExcluded(lit, lit.countedW ?? allowedW(lit), occupancy * daylight, {
      ...(lit.countedW === undefined && { lightingW: '8.4.3.1.(5)' }),
      ...(reasons.size > 0 && { lightingFactor: [...reasons].join(', ') }),
    });
  };
}

function referenceOf({ building, hdd }: Site, interior: Interior): OfSpace {
  const asProposed = proposedOf(building, interior);
  const daylightOf = referenceDaylight(building, interior, mostFdwr(hdd));
  return (lit) => {
    if (lit.scope === 'dwelling') return dwelling(lit, '8.4.4.5.(2)');
    if (lit.scope !== 'judged') {
      const clause = lit.scope === 'existing' ? '8.4.1.4.' : '4.1.1.2.(2)(c)';
      return { ...asProposed(lit), clauses: { lightingW: clause, lightingFactor: clause } };
    }
    const daylight = daylightFactor(lit, daylightOf);
    const clauses = { lightingW: '8.4.4.5.(1)', lightingFactor: daylight < 1 ? '8.4.4.5.(3), (12)' : '8.4.4.5.(3)' };
    return withExcluded(lit, allowedW(lit), referenceOccupancy(lit) * daylight, clauses);
  };
}

/** 8.4.3.4. */
export function proposedLighting({ building }: Pick<Site, 'building'>): LightingOf {
  const interior = interiorOf(building);
  return lookUp(interior, proposedOf(building, interior));
}

/** 8.4.4.5. */
export function referenceLighting(site: Site): LightingOf {
  const interior = interiorOf(site.building);
  return lookUp(interior, referenceOf(site, interior));
}

export function lightingSummary(site: Site): Worksheet {
  const { building } = site;
  const interior = interiorOf(building);
  const sides = { proposed: proposedOf(building, interior), reference: referenceOf(site, interior) };
  return summarySheet(building, interior, exteriorOf(building), sides);
}
