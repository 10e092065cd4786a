import type { Building } from '@lintel/design';
import type { Finding } from '../../assessment';
import { sumOf } from '../../collections';
import { atMost } from '../../judging';
import { merged } from '../../necb/lighting/findings';
import { daylightSupply, type Gap, type Supply } from '../../necb/lighting/daylight-supply';
import { spaceDensity } from './allowance';
import { creditedShare, daylightGap, needsSensor } from './controls';
import { harvestingFactor, occupancyRow } from './factors';
import { cite } from './findings';
import type { ControlledSpace } from './prescriptive';
import { DAYLIGHT, SENSING_FACTOR } from './tables/daylight';
import { annualHours, type AnnualHours } from './tables/hours';

export const ENERGY = ['necb-lighting-energy', '4.3.1.3.'] as const;

/** One side of the comparison, for one space. */
export interface Side {
  readonly densityWPerM2: number;
  readonly harvesting: number;
  readonly occupancy: number;
  readonly personal: number;
  /** Of every copy. */
  readonly energyKwh: number;
}

export interface TradedSpace {
  readonly id: string;
  readonly supply: Supply;
  readonly hours: AnnualHours;
  readonly installed: Side;
  readonly allowed: Side;
}

function traded(lit: ControlledSpace, daysPerYear: number | undefined): TradedSpace | Gap {
  const { space, block, countedW, controls } = lit;
  const allowedWPerM2 = spaceDensity(lit);
  if (allowedWPerM2 === undefined) return { missing: 'spaces.type' };
  if (countedW === undefined) return { missing: 'lighting.densityWPerM2' };
  if (!lit.hours) return { missing: 'lighting.hours' };
  const supply = daylightSupply(lit, DAYLIGHT);
  if ('missing' in supply) return supply;
  const need = supply.source === 'none' ? undefined : supply.source === 'toplighting' ? lit.top : lit.side;
  if (lit.top === 'unknown' || lit.side === 'unknown') return daylightGap(space);
  if (need === 'required' && !controls.photocontrol) return { missing: 'lighting.controls.photocontrol' };
  if (needsSensor(lit) && !controls.occupantSensor) return { missing: 'lighting.controls.occupantSensor' };

  const hours = annualHours(lit.hours, daysPerYear);
  const row = occupancyRow(lit);
  const side = (densityWPerM2: number, harvesting: number, sensed: number, personal: number): Side => {
    const occupancy = 1 - row.absence * (sensed * SENSING_FACTOR.automatic + (1 - sensed) * SENSING_FACTOR.manual);
    const areaHours = space.areaM2 * (hours.day + hours.night) - supply.areaM2 * hours.day * (1 - harvesting);
    const energyKwh = (block.multiplier * densityWPerM2 * areaHours * occupancy * personal) / 1000;
    return { densityWPerM2, harvesting, occupancy, personal, energyKwh };
  };
  const harvesting = harvestingFactor(supply, space.lighting.daylight?.shades, controls.photocontrol);
  const leastHarvesting = harvestingFactor(supply, 'manual', need === 'required' ? 'stepped' : 'none');
  return {
    id: space.id,
    supply,
    hours,
    installed: side(countedW / space.areaM2, harvesting, creditedShare(lit), controls.personal ? 1 - row.personal : 1),
    allowed: side(allowedWPerM2, leastHarvesting, needsSensor(lit) ? 1 : 0, 1),
  };
}

/** 4.3.2 against 4.3.3. `lines` has the spaces that could be worked out. */
export function tradeOffOf(
  building: Building,
  spaces: readonly ControlledSpace[],
): { findings: Finding[]; lines: TradedSpace[] } {
  const results = spaces.map((lit) => [lit.space.id, traded(lit, building.lighting.daysPerYear)] as const);
  const lines = results.flatMap(([, result]) => ('missing' in result ? [] : [result]));
  const gaps = results.flatMap(([id, result]) => ('missing' in result ? [[id, result] as const] : []));
  const [rule, clause] = ENERGY;
  if (gaps.length > 0) return { findings: merged(rule, cite(clause), gaps), lines };
  const total = (side: 'installed' | 'allowed'): number => sumOf(lines, (line) => line[side].energyKwh);
  return {
    findings: [atMost({ rule, ...cite(clause), unit: 'kWh/year' }, total('installed'), total('allowed'))],
    lines,
  };
}
