import { hashOf } from '@lintel/design';
import { record, refuse, refuseInput, type Decision } from '../decision';
import { nameProblems, remarkProblems } from '../typed-text';
import type { Adoption, InstalledWeather, OrganizationEvent, Settings } from './events';
import type { Jurisdiction, Organization } from './organization';

/** About 2 km. Editions of one station's file give slightly different coordinates. */
const SAME_STATION_DEG = 0.02;

export type Registration =
  | { readonly kind: 'firm' | 'server'; readonly name: string }
  | { readonly kind: 'jurisdiction'; readonly name: string; readonly settings: Settings };

export function decideRegistration(
  existing: Organization | undefined,
  command: Registration,
): Decision<OrganizationEvent> {
  if (existing) return refuse('already-exists');
  const { name } = command;
  const problems = nameProblems('name', name);
  if (problems.length > 0) return refuseInput(problems);
  return command.kind === 'jurisdiction'
    ? record({ type: 'JurisdictionRegistered', data: { name, settings: command.settings } })
    : record({ type: command.kind === 'firm' ? 'FirmRegistered' : 'ServerRegistered', data: { name } });
}

export function decideRename(organization: Organization, name: string): Decision<OrganizationEvent> {
  const problems = nameProblems('name', name);
  if (problems.length > 0) return refuseInput(problems);
  return name === organization.name ? record() : record({ type: 'OrganizationRenamed', data: { name } });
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

/** They take the place of all the tables of their edition. */
export function decideAdoption(jurisdiction: Jurisdiction, tables: Adoption): Decision<OrganizationEvent> {
  const problems = remarkProblems('source', tables.source);
  // A blank template, sent by mistake, would take away the tables in force.
  if (tables.names.length === 0) problems.push({ code: 'tables-all-blank', figures: {}, path: ['fileBase64'] });
  if (problems.length > 0) return refuseInput(problems);
  const inForce = jurisdiction.tables?.some(({ hash, source }) => hash === tables.hash && source === tables.source);
  return inForce ? record() : record({ type: 'TablesAdopted', data: { tables } });
}
