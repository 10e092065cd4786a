// The folders beside this file are what users hold. If one fails here, mend the product: never change the folder.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sha256 } from '@lintel/event-store';
import { emptyDatabase, serve, temporaryFolder } from '../testing/processes';
import { lintelJsonOn, rowsIn } from '../testing/store';
import { FACTS } from './history';

const RELEASES = readdirSync(__dirname, { withFileTypes: true }).flatMap((each) =>
  each.isDirectory() ? [each.name] : [],
);

describe.each(RELEASES)('release %s', (name) => {
  const path = (file: string) => join(__dirname, name, file);
  const { key, submissions, files } = JSON.parse(readFileSync(path('release.json'), 'utf8'));

  it('has its files as they were made', () => {
    const present = readdirSync(path('.')).filter((file) => file !== 'release.json');
    expect(Object.fromEntries(present.map((file) => [file, sha256(readFileSync(path(file)))]))).toEqual(files);
  });

  it.each(Object.keys(files).filter((file) => file.endsWith('.zip')))('verifies %s', async (file) => {
    expect(await lintelJsonOn('', 'verify', path(file), '--key', key)).toMatchObject({
      status: 0,
      verified: true,
      signer: { confirmed: true },
    });
  });

  it('imports, rebuilds, verifies, and replays every decision in the sandbox', async () => {
    const database = await emptyDatabase();
    expect(await lintelJsonOn(database, 'store', 'import', path('export.jsonl.gz'))).toMatchObject({ status: 0 });
    const verified = await lintelJsonOn(
      database,
      'audit',
      'verify',
      '--key',
      key,
      '--checkpoint',
      path('receipt.json'),
    );
    expect(verified).toMatchObject({ status: 0, signedLeaves: verified.events, signer: { confirmed: true } });

    const decided = await rowsIn(database, 'SELECT FROM decisions');
    const env = { DATABASE_URL: database, LINTEL_LEDGER_KEYS: temporaryFolder() };
    const { api, stop } = await serve(['--demo'], env);
    // While the release's calculator is still today's, the engine would take it for its own.
    await rowsIn(database, 'DELETE FROM own_calculators');
    const replays = [];
    for (const submission of submissions) {
      expect(await api.as('demo-designer').submission(submission.id, FACTS)).toEqual(submission);
      for (const { number, resultHash } of submission.decisions) {
        replays.push(await api.as('demo-auditor').replay(submission.id, number));
        expect(replays.at(-1)).toMatchObject({ status: 'IDENTICAL', replayedResultHash: resultHash });
      }
    }
    await stop();
    expect(replays).toHaveLength(decided.length);
    expect(decided.length).toBeGreaterThan(0);
  });
});
