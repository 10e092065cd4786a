import type { Figures, Notice, Problem } from '@lintel/design';
import { ASSESSMENT } from './assessment';
import { fill, type Catalogue, type Language } from './catalogue';
import { COMMAND_PROBLEMS } from './command-problems';
import { DESIGN_PROBLEMS } from './design-problems';
import { FILE_PROBLEMS } from './file-problems';
import { HOT2000 } from './hot2000';
import { REFUSALS } from './refusals';
import { ACCOUNTS } from './accounts';
import { REVIEWING } from './reviewing';
import { NOTIFICATIONS } from './notifications';
import { LEDGER } from './ledger';
import { REPLAY } from './replay';
import { BUNDLES } from './bundles';
import { INTEGRITY } from './integrity';
import { PRESCRIPTIVE } from './prescriptive';
import { DWELLINGS } from './dwellings';
import { MNECH } from './mnech';
import { ADVICE } from './advice';
import { PLAUSIBILITY } from './plausibility';
import { SPREADSHEETS } from './spreadsheets';
import { TABLES } from './tables';
import { BUILDING_PROBLEMS } from './building-problems';
import { GBXML } from './gbxml';
import { NECB_ENVELOPE } from './necb-envelope';
import { NECB_LIGHTING } from './necb-lighting';
import { NECB_HVAC } from './necb-hvac';
import { NECB_SERVICE_WATER } from './necb-service-water';
import { NECB_PERFORMANCE } from './necb-performance';
import { NECB_2020 } from './necb-2020';
import { NECB_2020_PARTS } from './necb-2020-parts';
import { MNECB } from './mnecb';
import { VALIDATION_PROGRAMME } from './validation-programme';
import { REVIEWER_CHECKS } from './reviewer-checks';
import { ENERGY_COST } from './energy-cost';
import { addedName, modelName } from './model-names';
import { SITE } from './site';

export const CATALOGUES: readonly Catalogue[] = [
  ENERGY_COST,
  REVIEWER_CHECKS,
  VALIDATION_PROGRAMME,
  MNECB,
  NECB_2020_PARTS,
  NECB_2020,
  NECB_PERFORMANCE,
  NECB_SERVICE_WATER,
  NECB_HVAC,
  NECB_LIGHTING,
  NECB_ENVELOPE,
  GBXML,
  BUILDING_PROBLEMS,
  TABLES,
  SPREADSHEETS,
  PLAUSIBILITY,
  ADVICE,
  MNECH,
  DWELLINGS,
  PRESCRIPTIVE,
  INTEGRITY,
  BUNDLES,
  REPLAY,
  LEDGER,
  NOTIFICATIONS,
  REVIEWING,
  ACCOUNTS,
  ASSESSMENT,
  COMMAND_PROBLEMS,
  DESIGN_PROBLEMS,
  FILE_PROBLEMS,
  HOT2000,
  REFUSALS,
  SITE,
];

const TEXTS = new Map(CATALOGUES.flatMap((catalogue) => Object.entries(catalogue)));

/** A code that this version does not know, as from an archived calculator, is shown with its raw figures. */
export function describeNotice({ code, figures }: Notice, language: Language = 'en'): string {
  const texts = TEXTS.get(code);
  if (!texts) return `${code} ${JSON.stringify(figures)}`;
  const text = fill(texts[language], withNames(figures, language), language);
  const ofPart = figures.part !== undefined && !texts[language].includes('{part}');
  return ofPart ? `${text} (${String(figures.part)})` : text;
}

function withNames(figures: Figures, language: Language): Figures {
  const named = Object.entries(figures).map(([key, figure]): readonly [string, Figures[string]] => {
    if (typeof figure !== 'string') return [key, figure];
    const nameOf = /^(system|element)s?$/.test(key) ? modelName : addedName;
    const ids = figure.split(', ');
    const names = ids.map((id) => nameOf(id, language));
    return [key, names.some((name, i) => name !== ids[i]) ? names.join('; ') : figure];
  });
  return Object.fromEntries(named);
}

/** The place, then the cause and the fix: `line 12, windows[0].uValue (south): …`. */
export function describeProblem(problem: Problem, language: Language = 'en'): string {
  const { line, cell, path = [], element } = problem;
  const field = path.map((step, i) => (typeof step === 'number' ? `[${step}]` : i > 0 ? `.${step}` : step)).join('');
  const place = [
    line === undefined ? '' : `${language === 'fr' ? 'ligne' : 'line'} ${line}`,
    cell,
    field && element ? `${field} (${element})` : field || element,
  ]
    .filter(Boolean)
    .join(', ');
  const text = describeNotice(problem, language);
  return place ? `${place}${language === 'fr' ? '\u00a0:' : ':'} ${text}` : text;
}
