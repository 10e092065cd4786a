import type { AirSystem, Fan } from '@lintel/design';
import { supplyControlOf } from '../../../building';
import { requirementOf } from '../check';
import { isInside } from '../distribution';
import { isNew, type Scope } from '../../../necb/hvac/scope';
import type { Traded } from './systems';
import type { Reading, Readings } from './terms';
import { PA_PER_INCH, R_PER_RSI } from './units';

/** Table 5.3.2.7. splits a constant supply temperature here. */
const WARM_SUPPLY_C = 15;

export function stated(value: number | string | undefined, missing: string, ...replaces: string[]): Reading {
  return value === undefined ? { missing } : { value, replaces };
}

/** Components 1 to 9 and 15 to 17. */
export function airReadings({ unit, ventilator }: Traded, scope: Scope): Readings {
  const outdoorAir: Readings = ventilator
    ? {
        16: outdoorAirControl(ventilator),
        17: stated(
          ventilator.heatRecovery?.sensibleEffectiveness ?? 0,
          '',
          requirementOf('necb-heat-recovery', ventilator.id),
        ),
      }
    : {};
  if (!unit) return outdoorAir;
  const { system } = unit;
  const { id, supplyFan, returnFan, cooling, economizer } = system;
  const inches = ({ pressurePa }: Fan): number | undefined => pressurePa && pressurePa / PA_PER_INCH;
  // The design's economizers compare the outdoor air with the return air.
  const control = economizer ? (system.tradeOff?.economizer ?? `dual-${economizer.control}`) : 'fixed';
  const agrees = !economizer || control.endsWith(economizer.control);
  return {
    ...outdoorAir,
    1: mechanicalEfficiency(supplyFan, 'supplyFan', system),
    2: stated(supplyFan.motorEfficiency, 'supplyFan.motorEfficiency'),
    3: returnFan && mechanicalEfficiency(returnFan, 'returnFan', system),
    4: returnFan && stated(returnFan.motorEfficiency, 'returnFan.motorEfficiency'),
    5: stated(supplyControl(system), '', requirementOf('necb-reheat-control', id)),
    6: stated(supplyFan.control, '', requirementOf('necb-fan-turndown', id)),
    7: stated(inches(supplyFan), 'supplyFan.pressurePa', requirementOf('necb-fan-power', id)),
    8: ductInsulation(id, scope),
    9: stated(returnFan ? inches(returnFan) : 0, 'returnFan.pressurePa'),
    15: cooling && stated(agrees ? control : undefined, 'economizer.control', requirementOf('necb-economizer', id)),
  };
}

function outdoorAirControl({ id, tradeOff, demandControl }: AirSystem): Reading {
  const control = tradeOff?.outdoorAir ?? (demandControl ? undefined : 'fixed');
  if (control?.endsWith('-sensor') && !demandControl) return { missing: `${id}.demandControl` };
  return stated(control, `${id}.tradeOff.outdoorAir`);
}

/** A stated power wins over a stated efficiency, as it does in the model. */
function mechanicalEfficiency(fan: Fan, field: string, { supplyAirLps }: AirSystem): Reading {
  const { powerKw, pressurePa, efficiency, motorEfficiency } = fan;
  if (powerKw && pressurePa === 0) return { missing: `${field}.pressurePa` };
  const overall = powerKw && pressurePa && supplyAirLps ? (supplyAirLps * pressurePa) / powerKw / 1e6 : efficiency;
  if (overall === undefined) return { missing: `${field}.efficiency` };
  // A motor less efficient than the whole fan is a slip, and would earn a credit.
  const mechanical =
    motorEfficiency !== undefined && overall <= motorEfficiency ? overall / motorEfficiency : undefined;
  return stated(mechanical, `${field}.motorEfficiency`);
}

function supplyControl(system: AirSystem): string {
  const control = supplyControlOf(system);
  if (control !== 'constant' && control !== 'tempered') return control === 'load' ? 'warmest-block' : control;
  const { coldestC, temperedFromC } = system.supplyTemperature;
  return (control === 'constant' ? coldestC : temperedFromC) > WARM_SUPPLY_C ? 'constant-warm' : 'constant-cold';
}

/** The least insulated of its supply ducts inside the envelope. Those outside stay with 5.2.2.5.(4). */
function ductInsulation(system: string, { building }: Scope): Reading | undefined {
  const ducts = building.hvac?.ducts?.filter(
    (duct) => isNew(duct) && duct.role === 'supply' && isInside(duct) && (duct.system ?? system) === system,
  );
  if (!ducts) return { missing: 'hvac.ducts' };
  if (ducts.length === 0) return undefined;
  const leastRsi = Math.min(...ducts.map(({ rsi = NaN }) => rsi));
  if (Number.isNaN(leastRsi)) return { missing: 'hvac.ducts.rsi' };
  return { value: R_PER_RSI * leastRsi, replaces: ducts.map(({ id }) => requirementOf('necb-duct-insulation', id)) };
}
