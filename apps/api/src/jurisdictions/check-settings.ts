import { checkOptions, editions } from '@lintel/codes';
import type { Checked } from '@lintel/design';
import { buildingRequirementsOnDay, withBuildingRequirements } from '@lintel/review';
import { dayOf, requirementsOnDay, withRequirements, type Requirements, type Settings } from '@lintel/review';
import { z } from 'zod';

/** Left out, a setting stays as it is. Null takes a requirement back to its default. */
export interface SettingsChange {
  readonly from?: string | null;
  readonly code?: string | null;
  readonly path?: string | null;
  readonly otherPaths?: readonly string[] | null;
  readonly step?: number | null;
  readonly zeroCarbonLevel?: number | null;
  readonly hdd?: number | null;
  /** Null ends the separate requirements for large buildings. */
  readonly buildings?: Pick<SettingsChange, 'code' | 'path' | 'otherPaths' | 'step' | 'hdd'> | null;
  readonly timeZone?: string | null;
  readonly allowEstimatedWeather?: boolean | null;
  readonly secondSignature?: boolean | null;
}

export function firstSettings(
  asked: SettingsChange & { code: string; timeZone: string },
  now: string = new Date().toISOString(),
): Checked<Settings> {
  const timeZone = checkTimeZone(asked.timeZone);
  const requirements = checkRequirements({ code: asked.code }, asked);
  if (!timeZone.ok || !requirements.ok) {
    return { ok: false, problems: [timeZone, requirements].flatMap((checked) => (checked.ok ? [] : checked.problems)) };
  }
  const settings = { ...requirements.value, timeZone: timeZone.value, allowEstimatedWeather: false };
  return withBuildings(settings, asked, dayOf(settings, now));
}

/** Requirements change from today or a later day. What was in force on a past day is never rewritten. */
export function changedSettings(before: Settings, change: SettingsChange, now: string): Checked<Settings> {
  const timeZone = typeof change.timeZone === 'string' ? checkTimeZone(change.timeZone) : undefined;
  if (timeZone?.ok === false) return timeZone;
  const settings: Settings = {
    ...before,
    timeZone: timeZone?.value ?? before.timeZone,
    allowEstimatedWeather: change.allowEstimatedWeather ?? before.allowEstimatedWeather,
    secondSignature: change.secondSignature ?? before.secondSignature,
  };
  const today = dayOf(settings, now);
  const from = change.from ?? today;
  if (!z.iso.date().safeParse(from).success || from < today) {
    return { ok: false, problems: [{ code: 'day-not-ahead', figures: { today }, path: ['from'] }] };
  }
  const requirements = checkRequirements(requirementsOnDay(settings, from), change);
  if (!requirements.ok) return requirements;
  const { code, path, otherPaths, step, zeroCarbonLevel, hdd } = change;
  const asked = [code, path, otherPaths, step, zeroCarbonLevel, hdd].some((value) => value !== undefined);
  return withBuildings(asked ? withRequirements(settings, { ...requirements.value, from }) : settings, change, from);
}

function withBuildings(settings: Settings, { buildings }: SettingsChange, from: string): Checked<Settings> {
  if (buildings === undefined) return { ok: true, value: settings };
  if (buildings === null) return { ok: true, value: withBuildingRequirements(settings, from) };
  const choices = editions().flatMap(({ id, kind }) => (kind === 'building' ? id : []));
  const before = buildingRequirementsOnDay(settings, from) ?? { code: '' };
  const found = buildings.code ?? before.code;
  if (!choices.includes(found)) {
    const figures = { choices: choices.join(', ') };
    return { ok: false, problems: [{ code: 'building-code-needed', figures, path: ['buildings', 'code'] }] };
  }
  const checked = checkRequirements(before, buildings);
  if (checked.ok) return { ok: true, value: withBuildingRequirements(settings, from, checked.value) };
  return { ok: false, problems: checked.problems.map((problem) => ({ ...problem, path: ['buildings'] })) };
}

/** Another edition has its own paths, steps and levels, so those do not carry over to it. */
function checkRequirements(before: Requirements, change: SettingsChange): Checked<Requirements> {
  const code = change.code ?? before.code;
  const kept: Requirements = code === before.code ? before : { code, hdd: before.hdd };
  const { path = kept.path, step = kept.step, zeroCarbonLevel = kept.zeroCarbonLevel, hdd = kept.hdd } = change;
  const options = {
    code,
    path: path ?? undefined,
    step: step ?? undefined,
    zeroCarbonLevel: zeroCarbonLevel ?? undefined,
    hdd: hdd ?? undefined,
  };
  const checked = checkOptions(options);
  if (!checked.ok) return checked;
  const { otherPaths = kept.otherPaths } = change;
  const { paths } = checked.value.edition;
  const unknown = otherPaths?.find((other) => !paths.includes(other));
  if (unknown !== undefined) {
    const figures = { found: unknown.slice(0, 60), choices: paths.join(', ') };
    return { ok: false, problems: [{ code: 'path-unknown', figures, path: ['otherPaths'] }] };
  }
  const others = paths.filter((other) => other !== checked.value.path && otherPaths?.includes(other));
  // The step is kept for any allowed path that has steps.
  const steps = [checked.value.path, ...others].map((each) => checkOptions({ ...options, path: each }));
  const required = steps.flatMap((each) => (each.ok ? (each.value.step ?? []) : []))[0];
  return { ok: true, value: { ...options, ...(others.length > 0 && { otherPaths: others }), step: required } };
}

function checkTimeZone(timeZone: string): Checked<string> {
  try {
    // Newer versions of Node also take an offset such as +05:00, which older ones could not read back.
    if (/^[a-z]/i.test(timeZone)) {
      return { ok: true, value: new Intl.DateTimeFormat('en-US', { timeZone }).resolvedOptions().timeZone };
    }
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  return { ok: false, problems: [{ code: 'time-zone-unknown', figures: {}, path: ['timeZone'] }] };
}
