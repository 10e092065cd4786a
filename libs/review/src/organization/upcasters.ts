import type { Upcaster } from '../upcast';
import type { OrganizationEvent } from './events';

export const ORGANIZATION_UPCASTERS: Readonly<Record<OrganizationEvent['type'], readonly Upcaster[]>> = {
  FirmRegistered: [],
  JurisdictionRegistered: [],
  SettingsChanged: [],
  WeatherInstalled: [],
  TablesAdopted: [],
  ServerRegistered: [],
  OrganizationRenamed: [],
  RoleGranted: [],
  RoleRevoked: [],
  PersonErased: [],
};
