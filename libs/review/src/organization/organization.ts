import { CorruptStream } from '../decision';
import type { Adoption, InstalledWeather, Member, OrganizationEvent, Settings } from './events';

interface Registered {
  readonly name: string;
  readonly members: readonly Member[];
  /** The number of events so far. */
  readonly version: number;
}

export interface Firm extends Registered {
  readonly kind: 'firm';
}

export interface Jurisdiction extends Registered {
  readonly kind: 'jurisdiction';
  readonly settings: Settings;
  readonly weather: readonly InstalledWeather[];
  /** One for each edition. Left out until the first is adopted. */
  readonly tables?: readonly Adoption[];
  /** The version at which its weather or tables last changed. A run requested before that may have used others. */
  readonly dataVersion: number;
}

export interface Server extends Registered {
  readonly kind: 'server';
}

export type Organization = Firm | Jurisdiction | Server;

export function evolveOrganization(before: Organization | undefined, event: OrganizationEvent): Organization {
  const version = (before?.version ?? 0) + 1;
  if (!before && event.type === 'FirmRegistered') return { kind: 'firm', ...event.data, members: [], version };
  if (!before && event.type === 'ServerRegistered') return { kind: 'server', ...event.data, members: [], version };
  if (!before && event.type === 'JurisdictionRegistered') {
    return { kind: 'jurisdiction', ...event.data, members: [], weather: [], dataVersion: version, version };
  }
  if (before && event.type === 'RoleGranted') return { ...before, members: [...before.members, event.data], version };
  if (before && event.type === 'RoleRevoked') {
    const { personId, role } = event.data;
    const members = before.members.filter((member) => member.personId !== personId || member.role !== role);
    return { ...before, members, version };
  }
  if (before && event.type === 'OrganizationRenamed') return { ...before, ...event.data, version };
  if (before?.kind === 'server' && event.type === 'PersonErased') return { ...before, version };
  if (before?.kind === 'jurisdiction' && event.type === 'SettingsChanged') return { ...before, ...event.data, version };
  if (before?.kind === 'jurisdiction' && event.type === 'WeatherInstalled') {
    const kept = before.weather.filter(({ hash }) => !event.data.replaces.includes(hash));
    return { ...before, weather: [...kept, event.data.weather], dataVersion: version, version };
  }
  if (before?.kind === 'jurisdiction' && event.type === 'TablesAdopted') {
    const kept = before.tables?.filter(({ code }) => code !== event.data.tables.code) ?? [];
    return { ...before, tables: [...kept, event.data.tables], dataVersion: version, version };
  }
  throw new CorruptStream(`${event.type} cannot be event ${version} of this organization`);
}

export function organizationFrom(events: readonly OrganizationEvent[]): Organization | undefined {
  return events.reduce(evolveOrganization, undefined);
}
