import type { AirHeater, AirSystem, Cooler, Fan, Pump } from '@lintel/design';
import { madeByClause } from '../../explain';

/** Of a pump that nobody specified, in W per L/s: the baseline of ASHRAE 90.1, Appendix G. */
export const USUAL_PUMP_W_PER_LPS = { heating: 301, cooling: 349, condenser: 301 } as const;
export type Circuit = keyof typeof USUAL_PUMP_W_PER_LPS;

const PUMP = { efficiency: 0.65, motorEfficiency: 0.85, control: 'constant', runs: 'on-demand' } as const;

export const SUPPLY_TEMPERATURE: AirSystem['supplyTemperature'] = {
  coldestC: 13,
  warmestC: 43,
  resetToC: 18,
  temperedFromC: 20,
  temperedToC: 24,
};

export function usualPump(id: string, circuit: Circuit, clause: string): Pump {
  const headKpa = USUAL_PUMP_W_PER_LPS[circuit] * PUMP.efficiency * PUMP.motorEfficiency;
  return madeByClause(clause, { id, headKpa, ...PUMP });
}

export function heaterOf(clause: string, heater: Pick<AirHeater, 'source'> & Partial<AirHeater>): AirHeater {
  return madeByClause(clause, { fuel: 'electricity', firing: 'non-condensing', stages: 1, ...heater });
}

export function coolerOf(clause: string, cooler: Pick<Cooler, 'source'> & Partial<Cooler>): Cooler {
  return madeByClause(clause, { sensibleShare: 0.75, stages: 1, ...cooler });
}

export function systemOf(clause: string, system: Pick<AirSystem, 'id' | 'type'> & Partial<AirSystem>): AirSystem {
  const bare = madeByClause(clause, {
    type: system.type,
    unitPerBlock: system.unitPerBlock ?? false,
    existing: false,
    fanOperation: 'scheduled' as const,
    supplyTemperature: SUPPLY_TEMPERATURE,
    preheatToC: 5,
  });
  return { ...bare, supplyFan: { control: 'riding-curve' }, ...system };
}

/** How a variable-volume fan of this power meets a lower flow (NECB 2011, 8.4.4.18.(3) to (5)). */
export function fanControlFor(powerKw: number): Fan['control'] {
  if (powerKw >= 25) return 'forward-curved-vanes';
  return powerKw > 7.5 ? 'airfoil-vanes' : 'riding-curve';
}
