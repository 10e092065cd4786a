import type { Refusal } from '../../decision';
import type { Jurisdiction } from '../../organization/organization';
import type { Submission } from '../submission';
import { VERSION_1 } from './version-1';

/** Who decides, and on what. */
export interface Attempt {
  readonly officialId: string;
  readonly revision: number;
  readonly run?: number;
}

/** Pure functions of the two states as they stood just before a decision. Each lists all that stands in its way. */
export interface Guards {
  approval(submission: Submission, jurisdiction: Jurisdiction, attempt: Attempt): Refusal[];
  refusal(submission: Submission, jurisdiction: Jurisdiction, attempt: Attempt): Refusal[];
  /** Whether an approval on these conditions has the signatures that it needs, counting this official's. */
  fullySigned(
    submission: Submission,
    jurisdiction: Jurisdiction,
    officialId: string,
    conditions: readonly string[],
  ): boolean;
}

/** Recorded in each decision. To change a guard, add a version: the old ones judge old decisions. */
export const GUARDS_VERSION = 1;
export const GUARDS: Guards = VERSION_1;
export const GUARDS_BY_VERSION: ReadonlyMap<number, Guards> = new Map([[1, VERSION_1]]);
