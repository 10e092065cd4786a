import type { Checked, Notice, ParsedBuilding, ParsedHouse } from '@lintel/design';
import type { AdoptedTables, Assessment, Finding, Progress, ZeroCarbonLevel } from './assessment';
import type { BuildingResult } from './building/building-result';
import type { Setting } from './setting';

export interface ClauseCoverage {
  readonly clause: string;
  readonly subject: string;
  /** `declared`: taken from the design as stated, for the official to check against the drawings. */
  readonly status: 'calculated' | 'declared' | 'not-covered';
}

export type CoverageRow = readonly [clause: string, status: ClauseCoverage['status'], subject: string];

export function coverageOf(rows: readonly CoverageRow[]): ClauseCoverage[] {
  return rows.map(([clause, status, subject]) => ({ clause, subject, status }));
}

export interface EditionSummary {
  readonly id: string;
  readonly title: string;
  /** The kind of design that it judges. */
  readonly kind: 'house' | 'building';
  /** The first is the default. */
  readonly paths: readonly string[];
  /** The first is the default. Empty for an edition without steps. */
  readonly steps: readonly number[];
  readonly coverage: readonly ClauseCoverage[];
}

export interface Circumstances {
  readonly setting: Setting;
  readonly hdd: number;
  readonly path: string;
  readonly step: number | undefined;
  readonly zeroCarbonLevel?: ZeroCarbonLevel;
  readonly tables: AdoptedTables;
  readonly onProgress?: (progress: Progress) => void;
}

export interface EditionInput extends Omit<ParsedHouse, 'kind'>, Circumstances {}
export interface BuildingInput extends Omit<ParsedBuilding, 'kind'>, Circumstances {}

export interface EditionResult extends Pick<
  Assessment,
  'highestStep' | 'proposed' | 'reference' | 'findings' | 'figures' | 'grades' | 'worksheets' | 'documents'
> {
  readonly zone: string;
  readonly notices: readonly Notice[];
}

/** A year's energy and its target, as an edition counts them. */
export interface EnergyUse {
  readonly energyGJ: number;
  readonly targetGJ: number;
}

interface EditionOf<Kind extends EditionSummary['kind'], Input> extends EditionSummary {
  readonly kind: Kind;
  /** What it calls its steps, if not steps. */
  readonly stepName?: 'tier';
  readonly pathsWithoutSteps?: readonly string[];
  readonly assess: (input: Input) => EditionResult;
  /** Only for an edition whose findings `standingUnder` cannot read this from. */
  readonly energyUse?: (findings: readonly Finding[]) => EnergyUse | undefined;
}

export type HouseEdition = EditionOf<'house', EditionInput>;
export interface BuildingEdition extends EditionOf<'building', BuildingInput> {
  /** A year of the design, or of its reference building, under the design's own `operation`. */
  readonly simulate: (input: BuildingInput, side: 'proposed' | 'reference') => Checked<BuildingYear>;
}

export interface BuildingYear {
  readonly result: BuildingResult;
  readonly notices: readonly Notice[];
}

export type Edition = HouseEdition | BuildingEdition;
