import type { Role } from '../access';

export interface Settings {
  /** The edition, such as `bcbc-9.36`. */
  readonly code: string;
  readonly step?: number;
  /** Degree-days below 18 °C, in place of the code's table. */
  readonly hdd?: number;
  /** Whether a run on an estimated weather year may be approved. */
  readonly allowEstimatedWeather: boolean;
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

export type OrganizationEvent =
  | { readonly type: 'FirmRegistered'; readonly data: { readonly name: string } }
  | { readonly type: 'JurisdictionRegistered'; readonly data: { readonly name: string; readonly settings: Settings } }
  | { readonly type: 'SettingsChanged'; readonly data: { readonly settings: Settings } }
  | {
      readonly type: 'WeatherInstalled';
      readonly data: { readonly weather: InstalledWeather; readonly replaces: readonly string[] };
    }
  | { readonly type: 'RoleGranted'; readonly data: { readonly personId: string; readonly role: Role } };
