import type { WeatherYear } from '@lintel/climate';
import { parseDesign, type Checked, type Problem } from '@lintel/design';
import type { Assessment, Warning } from './assessment';
import { capacityNotices } from './heating-capacity';
import { ownConditions, simulateHouse } from './house';
import type { HouseResult } from './house/house-result';
import { locationProblems } from './options';
import { settingOf, unsettled, weatherSummary } from './setting';
import { warningsOf } from './warnings';

export interface Simulation extends HouseResult {
  readonly weather: Assessment['weather'];
  readonly warnings: readonly Warning[];
}

// Only a code supplies a default airtightness.
const ACH50_MISSING: Problem = { code: 'airtightness-needed', figures: {}, path: ['airtightness', 'ach50'] };

/** A year of the design as entered, under its own operating conditions. No code applies. */
export function simulate(
  design: unknown,
  weather: WeatherYear | undefined,
  options: { readonly location?: string } = {},
): Checked<Simulation> {
  const parsed = parseDesign(design);
  const problems = locationProblems(options.location);
  if (!parsed.ok) return { ok: false, problems: [...problems, ...parsed.problems] };
  const { house } = parsed.value;
  if (house.airtightness.ach50 === undefined) problems.push(ACH50_MISSING);
  if (problems.length > 0) return { ok: false, problems };

  const found = settingOf(options.location ?? house.site.location, weather, true);
  if (!found.ok) return found;
  const { weather: year, designTemperatures, locationNotices, weatherNotices } = found.value;
  const result = simulateHouse(house, ownConditions(house), year, designTemperatures);
  const warnings = warningsOf([
    ...unsettled(locationNotices, options),
    ...weatherNotices,
    ...capacityNotices(house, result.designHeatLossW, result.underheatedHours),
    ...(house.origin?.notes ?? []),
  ]);
  return { ok: true, value: { ...result, weather: weatherSummary(year), warnings } };
}
