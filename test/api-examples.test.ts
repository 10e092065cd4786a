import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { base64, example } from './testing/api';
import { emptyDatabase, ROOT, serve } from './testing/processes';

it('runs the examples of docs/api.md in order, each as the role that it names', async () => {
  const { api } = await serve(['--demo'], { DATABASE_URL: await emptyDatabase() });
  const examples = readFileSync(join(ROOT, 'docs/api.md'), 'utf8').matchAll(/```graphql\n(# As the (\w+).*?|.*?)```/gs);
  const designer = api.as('demo-designer');
  const known: Record<string, unknown> = { file: base64(example('prince-george-bungalow')), report: base64('%PDF') };
  const statuses: string[] = [];

  for (const [, query, role] of examples) {
    let fingerprints = [''];
    if (/\$(run|fingerprint|thread|attachment)\b/.test(query)) {
      const run = await designer.endedRun(known.id as string);
      const { threads, attachments } = await designer.submission(
        known.id as string,
        'threads { id } attachments { id }',
      );
      Object.assign(known, { run: run.number, thread: threads[0]?.id, attachment: attachments[0]?.id });
      const open = run.warnings.filter(({ acceptance }: any) => !acceptance).map(({ fingerprint }: any) => fingerprint);
      if (query.includes('$fingerprint')) fingerprints = open;
    }
    for (const fingerprint of fingerprints) {
      const data = await api.as(`demo-${role}`).query(query, { ...known, fingerprint });
      for (const answer of Object.values<any>(data)) {
        // Only a refusal has a message, and an example that does not ask for it gets an empty object.
        expect([query, answer]).not.toEqual([query, {}]);
        expect(answer).not.toHaveProperty('message');
        if (answer.status && answer.status !== statuses.at(-1)) statuses.push(answer.status);
      }
      known.id ??= data.openSubmission.id;
    }
    if (query.includes('findings') || query.includes('submitForReview')) await designer.endedRun(known.id as string);
  }
  expect(statuses.join(' ')).toBe(
    'DRAFT SUBMITTED REVISIONS_REQUESTED RESUBMITTED IN_REVIEW APPROVED SUBMITTED QUEUED',
  );
});
