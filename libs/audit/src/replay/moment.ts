import { verifyChain, type SealedEvent, type WithheldEvent } from '@lintel/event-store';
import { ORGANIZATIONS, SUBMISSIONS, type StreamKind } from '@lintel/read-models';
import { DECISION_EVENTS, evolveOrganization, evolveSubmission, submissionFrom } from '@lintel/review';
import type { DecisionRecord, Jurisdiction, Organization, Recorded, Submission, SubmissionEvent } from '@lintel/review';
import { difference, Obstacle, type Difference } from './difference';

/** A stream from its first event. */
export type StreamCopy = readonly (SealedEvent | WithheldEvent)[];

/** No guard reads these. */
const PRIVATE_REMARKS = ['CommentDrafted', 'DraftRemoved', 'InternalNoteAdded'];
const WORK = [
  'DesignRevised',
  'RunRequested',
  'WarningRaised',
  'RunCompleted',
  'RunInputRejected',
  'RunFailed',
  'RetryAsked',
];
const WITHHOLDABLE_OF_JURISDICTION = ['RoleGranted', 'RoleRevoked', 'OrganizationRenamed'];

/** A decision, and the submission just before it. */
export interface Moment {
  readonly decision: DecisionRecord;
  readonly event: WithheldEvent;
  readonly before: Submission;
  readonly events: readonly Recorded<SubmissionEvent>[];
}

/** By their envelopes, so that an altered payload cannot hide one. The first is decision 1. */
export function decisionEvents<Event extends WithheldEvent>(stream: readonly Event[]): Event[] {
  return stream.filter(({ type }) => DECISION_EVENTS.includes(type));
}

export function chainDifferences(stream: StreamCopy): Difference[] {
  const strays = stream.filter((event) => event.stream !== stream[0]?.stream);
  return [...verifyChain(stream), ...strays.map((event) => ({ ...event, problem: 'out-of-sequence' }))].map(
    ({ stream: name, version, problem }) => difference('history', problem, { stream: name, version }),
  );
}

export function momentOf(stream: StreamCopy, number: number): Moment {
  const event = decisionEvents(stream)[number - 1];
  if (!event) throw new Obstacle(difference('history', 'decision-missing', { number }));
  const earlier = stream.slice(0, event.version - 1);
  const unsent = unsentWork(earlier, event);
  const events = earlier
    .filter((each) => 'payloadJson' in each || !(PRIVATE_REMARKS.includes(each.type) || unsent.includes(each)))
    .map((each) => decode(SUBMISSIONS, each));
  const known = submissionFrom(events);
  const revisers = unsent.filter(({ type }) => type === 'DesignRevised').map(({ actor }) => actor.id);
  const before = known && { ...known, authors: [...known.authors, ...revisers] };
  const decision = evolveSubmission(before, decode(SUBMISSIONS, event)).decisions.at(-1);
  if (!before || !decision) throw new Obstacle(difference('history', 'decision-missing', { number }));
  return { decision, event, before, events };
}

/** What a firm did to a file that was sent back and then refused. Of that, the guards read only who revised it. */
function unsentWork(earlier: StreamCopy, decision: WithheldEvent): StreamCopy {
  const last = (type: string): number => earlier.findLastIndex((each) => each.type === type);
  if (decision.type !== 'SubmissionRefused' || last('RevisionsRequested') < last('SubmittedForReview')) return [];
  return earlier
    .slice(last('RevisionsRequested'))
    .filter((each) => !('payloadJson' in each) && WORK.includes(each.type));
}

/** The jurisdiction as the decision's guards saw it. */
export function jurisdictionAt(stream: StreamCopy, { decision, before }: Moment): Jurisdiction {
  const version = decision.jurisdictionVersion;
  let state: Organization | undefined;
  for (const event of stream.slice(0, version)) {
    const skipped = !('payloadJson' in event) && WITHHOLDABLE_OF_JURISDICTION.includes(event.type);
    if (state && skipped) state = { ...state, version: event.version };
    else state = evolveOrganization(state, decode(ORGANIZATIONS, event));
  }
  const name = ORGANIZATIONS.streamOf(before.jurisdictionId);
  if (state?.kind === 'jurisdiction' && state.version === version && stream[0]?.stream === name) return state;
  throw new Obstacle(difference('history', 'jurisdiction-missing', { stream: name, version }));
}

/** From the bytes that the chain covers. */
function decode<State, Event>(kind: StreamKind<State, Event>, event: StreamCopy[number]): Recorded<Event> {
  const { stream, version, type } = event;
  if (!('payloadJson' in event)) throw new Obstacle(difference('history', 'event-withheld', { stream, version, type }));
  return kind.decode({ ...event, payload: JSON.parse(event.payloadJson) });
}
