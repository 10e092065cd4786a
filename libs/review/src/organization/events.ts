import type { AssessOptions } from '@lintel/codes';
import type { Role } from '../access';

/** What a design is assessed against. */
export interface Requirements {
  /** The edition, such as `bcbc-9.36`. */
  readonly code: string;
  readonly path?: AssessOptions['path'];
  /** What a designer may choose in place of `path`. Never empty. */
  readonly otherPaths?: readonly string[];
  readonly step?: number;
  readonly zeroCarbonLevel?: number;
  /** Degree-days below 18 °C, in place of the code's table. */
  readonly hdd?: number;
}

export interface DatedRequirements extends Requirements {
  /** The first day in force, such as 2027-01-01, in the jurisdiction's time zone. */
  readonly from: string;
}

/** An entry without a code ends the separate requirements. */
export type BuildingEntry = DatedRequirements | { readonly from: string };

/** Its own requirements hold until the first day of the schedule: read them through `requirementsOn`. */
export interface Settings extends Requirements {
  /** In order of day, one entry a day. */
  readonly schedule?: readonly DatedRequirements[];
  /** For large buildings, in place of the above. In order of day, one entry a day. */
  readonly buildingSchedule?: readonly BuildingEntry[];
  /** An IANA name, such as America/Vancouver. UTC unless given. */
  readonly timeZone?: string;
  /** Whether a run on an estimated weather year may be approved. */
  readonly allowEstimatedWeather: boolean;
  /** Whether a second official must sign. */
  readonly secondSignature?: boolean;
}

export interface InstalledWeather {
  /** The blob that holds the parsed year as canonical JSON. Runs pin this one, so a replay needs no file reader. */
  readonly hash: string;
  /** The blob that holds the file as uploaded. */
  readonly originalHash: string;
  readonly station: string;
  readonly province: string;
  readonly latitudeDeg: number;
  readonly longitudeDeg: number;
  readonly source: string;
}

/** All the tables of one edition. */
export interface Adoption {
  readonly code: string;
  /** The blob that holds the parsed tables as canonical JSON. Runs pin this one. */
  readonly hash: string;
  /** The blob that holds the file as uploaded. */
  readonly originalHash: string;
  /** The publication or bylaw that the jurisdiction relies on. */
  readonly source: string;
  readonly fictitious: boolean;
  /** The ids of the tables that hold any figure. */
  readonly names: readonly string[];
}

export interface Member {
  readonly personId: string;
  readonly role: Role;
}

export type OrganizationEvent =
  | { readonly type: 'ServerRegistered'; readonly data: { readonly name: string } }
  | { readonly type: 'FirmRegistered'; readonly data: { readonly name: string } }
  | { readonly type: 'JurisdictionRegistered'; readonly data: { readonly name: string; readonly settings: Settings } }
  | { readonly type: 'SettingsChanged'; readonly data: { readonly settings: Settings } }
  | {
      readonly type: 'WeatherInstalled';
      readonly data: { readonly weather: InstalledWeather; readonly replaces: readonly string[] };
    }
  | { readonly type: 'TablesAdopted'; readonly data: { readonly tables: Adoption } }
  | { readonly type: 'OrganizationRenamed'; readonly data: { readonly name: string } }
  | { readonly type: 'RoleGranted'; readonly data: Member }
  | { readonly type: 'RoleRevoked'; readonly data: Member }
  /** In the server's stream. The person's name, address and credentials are gone, and their id stays. */
  | { readonly type: 'PersonErased'; readonly data: { readonly personId: string } };
