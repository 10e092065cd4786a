import type { WeatherYear } from '@lintel/climate';
import { parseDesign, partsOfBuilding, type Checked, type StoredTables } from '@lintel/design';
import type { Assessment, Warning } from './assessment';
import type { BuildingDetail } from './building/building-result';
import type { EnergyCost } from './cost/energy-cost';
import { apartFromTariffs, priced } from './cost/price';
import { capacityNotices } from './heating-capacity';
import { combineResults, noticesOfPart, ownConditions, simulateHouse } from './house';
import type { HouseResult } from './house/house-result';
import { locationProblems } from './options';
import { settingOf, unsettled, weatherSummary } from './setting';
import { simulateLarge } from './simulate-large';
import { warningsOf } from './warnings';

export interface Simulation extends HouseResult {
  readonly weather: Assessment['weather'];
  readonly warnings: readonly Warning[];
  /** Only for a large building. */
  readonly building?: BuildingDetail;
  /** Only for a design with tariffs. */
  readonly cost?: EnergyCost;
}

export interface SimulateOptions {
  readonly location?: string;
  /** For a large building: simulates this edition's reference building in place of the design. */
  readonly reference?: { readonly code: string; readonly hdd?: number; readonly tables?: StoredTables };
}

/** A year of the design as entered, under its own operating conditions. No code applies. */
export function simulate(
  design: unknown,
  weather: WeatherYear | undefined,
  options: SimulateOptions = {},
): Checked<Simulation> {
  const parsed = parseDesign(design);
  const problems = locationProblems(options.location);
  if (!parsed.ok) return { ok: false, problems: [...problems, ...parsed.problems] };
  if (parsed.value.kind === 'building') {
    return problems.length > 0 ? { ok: false, problems } : simulateLarge(parsed.value, weather, options);
  }
  if (options.reference) problems.push({ code: 'reference-needs-building', figures: {} });
  const [unpriced, pricing] = apartFromTariffs(parsed.value);
  const { house } = unpriced;
  const parts = partsOfBuilding(unpriced);
  for (const [i, part] of parts.entries()) {
    if (part.house.airtightness.ach50 !== undefined) continue;
    // Only a code supplies a default airtightness.
    const path = [...(i === 0 ? [] : ['parts', i - 1]), 'airtightness', 'ach50'];
    problems.push({ code: 'airtightness-needed', figures: {}, path });
  }
  if (problems.length > 0) return { ok: false, problems };

  const found = settingOf(options.location ?? house.site.location, weather, true);
  if (!found.ok) return found;
  const { weather: year, designTemperatures, locationNotices, weatherNotices } = found.value;
  const runs = parts.map((part) => {
    const result = simulateHouse(part.house, ownConditions(part.house), year, designTemperatures);
    const notices = capacityNotices(part.house, result.designHeatLossW, result.underheatedHours);
    return { result, notices: noticesOfPart(part, notices) };
  });
  const result = combineResults(runs.map((run) => run.result));
  const warnings = warningsOf([
    ...unsettled(locationNotices, options),
    ...weatherNotices,
    ...runs.flatMap((run) => run.notices),
    ...parts.flatMap((part) => part.house.origin?.notes ?? []),
  ]);
  const cost = priced(pricing, { proposed: result });
  return { ok: true, value: { ...result, ...cost, weather: weatherSummary(year), warnings } };
}
