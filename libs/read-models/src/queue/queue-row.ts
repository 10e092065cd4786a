import { currentRun, type Clock, type Submission } from '@lintel/review';
import { termsToIndex, wordsOf } from './search-terms';

const MAX_TITLE_KEY = 100;
const STOPPED = 9e15;

/** A submission as one organization sees it: its firm, or its jurisdiction once it is submitted. */
export interface QueueRow {
  readonly submission_id: string;
  readonly organization_id: string;
  /** The other of the two. */
  readonly counterpart_id: string;
  readonly status: string;
  /** This and the next two are empty when there is none. */
  readonly assignee: string;
  readonly outcome: string;
  readonly location: string;
  /** Each order has one key that no two submissions share, so a cursor is a single value. */
  readonly by_arrival: string;
  readonly by_clock: string;
  readonly by_title: string;
  readonly terms: readonly string[];
}

export interface QueueFacts {
  readonly id: string;
  readonly organizationId: string;
  /** The position of the event that brought it to this organization. */
  readonly arrival: string;
  readonly location: string;
  readonly firmName: string;
}

export function queueRow(seen: Submission, { id, organizationId, arrival, location, firmName }: QueueFacts): QueueRow {
  const run = currentRun(seen);
  return {
    submission_id: id,
    organization_id: organizationId,
    counterpart_id: organizationId === seen.firmId ? seen.jurisdictionId : seen.firmId,
    status: seen.status,
    assignee: seen.assignee ?? '',
    outcome: run?.status === 'completed' ? run.result.outcome : '',
    location,
    by_arrival: arrival,
    by_clock: `${String(clockKey(seen.clock)).padStart(16, '0')} ${arrival}`,
    by_title: `${titleKey(seen.title)} ${arrival}`,
    terms: termsToIndex(organizationId, id, [seen.title, location, firmName]),
  };
}

/** Running clocks keep their order as time passes: that of the moment each would have started had it never stopped. */
function clockKey({ elapsedMs, runningSince }: Clock): number {
  return runningSince === undefined ? STOPPED - elapsedMs : Date.parse(runningSince) - elapsedMs;
}

/** Numbers are padded, so that Lot 9 comes before Lot 10. */
function titleKey(title: string): string {
  const words = wordsOf(title).map((word) => word.replace(/\d+/g, (digits) => digits.padStart(8, '0')));
  return [...words.join('!')].slice(0, MAX_TITLE_KEY).join('');
}
