import type { Figures } from '@lintel/design';
import { fill, type Language } from './catalogue';
import { LABELS } from './labels';
import { REPORT_BUILDINGS } from './report-buildings';
import { REPORT_FIELDS } from './report-fields';
import { REPORT_FORMS } from './report-forms';
import { MODEL_FIELDS, MODEL_VALUES } from './report-model-fields';
import { REPORT_TEXTS } from './report-texts';
import { REPORT_MNECB } from './report-mnecb';
import { REPORT_VALIDATION_PROGRAMME } from './report-validation-programme';
import { REPORT_VALUES } from './report-values';
import { DECLARATION_FIELDS } from './terms-building-declarations';
import { EQUIPMENT_FIELDS } from './terms-building-equipment';
import { BUILDING_FIELDS, LIGHTING_FIELDS } from './terms-building-fields';
import { MEASURE_FIELDS, MEASURE_VALUES } from './terms-building-measures';
import { BUILDING_USES } from './terms-building-uses';
import { MNECB_FIELDS, MNECB_VALUES } from './terms-building-mnecb';
import { WATER_FIELDS, WATER_VALUES } from './terms-building-water';
import { BUILDING_VALUES } from './terms-building-values';
import { TARIFF_FIELDS, TARIFF_VALUES } from './terms-tariffs';

export const REPORT = {
  ...REPORT_TEXTS,
  ...REPORT_FORMS,
  ...REPORT_BUILDINGS,
  ...REPORT_MNECB,
  ...REPORT_VALIDATION_PROGRAMME,
};
export type ReportKey = keyof typeof REPORT;

const TERMS = {
  field: new Map(Object.entries({ ...REPORT_FIELDS, ...TARIFF_FIELDS })),
  value: new Map(Object.entries({ ...REPORT_VALUES, ...TARIFF_VALUES })),
};
const BUILDING_TERMS = {
  field: new Map(
    [
      MNECB_FIELDS,
      MODEL_FIELDS,
      MEASURE_FIELDS,
      BUILDING_FIELDS,
      LIGHTING_FIELDS,
      EQUIPMENT_FIELDS,
      WATER_FIELDS,
      DECLARATION_FIELDS,
    ].flatMap((terms) => Object.entries(terms)),
  ),
  value: new Map(
    Object.entries({
      ...MEASURE_VALUES,
      ...MODEL_VALUES,
      ...MNECB_VALUES,
      ...BUILDING_USES,
      ...WATER_VALUES,
      ...BUILDING_VALUES,
    }),
  ),
};
const COLUMN = { en: 0, fr: 1 } as const;

export function reportText(key: ReportKey, language: Language, figures: Figures = {}): string {
  return fill(REPORT[key][COLUMN[language]], figures, language);
}

/** An edition that this version does not know stands for itself. */
export function editionName(code: string, language: Language): string {
  return `edition.${code}` in REPORT ? reportText(`edition.${code}` as ReportKey, language) : code;
}

/**
 * The name of a design's field, or of one of its choices. One that has none stands for itself.
 * A few, such as `system` and `storage`, mean something else in a `large` building.
 */
export function reportTerm(group: keyof typeof TERMS, id: string, language: Language, large = false): string {
  const declared = group === 'field' ? LABELS[`rule.declared-${id}`]?.[language] : undefined;
  const ofHouse = TERMS[group].get(id)?.[COLUMN[language]] ?? declared;
  const ofBuilding = BUILDING_TERMS[group].get(id)?.[COLUMN[language]];
  return (large ? (ofBuilding ?? ofHouse) : (ofHouse ?? ofBuilding)) ?? id;
}
