import type { BuildingType, SpaceType } from '../uses';
import type { Facts } from './facts';

// MNECB 1997, Performance Compliance, Table 4.3.2.A. A type with no clear row there has no default.
const LPS_PER_M2: Readonly<Partial<Record<BuildingType, number>>> = {
  office: 0.4,
  'dining-bar': 1.25,
  'dining-cafeteria': 1.25,
  'dining-family': 1.25,
  retail: 1,
  school: 1,
  warehouse: 0.25,
  hotel: 0.6,
  motel: 0.6,
  'multi-unit-residential': 0.3,
};

export function outdoorAirLpsPerM2Of(facts: Facts, space: SpaceType | undefined): number | undefined {
  return facts.outdoorAirLpsPerM2 ?? LPS_PER_M2[space === 'office-enclosed' ? 'office' : facts.type];
}

/** The source of a rate that the designer gave is theirs to name. */
export function ventilationBasisOf({ type, outdoorAirLpsPerM2 }: Facts): string | undefined {
  if (outdoorAirLpsPerM2 !== undefined || LPS_PER_M2[type] === undefined) return undefined;
  return 'MNECB 1997, Performance Compliance, Table 4.3.2.A (from ASHRAE 62-1989)';
}
