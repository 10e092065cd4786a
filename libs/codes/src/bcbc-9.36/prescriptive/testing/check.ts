import { estimatedYear, findLocation } from '@lintel/climate';
import { parseDesign, type Checked } from '@lintel/design';
import { BCBC_9_36 } from '../..';
import { assess } from '../../../assess';
import type { AssessOptions } from '../../../assessment';
import { choose } from '../../../options';
import { settingOf } from '../../../setting';
import { BUILDING, design } from '../../testing/houses';

const kamloops = findLocation('Kamloops, BC');
const YEAR = kamloops.found ? estimatedYear(kamloops.location) : undefined;

/** The first degree-day of zones 5 to 8, after the last of zone 4. */
export const ZONE_HDD = [2999, 3000, 4000, 5000, 6000, 7000];
export const LOGS = { building: { ...BUILDING, logHome: true } };
/** What puts the test house under each set of tables. */
export const UNDER = { A: { ...LOGS, ventilation: {} }, B: LOGS, C: {} };
export type Tables = keyof typeof UNDER;

const USUAL: AssessOptions = { code: 'bcbc-9.36', path: 'prescriptive', hdd: 3500 };

function valueOf<Value>(checked: Checked<Value>): Value {
  if (!checked.ok) throw new Error(JSON.stringify(checked.problems));
  return checked.value;
}

export function check(changes: object = {}, options: object = {}) {
  return valueOf(assess(design(changes), YEAR, { ...USUAL, ...options }));
}

/** From the edition alone: the design loads and the hash of a whole assessment cost far more than the rules. */
export function finding(requirement: string, changes: object = {}, options: object = {}) {
  const given = { ...USUAL, ...options };
  const { path, step, zeroCarbonLevel } = valueOf(choose(given));
  const parsed = valueOf(parseDesign(design(changes)));
  const setting = valueOf(settingOf(given.location ?? parsed.house.site.location, YEAR, true));
  const { findings } = BCBC_9_36.assess({
    ...parsed,
    setting,
    hdd: given.hdd!,
    path,
    step,
    zeroCarbonLevel,
    tables: {},
  });
  return findings.find((found) => found.requirement === requirement);
}

/** The outcomes just under, at and just over a limit. */
export function around(limit: number, requirement: string, changes: (value: number) => object, options: object = {}) {
  return [limit - 0.001, limit, limit + 0.001].map((value) => finding(requirement, changes(value), options)?.outcome);
}
export const MINIMUM = ['fail', 'pass', 'pass'];
export const MAXIMUM = ['pass', 'pass', 'fail'];
