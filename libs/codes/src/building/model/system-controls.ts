import { DAYS_IN_MONTH } from '@lintel/climate';
import { hasTwoDecks, isVariableVolume, RESET_OUTDOOR_C, type AirSystem } from '@lintel/design';
import type { Hvac } from '@lintel/simulation';
import { sumOf } from '../../collections';

/** Of an induction unit that states none. */
const INDUCTION_RATIO = 2.5;
const CYCLES_FOR = { 'cycles-on-demand': undefined, 'cycles-to-heat': 'heating', 'stays-off': 'nothing' } as const;

export function supplyControlOf(
  system: AirSystem,
): 'tempered' | 'load' | 'constant' | 'warmest-block' | 'outdoor-reset' {
  if (system.type === 'dedicated-outdoor-air') return 'tempered';
  const { control } = system.supplyTemperature;
  if (isVariableVolume(system) || hasTwoDecks(system) || system.type === 'induction') return control ?? 'constant';
  return control === undefined || control === 'warmest-block' ? 'load' : control;
}

/** The room air that its terminals draw, over the supply air. */
export function inductionRatioOf({ type, inductionRatio = INDUCTION_RATIO }: AirSystem): number {
  return type === 'induction' ? inductionRatio : 0;
}

export function controlsOf(
  system: AirSystem,
): Pick<Hvac.AirSystem, 'control' | 'hotDeck' | 'changeover' | 'cyclesFor'> {
  const { changeover, offHours = 'cycles-on-demand' } = system;
  return {
    control: controlOf(system),
    hotDeck: hasTwoDecks(system) ? hotDeckOf(system) : undefined,
    cyclesFor: CYCLES_FOR[offHours],
    changeover: changeover && {
      coolingFromHour: firstHourOf(changeover.coolingFrom),
      heatingFromHour: firstHourOf(changeover.heatingFrom),
      atTerminals: system.type === 'induction',
    },
  };
}

function controlOf(system: AirSystem): Hvac.SupplyControl {
  const { coldestC, resetToC: topC, temperedFromC, temperedToC } = system.supplyTemperature;
  switch (supplyControlOf(system)) {
    case 'tempered':
      return { kind: 'band', fromC: temperedFromC, toC: temperedToC };
    case 'constant':
      return { kind: 'band', fromC: coldestC, toC: coldestC };
    case 'outdoor-reset':
      return { kind: 'outdoor-reset', topC, ...resetEndsOf(system) };
    case 'warmest-block':
      return { kind: 'warmest-zone', topC };
    case 'load':
      return { kind: 'load' };
  }
}

function hotDeckOf(system: AirSystem): Hvac.HotDeckControl {
  const { hotDeck } = system;
  if (!hotDeck || hotDeck.control === 'constant') return { kind: 'constant' };
  return hotDeck.control === 'coldest-block'
    ? { kind: 'coldest-zone', bottomC: hotDeck.resetToC }
    : { kind: 'outdoor-reset', bottomC: hotDeck.resetToC, ...resetEndsOf(system) };
}

function resetEndsOf({ supplyTemperature }: AirSystem): { coldC: number; warmC: number } {
  const { coldOutdoorC = RESET_OUTDOOR_C.coldOutdoorC, mildOutdoorC = RESET_OUTDOOR_C.mildOutdoorC } =
    supplyTemperature;
  return { coldC: coldOutdoorC, warmC: mildOutdoorC };
}

function firstHourOf({ month, day }: { month: number; day: number }): number {
  return 24 * (sumOf(DAYS_IN_MONTH.slice(0, month - 1), (days) => days) + day - 1);
}
