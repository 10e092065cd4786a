import { CorruptStream } from './decision';
import type { OrganizationEvent } from './organization/events';
import type { SubmissionEvent } from './submission/events';
import { ORGANIZATION_UPCASTERS } from './organization/upcasters';
import { SUBMISSION_UPCASTERS } from './submission/upcasters';

export type EventType = (SubmissionEvent | OrganizationEvent)['type'];

/** Turns the data of one schema version into that of the next. */
export type Upcaster = (data: unknown) => unknown;
export type Upcasters = Readonly<Record<string, readonly Upcaster[]>>;

/** To change an event's shape, append an upcaster to its list. That raises the version that new events get. */
const UPCASTERS: Readonly<Record<EventType, readonly Upcaster[]>> = {
  ...SUBMISSION_UPCASTERS,
  ...ORGANIZATION_UPCASTERS,
};

export function schemaVersionOf(type: EventType): number {
  return UPCASTERS[type].length + 1;
}

/** A stored event's data in today's shape. An event that this version cannot know is an error, never skipped. */
export function upcast(
  stored: { readonly type: string; readonly schemaVersion: number; readonly data: unknown },
  upcasters: Upcasters = UPCASTERS,
): unknown {
  const { type, schemaVersion, data } = stored;
  const steps = Object.hasOwn(upcasters, type) ? upcasters[type] : undefined;
  if (!steps || schemaVersion < 1 || schemaVersion > steps.length + 1) {
    throw new CorruptStream(`This version of Lintel cannot read ${type} version ${schemaVersion}. Upgrade it.`);
  }
  return steps.slice(schemaVersion - 1).reduce((older, step) => step(older), data);
}
