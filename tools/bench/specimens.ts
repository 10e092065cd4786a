import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { RecordedEvent } from '@lintel/event-store';
import { READ_MODELS, SUBMISSIONS, type Records } from '@lintel/read-models';
import type { Submission } from '@lintel/review';
import { ROOT } from '../markdown';
import { CITY } from './population';
import { User } from './user';

/** How many of twenty submissions end each way. */
const ENDINGS = { draft: 1, submitted: 1, 'in-review': 1, refused: 1, 'revised-and-approved': 4, approved: 12 };

/** A submission that the running app made, to be copied. */
export interface Specimen {
  readonly id: string;
  readonly state: Submission;
  readonly stored: readonly RecordedEvent[];
}

/** Twenty, in which each ending appears as often as it is common. */
export async function playSpecimens(url: string, records: Records): Promise<Specimen[]> {
  // Their roles come from the read models.
  await records.subscriptions.waitFor(READ_MODELS, (await records.store.lastPosition())!, 60_000);
  const [designer, official] = [new User(url, 'designer'), new User(url, 'official-0')];
  const specimens: Specimen[] = [];
  for (const [ending, share] of Object.entries(ENDINGS)) {
    const id = await play(ending, designer, official);
    const { state, stored } = await records.load(SUBMISSIONS, id);
    specimens.push(...Array.from({ length: share }, () => ({ id, state: state!, stored })));
  }
  await designer.leave();
  return specimens;
}

async function play(ending: string, designer: User, official: User): Promise<string> {
  const { id: submissionId, revise } = await designer.open(CITY);
  let run = await revise({
    fileBase64: readFileSync(join(ROOT, 'examples/houses/kamloops-two-storey.yaml'), 'base64'),
  });
  if (ending === 'draft') return submissionId;
  if (ending === 'revised-and-approved') {
    run = await revise({ patch: [{ op: 'replace', path: '/ceilings/0/rsi', value: 10.5 }], note: 'More insulation' });
  }
  const { revision, number, warnings } = run;
  await designer.send('submitForReview', { submissionId, revision, certified: true });
  if (ending === 'submitted') return submissionId;
  await official.send('startReview', { submissionId });
  if (ending === 'in-review') return submissionId;
  if (ending === 'refused') {
    await official.send('refuseSubmission', { submissionId, revision, reasons: 'The drawings show another house.' });
    return submissionId;
  }
  for (const { fingerprint } of warnings) {
    await official.send('acceptWarning', { submissionId, fingerprint, reason: 'Checked against the drawings.' });
  }
  await official.send('approveSubmission', { submissionId, revision, run: number });
  return submissionId;
}
