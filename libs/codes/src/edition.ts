import type { Notice, ParsedDesign } from '@lintel/design';
import type { AdoptedTables, Assessment, ZeroCarbonLevel } from './assessment';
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
  /** The first is the default. */
  readonly paths: readonly string[];
  /** The first is the default. Empty for an edition without steps. */
  readonly steps: readonly number[];
  readonly coverage: readonly ClauseCoverage[];
}

export interface EditionInput extends ParsedDesign {
  readonly setting: Setting;
  readonly hdd: number;
  readonly path: string;
  readonly step: number | undefined;
  readonly zeroCarbonLevel?: ZeroCarbonLevel;
  readonly tables: AdoptedTables;
}

export interface EditionResult extends Pick<
  Assessment,
  'highestStep' | 'proposed' | 'reference' | 'findings' | 'figures' | 'grades'
> {
  readonly zone: string;
  readonly notices: readonly Notice[];
}

export interface Edition extends EditionSummary {
  readonly pathsWithoutSteps?: readonly string[];
  readonly assess: (input: EditionInput) => EditionResult;
}
