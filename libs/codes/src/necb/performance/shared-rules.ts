import type { Building } from '@lintel/design';
import { fanPowerKw, type ModelledBuilding, type Served } from '../../building';
import { sumOf } from '../../collections';
import { NECB_CURVES } from '../curves';
import { envelopeGaps } from '../envelope/gaps';
import type { WithEfficiencies } from '../hvac/minimum-efficiencies';
import type { PerformanceRules } from './rules';

const UNCALCULATED_SHADING = 0.8;
/** 5.2.3.1.(1)(b). */
const FAN_LIMIT_FROM_KW = 10;
/** The NECB has no figure, so these are those of MNECB 4.3.2.3. */
export const PERSON_W = { sensible: 75, latent: 55 } as const;

type Filling<Filled> = (building: ModelledBuilding, clause: string) => Filled;

/** What the editions of 2011 and 2020 say alike. */
export function sharedRules(
  building: Building,
  withEfficiencies: Filling<WithEfficiencies>,
  withWaterHeaters: Filling<ModelledBuilding>,
): Pick<PerformanceRules, 'curves' | 'airflow' | 'oversizing' | 'fans' | 'gaps' | 'withMinimums'> {
  return {
    curves: NECB_CURVES,
    airflow: { heatingK: 21, coolingK: 11, factor: 1 },
    oversizing: { heating: 1.3, cooling: 1.1 },
    fans: {
      constant: { pressurePa: 640, efficiency: 0.4 },
      variable: { pressurePa: 1000, efficiency: 0.55 },
      return: { pressurePa: 250, efficiency: 0.3 },
    },
    gaps: envelopeGaps(building).map(({ element, missing }) => ({
      element,
      missing: `model-${missing}`,
      clause: '8.4.3.1.(2)(a)',
    })),
    withMinimums: (modelled, clause) => {
      const { building: rated, unfilled, borrowed } = withEfficiencies(modelled, clause);
      return {
        building: withWaterHeaters(rated, clause),
        gaps: unfilled.map(({ element }) => ({ element, missing: 'model-efficiency', clause })),
        borrowed: borrowed.map(({ element }) => element),
      };
    },
  };
}

export function shgcFactorOf({ building }: Building): number {
  return building.detailedShading ? 1 : UNCALCULATED_SHADING;
}

/** A motor of no stated rating is taken at the power that it draws. */
export function hasFanLimit({ system: { supplyFan, returnFan, supplyAirLps = 0 } }: Served): boolean {
  const fans = [supplyFan, returnFan];
  return sumOf(fans, (fan) => fan?.nameplateKw ?? (fan && fanPowerKw(fan, supplyAirLps)) ?? 0) >= FAN_LIMIT_FROM_KW;
}
