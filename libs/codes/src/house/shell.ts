import type { House } from '@lintel/design';
import type { Leakage, Outdoors, Ventilation } from '@lintel/simulation';
import { leakageOf, ventilationOf } from './air';
import { groundContactsOf, type GroundContact } from './ground';
import { panelsOf, type Panel } from './panels';
import { spacesOf, type Space } from './spaces';

/** Every path by which a house loses heat, on its site. */
export interface Shell {
  readonly house: House;
  readonly outdoors: Outdoors;
  readonly spaces: readonly Space[];
  readonly panels: readonly Panel[];
  readonly ground: readonly GroundContact[];
  readonly leakage: Leakage;
  readonly ventilation: Ventilation;
}

export function shellOf(house: House, outdoors: Outdoors, foundationAbsorptance?: number): Shell {
  return {
    house,
    outdoors,
    spaces: spacesOf(house),
    panels: panelsOf(house, foundationAbsorptance),
    ground: groundContactsOf(house, outdoors),
    leakage: leakageOf(house, outdoors),
    ventilation: ventilationOf(house),
  };
}
