import type { Path } from '../elements';
import type { AirSystem } from './air-systems';
import type { Block } from './blocks';
import type { Fault } from './consistency';
import { hasTwoDecks, isVariableVolume } from './service';

const DAYS_IN_MONTH = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
/** The ends of an outdoor reset of the supply air that states none. */
export const RESET_OUTDOOR_C = { coldOutdoorC: 10, mildOutdoorC: 21 };

/** Controls that this type of system does not have, or that cannot work as stated. */
export function* controlFaults(system: AirSystem, path: Path): Iterable<Fault> {
  const { type, hotDeck, inductionRatio, changeover, supplyFan, supplyTemperature } = system;
  if (hotDeck && !hasTwoDecks(system)) yield ['not-for-this-system', [...path, 'hotDeck']];
  if (inductionRatio !== undefined && type !== 'induction') yield ['not-for-this-system', [...path, 'inductionRatio']];
  if (changeover && type !== 'induction' && type !== 'fan-coil') yield ['not-for-this-system', [...path, 'changeover']];
  for (const [field, { month, day }] of Object.entries(changeover ?? {})) {
    if (day > (DAYS_IN_MONTH[month - 1] ?? 0)) yield ['day-not-in-month', [...path, 'changeover', field, 'day']];
  }
  const { coolingFrom, heatingFrom } = changeover ?? {};
  if (coolingFrom && coolingFrom.month === heatingFrom?.month && coolingFrom.day === heatingFrom.day)
    yield ['changeover-on-one-day', [...path, 'changeover']];
  if (hotDeck && hotDeck.control !== 'constant' && hotDeck.resetToC > supplyTemperature.warmestC)
    yield ['temperatures-out-of-order', [...path, 'hotDeck', 'resetToC']];
  const { coldOutdoorC = RESET_OUTDOOR_C.coldOutdoorC, mildOutdoorC = RESET_OUTDOOR_C.mildOutdoorC } =
    supplyTemperature;
  if (coldOutdoorC >= mildOutdoorC) yield ['temperatures-out-of-order', [...path, 'supplyTemperature', 'coldOutdoorC']];
  if (supplyFan.motorInAirstream === false && supplyFan.motorEfficiency === undefined)
    yield ['field-missing', [...path, 'supplyFan', 'motorEfficiency']];
}

export function* terminalControlFaults(
  hvac: Block['hvac'],
  system: AirSystem | undefined,
  path: Path,
): Iterable<Fault> {
  for (const field of ['hotDeckAirLps', 'hotDeckMinimumAirLps'] as const) {
    if (hvac[field] !== undefined && system?.type !== 'variable-dual-duct')
      yield ['not-for-this-system', [...path, field]];
  }
  if ((hvac.hotDeckMinimumAirLps ?? 0) > (hvac.hotDeckAirLps ?? hvac.supplyAirLps ?? Infinity))
    yield ['minimum-over-supply', [...path, 'hotDeckMinimumAirLps']];
  if (hvac.terminalFan?.control.startsWith('parallel') && !(system && isVariableVolume(system)))
    yield ['not-for-this-system', [...path, 'terminalFan', 'control']];
}
