import { hashOf } from '@lintel/design';
import { ROLES_OF, type Role } from '../access';
import { record, refuse, refuseInput, type Decision } from '../decision';
import { nameProblems } from '../typed-text';
import type { InstalledWeather, OrganizationEvent, Settings } from './events';
import type { Jurisdiction, Organization } from './organization';

/** About 2 km. Editions of one station's file give slightly different coordinates. */
const SAME_STATION_DEG = 0.02;

export type Registration =
  | { readonly kind: 'firm'; readonly name: string }
  | { readonly kind: 'jurisdiction'; readonly name: string; readonly settings: Settings };

export function decideRegistration(
  existing: Organization | undefined,
  command: Registration,
): Decision<OrganizationEvent> {
  if (existing) return refuse('already-exists');
  const { name } = command;
  const problems = nameProblems('name', name);
  if (problems.length > 0) return refuseInput(problems);
  return command.kind === 'firm'
    ? record({ type: 'FirmRegistered', data: { name } })
    : record({ type: 'JurisdictionRegistered', data: { name, settings: command.settings } });
}

export function decideGrant(
  organization: Organization,
  { personId, role }: { readonly personId: string; readonly role: Role },
): Decision<OrganizationEvent> {
  if (!ROLES_OF[organization.kind].includes(role)) return refuse('role-out-of-place', { role });
  if (organization.members.some((member) => member.personId === personId && member.role === role)) return record();
  return record({ type: 'RoleGranted', data: { personId, role } });
}

export function decideSettings(jurisdiction: Jurisdiction, settings: Settings): Decision<OrganizationEvent> {
  if (hashOf(jurisdiction.settings) === hashOf(settings)) return record();
  return record({ type: 'SettingsChanged', data: { settings } });
}

/** A new file for a station takes the place of the old one. */
export function decideWeather(jurisdiction: Jurisdiction, weather: InstalledWeather): Decision<OrganizationEvent> {
  if (jurisdiction.weather.some(({ hash }) => hash === weather.hash)) return record();
  const replaces = jurisdiction.weather
    .filter(({ latitudeDeg }) => Math.abs(latitudeDeg - weather.latitudeDeg) <= SAME_STATION_DEG)
    .filter(({ longitudeDeg }) => Math.abs(longitudeDeg - weather.longitudeDeg) <= SAME_STATION_DEG)
    .map(({ hash }) => hash);
  return record({ type: 'WeatherInstalled', data: { weather, replaces } });
}
