import type { WeatherYear } from '@lintel/climate';
import {
  hashOf,
  parseDesign,
  partsOfBuilding,
  standingImportNotes,
  type Checked,
  type ParsedDesign,
} from '@lintel/design';
import type { AdoptedTables, Assessment, AssessOptions, Progress } from './assessment';
import { apartFromTariffs, priced } from './cost/price';
import type { Circumstances, Edition, EditionResult } from './edition';
import { EDITIONS } from './editions';
import { choose } from './options';
import { withDoubts } from './plausibility';
import { buildingDoubts } from './reviewer';
import { settingOf, unsettled, weatherSummary } from './setting';
import { outcomeOf } from './verdict';
import { warningsOf } from './warnings';

/** Checks a design against an edition of a code. Without `weather`, the year is estimated from monthly statistics. */
export function assess(
  design: unknown,
  weather: WeatherYear | undefined,
  options: AssessOptions,
  tables: AdoptedTables = {},
  onProgress?: (progress: Progress) => void,
): Checked<Assessment> {
  const choice = choose(options);
  const parsed = parseDesign(design);
  if (!choice.ok || !parsed.ok) {
    return { ok: false, problems: [choice, parsed].flatMap((checked) => (checked.ok ? [] : checked.problems)) };
  }
  const { edition, path, step, zeroCarbonLevel } = choice.value;
  const { kind } = parsed.value;
  if (kind !== edition.kind) {
    const choices = EDITIONS.filter((each) => each.kind === kind).map(({ id }) => id);
    return {
      ok: false,
      problems: [{ code: `code-not-for-${kind}`, figures: { found: edition.id, choices: choices.join(', ') } }],
    };
  }

  const found = settingOf(
    options.location ?? parsed.value.design.site.location,
    weather,
    typeof options.hdd === 'number',
  );
  if (!found.ok) return found;
  const setting = found.value;
  const hdd = options.hdd ?? setting.hdd;
  if (hdd === undefined) throw new Error('A place outside the table was accepted without degree-days');

  const circumstances = { setting, hdd, path, step, zeroCarbonLevel, tables, onProgress };
  const [unpriced, pricing] = apartFromTariffs(parsed.value);
  const { zone, notices, ...judged } = judge(edition, unpriced, circumstances);
  const outcome = outcomeOf(judged.findings);
  const result = {
    outcome,
    code: edition.id,
    path,
    ...(step === undefined ? {} : { step }),
    site: { location: setting.location, province: setting.province, hdd, zone },
    weather: weatherSummary(setting.weather),
    ...judged,
    ...priced(pricing, judged, outcome === 'complies'),
    warnings: warningsOf([
      ...unsettled(setting.locationNotices, options),
      ...(step === undefined && options.step ? [{ code: 'step-ignored', figures: { step: options.step } }] : []),
      ...setting.weatherNotices,
      ...notices,
    ]),
  };
  return { ok: true, value: { ...result, resultHash: hashOf(result) } };
}

/** The edition's result, with the doubts and import notes that any edition raises. */
function judge(edition: Edition, parsed: ParsedDesign, circumstances: Circumstances): EditionResult {
  if (edition.kind === 'house' && parsed.kind === 'house') {
    const result = edition.assess({ ...parsed, ...circumstances });
    const notes = partsOfBuilding(parsed).flatMap((part) => part.house.origin?.notes ?? []);
    return { ...result, notices: [...withDoubts(parsed, circumstances.setting, result), ...notes] };
  }
  if (edition.kind === 'building' && parsed.kind === 'building') {
    const result = edition.assess({ ...parsed, ...circumstances });
    return {
      ...result,
      notices: [...result.notices, ...buildingDoubts(parsed.building, result), ...standingImportNotes(parsed.building)],
    };
  }
  throw new Error(`${edition.id} cannot judge a ${parsed.kind}`);
}
