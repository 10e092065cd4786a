import type { Figures, Notice } from '@lintel/design';
import type { BuildingDetail } from './building/building-result';
import type { EnergyCost } from './cost/energy-cost';
import type { HouseResult } from './house/house-result';

export type ZeroCarbonLevel = 1 | 2 | 3 | 4;

export interface AssessOptions {
  /** The edition, such as `bcbc-9.36`. */
  readonly code: string;
  readonly path?: string;
  readonly step?: number;
  /** Takes the place of the design's own location. */
  readonly location?: string;
  /** Degree-days below 18 °C, in place of the table's. */
  readonly hdd?: number;
  /** The Zero Carbon level to meet as well, 1 to 4. */
  readonly zeroCarbonLevel?: number;
}

/** Tables that a jurisdiction has adopted, by name. */
export type AdoptedTables = Readonly<Record<string, unknown>>;

export interface Citation {
  readonly edition: string;
  readonly clause: string;
  readonly table?: string;
}

export interface Finding {
  readonly rule: string;
  /** The id of the part of the design that it judges, if not the whole. */
  readonly element?: string;
  readonly citation: Citation;
  readonly outcome: 'pass' | 'fail' | 'not-applicable' | 'undetermined';
  readonly actual?: number;
  readonly limit?: number;
  /** Whether the limit is a ceiling or a floor. */
  readonly bound?: 'max' | 'min';
  readonly unit?: string;
  /** Findings of one requirement are alternatives: it is met when any of them passes. */
  readonly requirement: string;
  /** What an undetermined finding lacks. */
  readonly missing?: string;
  readonly figures?: Figures;
}

/** One characteristic of an element beside its prescriptive value. It informs, and decides nothing. */
export interface Grade {
  readonly element: string;
  /** Named by the label `rule.<characteristic>`. */
  readonly characteristic: string;
  readonly value: number;
  readonly prescriptive: number;
  readonly unit?: string;
  readonly citation: Citation;
  readonly grade: 'worse' | 'equal' | 'better';
}

export interface Warning extends Notice {
  /** A hash of the code and the figures. */
  readonly fingerprint: string;
}

/** One input of a model, and where it came from. */
export interface ExplainedValue {
  /** An element's id, or a section such as `airtightness`. */
  readonly element: string;
  readonly field: string;
  readonly value: string | number | boolean;
  readonly source: 'entered' | 'imported' | 'defaulted' | 'clause';
  readonly clause?: string;
}

export interface Modelled extends HouseResult {
  readonly inputs: readonly ExplainedValue[];
  /** Only for a large building. */
  readonly building?: BuildingDetail;
}

/** A table of working that a report and the web app show as it stands. Its title is the label `sheet.<id>`. */
export interface Worksheet {
  readonly id: string;
  readonly citation?: Citation;
  /** Each is headed by the label `column.<id>`. In a `coded` column, a cell stands for the label `cell.<value>`. */
  readonly columns: readonly { readonly id: string; readonly unit?: string; readonly coded?: true }[];
  readonly rows: readonly (readonly (string | number | boolean | null)[])[];
}

/** A document that must be on file before approval, unless an official waives it. */
export interface RequiredDocument {
  /** The same in every run. Named by the label `document.<id>`. */
  readonly id: string;
  readonly citation: Citation;
  /** A permission must be dated before the design is submitted. */
  readonly permission: boolean;
  /** The ids of the parts of the design that call for it, if not the whole. */
  readonly elements?: string;
}

/** How far a long run has come. */
export interface Progress {
  readonly stage: 'sizing' | 'proposed' | 'reference' | 'resizing';
  /** Of that stage, from 0 to 1. */
  readonly share: number;
}

export interface Assessment {
  readonly outcome: 'complies' | 'does-not-comply' | 'undetermined';
  /** The hash of everything else here. */
  readonly resultHash: string;
  readonly code: string;
  readonly path: string;
  readonly step?: number;
  /** Left out when no step is reached. */
  readonly highestStep?: number;
  readonly site: { readonly location: string; readonly province: string; readonly hdd: number; readonly zone: string };
  readonly weather: { readonly kind: 'measured' | 'estimated'; readonly station: string; readonly source: string };
  readonly proposed?: Modelled;
  readonly reference?: Modelled;
  readonly findings: readonly Finding[];
  /** Named figures for reports: emissions, levels, ratios, shares. */
  readonly figures?: Figures;
  readonly grades?: readonly Grade[];
  readonly worksheets?: readonly Worksheet[];
  /** Left out where the edition asks for none. */
  readonly documents?: readonly RequiredDocument[];
  /** Only for a design with tariffs, on a path that simulates. */
  readonly cost?: EnergyCost;
  readonly warnings: readonly Warning[];
}
