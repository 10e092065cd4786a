import { quantityOfField } from '@lintel/design';
import { reportTerm } from '@lintel/messages';
import type { Language } from '../shared/texts';
import { EDITOR } from './editor.texts';
import { idOf, isObject, valueAt, type Json, type Path } from './json';
import { ASSEMBLIES, BUILDING_FIELDS, BUILDING_LISTS, FIELDS, LISTS } from './names.texts';
import { measureOf, type System } from './units';

const lookUp = (names: Readonly<Record<string, string>>, name: string): string | undefined => names[name];

/** Of a field, or of one entry of a list, without its unit. */
export function fieldName(name: string, language: Language, large = false): string {
  const own = large ? lookUp(BUILDING_FIELDS[language], name) : undefined;
  const term = own ?? lookUp(FIELDS[language], name) ?? reportTerm('field', name, language, large);
  return quantityOfField(name).unit ? term.replace(/, [^,]*$/, '') : term;
}

export function groupName(name: string, language: Language, large = false): string {
  const own = large ? lookUp(BUILDING_LISTS[language], name) : undefined;
  return own ?? lookUp(LISTS[language], name) ?? fieldName(name, language, large);
}

export function fieldLabel(name: string, language: Language, system: System, large = false): string {
  const { unit } = measureOf(quantityOfField(name), system, language);
  const term = fieldName(name, language, large);
  if (term.includes('RSI')) return system === 'imperial' ? term.replace('RSI', 'R') : term;
  const saidElsewhere = ['ach50', 'hoursPerDay', 'facing', 'front'].includes(name);
  return unit && !saidElsewhere ? `${term} (${unit})` : term;
}

export function choiceName(choice: string | number | boolean, language: Language, large = false): string {
  const words = EDITOR[language];
  if (typeof choice === 'boolean') return choice ? words.yes : words.no;
  const id = String(choice);
  const [, studs, spacing, batt] = /^(\dx\d+)-(\d+)-r(\d+)$/.exec(id.replace(/^concrete-/, '')) ?? [];
  const names = ASSEMBLIES[language];
  if (studs && spacing && batt) {
    const framed = names.framed(studs.replace('x', '×'), spacing, batt);
    return id.startsWith('concrete-') ? names.onConcrete(framed) : framed;
  }
  const [, kind, size] = /^(batt-r|icf-|attic-cellulose-|slab-xps-|slab-eps-|slab-|concrete-)(\d+)$/.exec(id) ?? [];
  return kind && size ? names[kind as 'slab-'](size) : reportTerm('value', id, language, large);
}

/** Such as `Windows › south › U-value`. */
export function placeName(design: Json, path: Path, language: Language): string {
  const name = (step: string | number, i: number): string =>
    typeof step === 'string'
      ? groupName(step, language, valueAt(design, ['kind']) === 'building')
      : (idOf(valueAt(design, path.slice(0, i + 1))) ?? `${step + 1}`);
  return path.map(name).join(' › ');
}

export function valueInWords(
  value: Json | undefined,
  name: string,
  language: Language,
  system: System,
  large = false,
): string {
  if (value === undefined || value === null) return EDITOR[language].leftOut;
  if (Array.isArray(value)) return value.map((item) => valueInWords(item, name, language, system, large)).join(' / ');
  if (isObject(value)) {
    const parts = Object.entries(value);
    return parts
      .map(([key, item]) => `${fieldName(key, language, large)} ${valueInWords(item, key, language, system, large)}`)
      .join(' · ');
  }
  if (typeof value !== 'number') return choiceName(value, language, large);
  const { write, unit } = measureOf(quantityOfField(name), system, language);
  return `${write(value)} ${unit}`.trim();
}
