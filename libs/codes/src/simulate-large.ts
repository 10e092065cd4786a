import type { WeatherYear } from '@lintel/climate';
import { standingImportNotes, type Checked, type ParsedBuilding } from '@lintel/design';
import { apartFromTariffs, priced } from './cost/price';
import { EDITIONS } from './editions';
import { NECB_2011 } from './necb-2011';
import { choose } from './options';
import { settingOf, unsettled, weatherSummary } from './setting';
import type { SimulateOptions, Simulation } from './simulate';
import { warningsOf } from './warnings';

const HDD_BASE_C = 18;

/** NECB 2011 supplies what the design leaves out, unless the reference building of another edition is asked for. */
export function simulateLarge(
  parsed: ParsedBuilding,
  weather: WeatherYear | undefined,
  { location, reference }: SimulateOptions,
): Checked<Simulation> {
  const choice = choose(reference ? { code: reference.code, hdd: reference.hdd } : { code: NECB_2011.id });
  if (!choice.ok) return choice;
  const { edition } = choice.value;
  if (edition.kind !== 'building') {
    const choices = EDITIONS.filter(({ kind }) => kind === 'building').map(({ id }) => id);
    const figures = { found: edition.id, choices: choices.join(', ') };
    return { ok: false, problems: [{ code: 'code-not-for-building', figures }] };
  }
  const found = settingOf(location ?? parsed.building.site.location, weather, true);
  if (!found.ok) return found;
  const setting = found.value;
  const hdd = reference?.hdd ?? setting.hdd ?? degreeDaysOf(setting.weather);
  const [unpriced, pricing] = apartFromTariffs(parsed);
  const side = reference ? 'reference' : 'proposed';
  const input = { ...unpriced, setting, hdd, path: 'performance', step: undefined, tables: reference?.tables ?? {} };
  const year = edition.simulate(input, side);
  if (!year.ok) return year;
  const warnings = warningsOf([
    ...unsettled(setting.locationNotices, { location, hdd: reference?.hdd }),
    ...setting.weatherNotices,
    ...year.value.notices,
    ...standingImportNotes(parsed.building),
  ]);
  const cost = priced(pricing, { [side]: year.value.result });
  return { ok: true, value: { ...year.value.result, ...cost, weather: weatherSummary(setting.weather), warnings } };
}

function degreeDaysOf({ dryBulbC }: WeatherYear): number {
  let degreeDays = 0;
  for (let hour = 0; hour < dryBulbC.length; hour += 24) {
    const meanC = [...dryBulbC.slice(hour, hour + 24)].reduce((sum, celsius) => sum + celsius, 0) / 24;
    degreeDays += Math.max(0, HDD_BASE_C - meanC);
  }
  return degreeDays;
}
