import type { RecordedEvent } from '@lintel/event-store';
import {
  organizationFrom,
  submissionFrom,
  upcast,
  type Organization,
  type OrganizationEvent,
  type Recorded,
  type Submission,
  type SubmissionEvent,
} from '@lintel/review';

/** A family of streams: how they are named, and how their events fold into a state. */
export class StreamKind<State, Event> {
  constructor(
    private readonly prefix: string,
    readonly fold: (events: readonly Recorded<Event>[]) => State | undefined,
  ) {}

  streamOf(id: string): string {
    return this.prefix + id;
  }

  /** Undefined for an event of another kind of stream. */
  idOf({ stream }: RecordedEvent): string | undefined {
    return stream.startsWith(this.prefix) ? stream.slice(this.prefix.length) : undefined;
  }

  decode({
    type,
    schemaVersion,
    payload,
    actor,
    at,
  }: Pick<RecordedEvent, 'type' | 'schemaVersion' | 'payload' | 'actor' | 'at'>): Recorded<Event> {
    return { type, data: upcast({ type, schemaVersion, data: payload }), actor, at } as unknown as Recorded<Event>;
  }
}

export const SUBMISSIONS = new StreamKind<Submission, SubmissionEvent>('submission-', submissionFrom);
export const ORGANIZATIONS = new StreamKind<Organization, OrganizationEvent>('organization-', organizationFrom);
