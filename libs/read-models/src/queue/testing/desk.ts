import { randomUUID } from 'node:crypto';
import { createTestDatabase } from '@lintel/database/testing';
import { hashOf } from '@lintel/design';
import { schemaVersionOf } from '@lintel/review';
import { ENTITIES, READ_MODELS, Records, startProjections } from '../..';

type Event = readonly [type: string, payload: object];

export const SUBMIT: Event = ['SubmittedForReview', { revision: 1, designHash: 'd', required: { code: 'bcbc-9.36' } }];
export const SEND_BACK: Event = ['RevisionsRequested', { revision: 1 }];
export const assign = (officialId: string | null): Event => ['ReviewAssigned', { officialId }];
export const revise = (revision: number, location: string): Event => [
  'DesignRevised',
  {
    revision,
    designHash: hashOf({ site: { location } }),
    change: { patch: [{ op: 'add', path: '/site', value: { location } }] },
  },
];
export const run = (revision: number, outcome: string): Event[] => [
  ['RunRequested', { run: revision, revision }],
  ['RunCompleted', { run: revision, result: { outcome, blockingFindings: [] } }],
];

/** A person with grants such as `official@north`. */
export const reader = (...grants: string[]): any => ({
  id: 'reader',
  grants: grants.map((grant) => ({ role: grant.split('@')[0], organizationId: grant.split('@')[1] })),
});

/** Read models, fed with events that pass no guard and can bear any day of March 2026. */
export async function openDesk() {
  const records = new Records(await createTestDatabase({ entities: ENTITIES }));
  await startProjections(records);

  async function append(stream: string, day: number, ...events: Event[]) {
    const at = new Date(Date.UTC(2026, 2, day)).toISOString();
    await records.store.append({
      stream,
      after: (await records.store.readStream(stream)).at(-1),
      command: { id: randomUUID(), actor: { id: 'someone', role: 'system' }, content: {}, at },
      events: events.map(([type, payload]) => ({ type, schemaVersion: schemaVersionOf(type as any), payload })),
    });
  }
  const settled = async () => records.subscriptions.waitFor(READ_MODELS, (await records.store.lastPosition())!, 30_000);
  const record = (id: string, day: number, ...events: Event[]) => append(`submission-${id}`, day, ...events);
  const open = (id: string, title: string, firmId: string, jurisdictionId: string, ...events: Event[]) =>
    record(id, 1, ['SubmissionOpened', { title, firmId, jurisdictionId }], ...events);

  return { records, pool: records.database.pool, append, record, open, settled };
}
