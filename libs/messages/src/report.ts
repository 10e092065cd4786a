import type { Figures } from '@lintel/design';
import { fill, type Language } from './catalogue';
import { LABELS } from './labels';
import { REPORT_FIELDS } from './report-fields';
import { REPORT_FORMS } from './report-forms';
import { REPORT_TEXTS } from './report-texts';
import { REPORT_VALUES } from './report-values';

export const REPORT = { ...REPORT_TEXTS, ...REPORT_FORMS };
export type ReportKey = keyof typeof REPORT;

const TERMS = { field: new Map(Object.entries(REPORT_FIELDS)), value: new Map(Object.entries(REPORT_VALUES)) };
const COLUMN = { en: 0, fr: 1 } as const;

export function reportText(key: ReportKey, language: Language, figures: Figures = {}): string {
  return fill(REPORT[key][COLUMN[language]], figures, language);
}

/** The name of a design's field, or of one of its choices. One that has none stands for itself. */
export function reportTerm(group: keyof typeof TERMS, id: string, language: Language): string {
  const term = TERMS[group].get(id)?.[COLUMN[language]];
  if (term !== undefined || group === 'value') return term ?? id;
  return LABELS[`rule.declared-${id}`]?.[language] ?? id;
}
