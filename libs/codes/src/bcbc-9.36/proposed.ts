import type { House } from '@lintel/design';
import { byClause } from '../explain';
import type { Context } from './context';
import { proposedCooling, proposedHeating } from './proposed-hvac';
import { proposedVentilation } from './ventilation';

const ABSORPTANCE = { absorptance: 0.4 };

/** The house as designed, with what 9.36.5.9. to 9.36.5.12. set in place of the designer's values. */
export function proposedHouse(house: House, context: Context): House {
  const shell: House = {
    ...house,
    walls: house.walls.map((wall) => byClause('9.36.5.10.(7)', wall, ABSORPTANCE)),
    ceilings: house.ceilings.map((ceiling) => byClause('9.36.5.10.(7)', ceiling, ABSORPTANCE)),
    windows: proposedWindows(house),
    airtightness: proposedAirtightness(house.airtightness, context),
    ventilation: proposedVentilation(house, context),
    hotWater: proposedHotWater(house.hotWater, context),
  };
  return {
    ...shell,
    heating: proposedHeating(shell, context),
    cooling: house.cooling && proposedCooling(house.cooling),
  };
}

function proposedWindows({ walls, doors, ceilings, windows }: House): House['windows'] {
  const beyond = new Map<string, string | undefined>(walls.map(({ id, adjacentTo }) => [id, adjacentTo]));
  for (const door of doors) beyond.set(door.id, door.adjacentTo ?? beyond.get(door.in));
  const roofs = new Set(ceilings.map(({ id }) => id));
  return windows.map((window) => {
    if ((window.adjacentTo ?? beyond.get(window.in)) === 'enclosed-space') {
      return byClause('9.36.5.10.(4)', window, { shgc: 0 });
    }
    return roofs.has(window.in) ? byClause('9.36.5.6.(9)', window, { overhang: undefined, fins: undefined }) : window;
  });
}

function proposedAirtightness(airtightness: House['airtightness'], { warn }: Context): House['airtightness'] {
  if (airtightness.ach50 !== undefined) {
    if (airtightness.basis !== 'tested') warn('airtightness-untested', { ach50: airtightness.ach50 });
    return airtightness;
  }
  const ach50 = airtightness.prescriptiveAirBarrier ? 2.5 : 3.2;
  warn('airtightness-assumed', { ach50 });
  return byClause('9.36.5.10.(9)', airtightness, { ach50, test: undefined, leakageAreaCm2: undefined });
}

function proposedHotWater(hotWater: House['hotWater'], { warn }: Context): House['hotWater'] {
  if (!hotWater.drainWaterRecovery) return hotWater;
  const { effectiveness, showersAboveGround, showersServed } = hotWater.drainWaterRecovery;
  const needed = Math.min(2, showersAboveGround ?? 1);
  if (showersServed !== undefined && showersServed < needed) {
    warn('drain-recovery-not-credited', { showersServed, needed });
    return byClause('9.36.5.12.(2)', hotWater, { drainWaterRecovery: undefined });
  }
  if (showersServed === undefined || (showersServed < 2 && showersAboveGround === undefined)) {
    warn('drain-recovery-unconfirmed', { effectiveness });
  }
  return hotWater;
}
