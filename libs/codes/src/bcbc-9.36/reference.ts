import type { Ceiling, House } from '@lintel/design';
import { byClause } from '../explain';
import type { Context } from './context';
import { enclosesHeatedSpace, isSteep } from '../gross-wall';
import { referenceFoundation } from './reference-foundation';
import { referenceHotWater } from './reference-hot-water';
import { referenceCooling, referenceHeating } from './reference-hvac';
import { referenceOpenings } from './reference-openings';
import { ABOVE_GROUND } from './tables/envelope';
import { zoneOf, type Zone } from './tables/zones';
import { referenceVentilation } from './ventilation';

/** 9.36.5.13. to 9.36.5.16. and 9.36.6.5.(3), from the result of `proposedHouse`. */
export function referenceHouse(proposed: House, context: Context): House {
  const zone = zoneOf(context.hdd);
  const { table, wall, floor } = ABOVE_GROUND;
  const shell: House = {
    ...proposed,
    building: byClause('9.36.5.14.(2)(a)', proposed.building, { thermalMass: 'light' }),
    walls: proposed.walls.map((part) =>
      enclosesHeatedSpace(proposed, part) ? byClause(table, part, { rsi: wall[zone] }) : part,
    ),
    ceilings: proposed.ceilings.map((part) => byClause(table, part, { rsi: ceilingRsi(part, zone) })),
    exposedFloors: proposed.exposedFloors.map((part) => byClause(table, part, { rsi: floor[zone] })),
    foundations: proposed.foundations.map((part) => referenceFoundation(part, proposed.site, context)),
    ...referenceOpenings(proposed, zone, context.unitsInBuilding),
    airtightness: referenceAirtightness(proposed, context),
    ventilation: referenceVentilation(proposed),
    hotWater: referenceHotWater(proposed, context),
  };
  return {
    ...shell,
    heating: referenceHeating(proposed, shell, context),
    cooling: referenceCooling(proposed, context),
  };
}

function ceilingRsi(ceiling: Ceiling, zone: Zone): number {
  return ABOVE_GROUND[ceiling.kind === 'attic' ? 'attic' : isSteep(ceiling) ? 'wall' : 'roof'][zone];
}

function referenceAirtightness({ airtightness, building }: House, { warn }: Context): House['airtightness'] {
  const attached = building.type !== 'detached' && building.type !== 'mobile';
  if (attached && airtightness.test === undefined) warn('test-method-missing');
  const ach50 = attached && airtightness.test === 'unguarded' ? 3 : 2.5;
  const leaky = byClause('9.36.5.14.(2)(d)', airtightness, { ach50, basis: 'design', leakageAreaCm2: undefined });
  return byClause('9.36.5.14.(2)(e)', leaky, { flowExponent: Math.min(airtightness.flowExponent, 0.67) });
}
