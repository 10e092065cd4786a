import type { Cooling, Heater, House } from '@lintel/design';
import { byClause } from '../explain';
import type { Context } from './context';
import { BURNER_AUXILIARY_W, CIRCULATION, leastFlowLps } from './forced-air';
import { compressorPartLoad, heaterPartLoad } from './tables/hvac';

type Heating = House['heating'];

const PART_LOAD = '9.36.5.11.(9)';

export function proposedHeating(house: House, context: Context): Heating {
  const { system, heatPump, supplementary, circulationFan } = house.heating;
  const sized = <Unit extends { capacityKw?: number }>(unit: Unit): Unit =>
    unit.capacityKw === undefined ? { ...unit, capacityKw: context.loads(house).heatingW / 1000 } : unit;
  const heating = {
    system: system && proposedHeater(sized(system)),
    heatPump: heatPump && withPartLoad(sized(heatPump), compressorPartLoad(heatPump.source === 'air')),
    // 9.36.5.11.(3) and 9.36.5.3.(5): nothing counts that waits for an occupant.
    supplementary: supplementary.filter(({ control }) => control === 'automatic').map(proposedHeater),
    circulationFan,
  };
  return { ...heating, circulationFan: proposedFan(heating, context) };
}

export function proposedCooling(cooling: Cooling): Cooling {
  return withPartLoad(cooling, compressorPartLoad(isAirCooled(cooling)));
}

export function isAirCooled({ kind }: Cooling): boolean {
  return kind !== 'ground-source' && kind !== 'water-source';
}

function withPartLoad<Unit extends Pick<Heater, 'partLoad'>>(unit: Unit, partLoad: Heater['partLoad']): Unit {
  return unit.partLoad ? unit : byClause(PART_LOAD, unit, { partLoad } as Partial<Unit>);
}

function proposedHeater<Unit extends Heater>(heater: Unit): Unit {
  const curved = withPartLoad(heater, heaterPartLoad(heater, heater.capacityKw ?? 0));
  if (heater.fuel === 'electricity' || heater.auxiliaryW !== undefined) return curved;
  // Leaving the figure out must not earn a credit over the reference house.
  return byClause('9.36.5.15.(16)', curved, { auxiliaryW: BURNER_AUXILIARY_W } as Partial<Unit>);
}

/** 9.36.5.11.(11) to (19). */
function proposedFan(heating: Heating, { warn }: Context): Heating['circulationFan'] {
  const fan = byClause('9.36.5.11.(11)', heating.circulationFan, { runs: 'on-demand' });
  const leastLps = leastFlowLps(heating);
  if (leastLps === 0) return fan;

  const tooSlow = fan.flowLps !== undefined && fan.flowLps < leastLps;
  const flowLps = Math.max(leastLps, fan.flowLps ?? 0);
  const flowing = flowLps === fan.flowLps ? fan : byClause('9.36.5.11.(17)', fan, { flowLps });
  const powerW = CIRCULATION.wattsPerLps * flowLps;
  if (fan.powerW === undefined) {
    warn('fan-power-missing');
    return byClause('9.36.5.11.(16)', flowing, { powerW });
  }
  if (fan.powerW >= powerW) return flowing;
  if (fan.flowLps === undefined) warn('fan-flow-missing', { powerW: fan.powerW });
  else if (tooSlow) warn('fan-flow-low', { flowLps: fan.flowLps });
  return tooSlow ? byClause('9.36.5.11.(19)', flowing, { powerW }) : flowing;
}
