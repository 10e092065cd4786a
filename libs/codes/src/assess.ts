import type { WeatherYear } from '@lintel/climate';
import { hashOf, parseDesign, partsOfBuilding, type Checked } from '@lintel/design';
import type { AdoptedTables, Assessment, AssessOptions } from './assessment';
import { choose } from './options';
import { withDoubts } from './plausibility';
import { settingOf, unsettled, weatherSummary } from './setting';
import { outcomeOf } from './verdict';
import { warningsOf } from './warnings';

/** Checks a design against an edition of a code. Without `weather`, the year is estimated from monthly statistics. */
export function assess(
  design: unknown,
  weather: WeatherYear | undefined,
  options: AssessOptions,
  tables: AdoptedTables = {},
): Checked<Assessment> {
  const choice = choose(options);
  const parsed = parseDesign(design);
  if (!choice.ok || !parsed.ok) {
    return { ok: false, problems: [choice, parsed].flatMap((checked) => (checked.ok ? [] : checked.problems)) };
  }
  const { edition, path, step, zeroCarbonLevel } = choice.value;
  const { house } = parsed.value;

  const found = settingOf(options.location ?? house.site.location, weather, typeof options.hdd === 'number');
  if (!found.ok) return found;
  const setting = found.value;
  const hdd = options.hdd ?? setting.hdd;
  if (hdd === undefined) throw new Error('A place outside the table was accepted without degree-days');

  const { zone, notices, ...judged } = edition.assess({
    ...parsed.value,
    setting,
    hdd,
    path,
    step,
    zeroCarbonLevel,
    tables,
  });
  const result = {
    outcome: outcomeOf(judged.findings),
    code: edition.id,
    path,
    ...(step === undefined ? {} : { step }),
    site: { location: setting.location, province: setting.province, hdd, zone },
    weather: weatherSummary(setting.weather),
    ...judged,
    warnings: warningsOf([
      ...unsettled(setting.locationNotices, options),
      ...(step === undefined && options.step ? [{ code: 'step-ignored', figures: { step: options.step } }] : []),
      ...setting.weatherNotices,
      ...withDoubts(parsed.value, setting, { notices, proposed: judged.proposed }),
      ...partsOfBuilding(parsed.value).flatMap((part) => part.house.origin?.notes ?? []),
    ]),
  };
  return { ok: true, value: { ...result, resultHash: hashOf(result) } };
}
