import type { Building, Notice } from '@lintel/design';
import { named } from '../../collections';

/** Only an addition has existing parts. In any other design they would escape every check, so they count as new. */
export function settleExisting(building: Building): { building: Building; notices: Notice[] } {
  const marked: string[] = [];
  const renewed = (value: unknown, owner: string): unknown => {
    if (typeof value !== 'object' || value === null) return value;
    const { id = owner, existing } = value as { id?: string; existing?: unknown };
    if (existing === true) marked.push(id);
    const entries = Object.entries(value).map(([key, child]): [string, unknown] => [
      key,
      key === 'existing' && child === true ? false : key === 'outline' ? child : renewed(child, id),
    ]);
    return Array.isArray(value) ? entries.map(([, child]) => child) : Object.fromEntries(entries);
  };
  const allNew = renewed(building, 'building') as Building;
  if (marked.length === 0) return { building, notices: [] };
  return building.building.addition
    ? { building, notices: [{ code: 'necb-existing-parts', figures: named(marked) }] }
    : { building: allNew, notices: [{ code: 'necb-existing-without-addition', figures: named(marked) }] };
}
