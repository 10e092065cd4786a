import { parseQuantity, unitKey, type Checked, type Quantity } from '@lintel/design';
import type { Language } from '../shared/texts';

export type System = 'metric' | 'imperial';

/** By the stored unit. The parser knows each of these spellings. */
const IMPERIAL: Readonly<Record<string, readonly [en: string, fr?: string]>> = {
  m: ['ft', 'pi'],
  mm: ['in', 'po'],
  'm²': ['ft²', 'pi²'],
  'cm²': ['in²', 'po²'],
  'm³': ['ft³', 'pi³'],
  L: ['US gal', 'gal US'],
  'L/day': ['US gal/day'],
  'L/min': ['US gpm'],
  'L/s': ['cfm', 'pcm'],
  kW: ['kBtu/h'],
  'W/m²': ['W/ft²', 'W/pi²'],
  'L/(s·m²)': ['cfm/ft²', 'pcm/pi²'],
  'L/(s·pers.)': ['cfm/pers.', 'pcm/pers.'],
  Pa: ['in w.c.', 'po c.e.'],
  kPa: ['ft w.c.', 'pi c.e.'],
  lx: ['fc'],
  'kJ/(m²·K)': ['Btu/(ft²·°F)'],
  'W/(m·K)': ['Btu·in/(h·ft²·°F)'],
  'm²·K/W': ['R'],
  'W/(m²·K)': ['Btu/(h·ft²·°F)'],
  '°C': ['°F'],
  K: ['°F'],
};
const METRIC_DIGITS = 7;
const IMPERIAL_DIGITS = 5;

export interface Measure {
  readonly unit: string;
  readonly shown: (stored: number) => number;
  readonly write: (stored: number) => string;
  readonly read: (typed: string) => Checked<number>;
}

/** How a stored quantity is shown to a person, and read back from them. */
export function measureOf(quantity: Quantity, system: System, language: Language): Measure {
  const [en, fr = en] = (system === 'imperial' && IMPERIAL[quantity.unit]) || [];
  const unit = language === 'fr' ? fr : en;
  const rule = unit === undefined ? 1 : quantity.from[unitKey(unit)];
  if (rule === undefined) throw new Error(`The parser does not know the unit ${unit}`);
  const toStored = (value: number): number => (typeof rule === 'number' ? value * rule : rule(value));
  const shown = (stored: number): number => {
    if (unit === undefined) return Number(stored.toPrecision(METRIC_DIGITS));
    return Number(((stored - toStored(0)) / (toStored(1) - toStored(0))).toPrecision(IMPERIAL_DIGITS));
  };
  return {
    unit: (unit ?? quantity.unit).replace('/day', language === 'fr' ? '/jour' : '/day'),
    shown,
    write: (stored) => String(shown(stored)).replace('.', language === 'fr' ? ',' : '.'),
    read: (typed) => parseQuantity(typed, quantity, { unit, decimalComma: language === 'fr' }),
  };
}
