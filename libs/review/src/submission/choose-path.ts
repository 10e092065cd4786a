import type { EditionSummary } from '@lintel/codes';
import { record, refuse, type Decision } from '../decision';
import type { Jurisdiction } from '../organization/organization';
import type { SubmissionEvent } from './events';
import { requirementsFor } from './runs';
import { UNDECIDED, type Submission } from './submission';

export interface PathOffer {
  readonly jurisdiction: Jurisdiction;
  readonly editions: readonly Pick<EditionSummary, 'id' | 'paths'>[];
  readonly now: string;
}

/** The jurisdiction's own path comes first. The first submission for review ends the choice. */
export function pathsOffered(submission: Submission, { jurisdiction, editions, now }: PathOffer): string[] {
  if (submission.filing || !UNDECIDED.includes(submission.status)) return [];
  const { code, path, otherPaths = [] } = requirementsFor(submission.current?.kind, jurisdiction, now);
  return [path ?? editions.find(({ id }) => id === code)?.paths[0] ?? [], otherPaths].flat();
}

export function decidePath(submission: Submission, path: string, offer: PathOffer): Decision<SubmissionEvent> {
  if (!UNDECIDED.includes(submission.status)) return refuse('submission-decided');
  if (submission.filing) return refuse('path-fixed');
  const offered = pathsOffered(submission, offer);
  if (!offered.includes(path)) return refuse('path-not-allowed', { choices: offered.join(', ') });
  const standing = submission.chosenPath ?? offered[0];
  return path === standing ? record() : record({ type: 'PathChosen', data: { path } });
}
