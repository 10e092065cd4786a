import { estimatedYear, findLocation } from '@lintel/climate';
import { assess } from '../../../assess';
import { BUILDING, design } from '../../testing/houses';

const kamloops = findLocation('Kamloops, BC');
const YEAR = kamloops.found ? estimatedYear(kamloops.location) : undefined;

/** The first degree-day of zones 5 to 8, after the last of zone 4. */
export const ZONE_HDD = [2999, 3000, 4000, 5000, 6000, 7000];
export const LOGS = { building: { ...BUILDING, logHome: true } };
/** What puts the test house under each set of tables. */
export const UNDER = { A: { ...LOGS, ventilation: {} }, B: LOGS, C: {} };
export type Tables = keyof typeof UNDER;

export function check(changes: object = {}, options: object = {}) {
  const checked = assess(design(changes), YEAR, { code: 'bcbc-9.36', path: 'prescriptive', hdd: 3500, ...options });
  if (!checked.ok) throw new Error(JSON.stringify(checked.problems));
  return checked.value;
}

export function finding(requirement: string, changes: object = {}, options: object = {}) {
  return check(changes, options).findings.find((found) => found.requirement === requirement);
}

/** The outcomes just under, at and just over a limit. */
export function around(limit: number, requirement: string, changes: (value: number) => object, options: object = {}) {
  return [limit - 0.001, limit, limit + 0.001].map((value) => finding(requirement, changes(value), options)?.outcome);
}
export const MINIMUM = ['fail', 'pass', 'pass'];
export const MAXIMUM = ['pass', 'pass', 'fail'];
