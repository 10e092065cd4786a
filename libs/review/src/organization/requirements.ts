import { hashOf } from '@lintel/design';
import type { BuildingEntry, DatedRequirements, Requirements, Settings } from './events';

/** The jurisdiction's calendar day at an instant, such as 2027-01-01. */
export function dayOf({ timeZone = 'UTC' }: Pick<Settings, 'timeZone'>, instant: string): string {
  const format = new Intl.DateTimeFormat('en-US', { timeZone, year: 'numeric', month: '2-digit', day: '2-digit' });
  const parts = format.formatToParts(new Date(instant));
  return ['year', 'month', 'day'].map((name) => parts.find(({ type }) => type === name)?.value).join('-');
}

/** What is in force at an instant, such as 2027-01-01T08:00:00.000Z. */
export function requirementsOn(settings: Settings, instant: string): Requirements {
  return settings.schedule?.length ? requirementsOnDay(settings, dayOf(settings, instant)) : only(settings);
}

export function requirementsOnDay(settings: Settings, day: string): Requirements {
  return only(settings.schedule?.findLast(({ from }) => from <= day) ?? settings);
}

/** Takes the place of that day's entry. Naming what is in force the day before thus cancels a change. */
export function withRequirements(settings: Settings, entry: DatedRequirements): Settings {
  const { schedule: before = [], ...rest } = settings;
  const earlier = before.filter(({ from }) => from < entry.from);
  const changes = hashOf(only(earlier.at(-1) ?? settings)) !== hashOf(only(entry));
  const schedule = [...earlier, ...(changes ? [entry] : []), ...before.filter(({ from }) => from > entry.from)];
  return schedule.length > 0 ? { ...rest, schedule } : rest;
}

/** Undefined while large buildings have no requirements of their own. */
export function buildingRequirementsOnDay({ buildingSchedule }: Settings, day: string): Requirements | undefined {
  const entry = buildingSchedule?.findLast(({ from }) => from <= day);
  return entry && 'code' in entry ? only(entry) : undefined;
}

export function buildingRequirementsOn(settings: Settings, instant: string): Requirements | undefined {
  return settings.buildingSchedule && buildingRequirementsOnDay(settings, dayOf(settings, instant));
}

/** As `withRequirements`, for large buildings. */
export function withBuildingRequirements(settings: Settings, from: string, wanted?: Requirements): Settings {
  const { buildingSchedule: before = [], ...rest } = settings;
  const earlier = before.filter((entry) => entry.from < from);
  const inForce = buildingRequirementsOnDay({ ...rest, buildingSchedule: earlier }, from);
  const asked = wanted && only(wanted);
  const added: BuildingEntry[] = hashOf(inForce ?? null) === hashOf(asked ?? null) ? [] : [{ ...asked, from }];
  const buildingSchedule = [...earlier, ...added, ...before.filter((entry) => entry.from > from)];
  return buildingSchedule.length > 0 ? { ...rest, buildingSchedule } : rest;
}

function only({ code, path, otherPaths, step, zeroCarbonLevel, hdd }: Requirements): Requirements {
  return {
    code,
    ...(path !== undefined && { path }),
    ...(otherPaths !== undefined && { otherPaths }),
    ...(step !== undefined && { step }),
    ...(zeroCarbonLevel !== undefined && { zeroCarbonLevel }),
    ...(hdd !== undefined && { hdd }),
  };
}
