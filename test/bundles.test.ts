import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fingerprintOf, KeyFolder, Signer, SigningKey, verifyBundle } from '@lintel/audit';
import { sha256 } from '@lintel/event-store';
import { Logger } from '@nestjs/common';
import { parse, stringify } from 'yaml';
import { lintel, lintelJson } from '../apps/cli/src/testing/lintel';
import type { Files } from '../libs/audit/src/bundle/zip';
import { sampleEpw } from '../libs/formats/src/testing/sample-epw';
import { startWorld, type Who, type World } from './testing/access-world';
import { base64, example } from './testing/api';
import { changed, eventsIn, filesOf, forged, jsonLines, saved, signedAgain, textOf } from './testing/bundles';
import { withCalculator, zipOf } from './testing/bundles';
import { verifyIndependently } from './testing/independent-verifier';
import { ROOT, temporaryFolder } from './testing/processes';
import { until } from './testing/until';

const installedCalculator = readFileSync(join(ROOT, 'dist/calculator.js'));
const HOUSE = example('kamloops-two-storey').toString();
let world: World;
let submissionId: string;
let resultHash: string;
let key: SigningKey;
let whole: Files;
let designers: Files;

const get = (who: Who, path: string) =>
  fetch(`${world.url}/bundles/${path}`, { headers: { authorization: `Bearer ${who}` } });
async function download(who: Who, id = submissionId) {
  const response = await get(who, `${id}/1`);
  expect([response.status, response.headers.get('content-type')]).toEqual([200, 'application/zip']);
  return filesOf(Buffer.from(await response.arrayBuffer()));
}
async function faultsOf(files: Files, options = {}) {
  const checked = await verifyBundle(await zipOf(files), { installedCalculator, ...options });
  if (!checked.ok) throw new Error(JSON.stringify(checked.problems));
  expect(checked.value.verified).toBe(checked.value.faults.length === 0);
  return checked.value.faults.map(({ code }) => code);
}
const everything = (files: Files) => [...files.values()].join('\n');

beforeAll(async () => {
  world = await startWorld();
  const [designer, official] = [world.as('designer'), world.as('official')];
  await world.as('administrator').must('installWeather', { jurisdictionId: 'north', fileBase64: base64(sampleEpw()) });
  // So many windows that the first patch goes into a blob.
  const house = parse(HOUSE);
  const windows = Array.from({ length: 90 }, (_, i) => ({
    ...house.windows[0],
    id: `window-${i}`,
    widthM: 0.1,
    heightM: 0.5,
  }));
  submissionId = await designer.open(
    `# Owner: 555-0100\n${stringify({ ...house, windows }, { aliasDuplicateObjects: false })}`,
    'north',
  );
  await designer.must('reviseDesign', { submissionId, fileBase64: base64(HOUSE.replace(/^name:.*/m, 'name: Été')) });
  await designer.must('submitForReview', { submissionId, revision: 2, certified: true });
  await until(async () => (await designer.endedRun(submissionId)).revision === 2);
  await official.must('addInternalNote', { submissionId, text: 'A private doubt' });
  await official.must('draftComment', { submissionId, text: 'An unsent remark' });
  ({ resultHash } = (await official.review(submissionId)).decision);
  await designer.must('amendSubmission', { submissionId, reason: 'A later change' });
  [whole, designers] = [await download('auditor'), await download('designer')];
  key = (await world.app.get(KeyFolder).key(JSON.parse(textOf(whole, 'keys.json'))[0].key))!;
});

describe('a bundle', () => {
  it('holds nothing of another submission, a later event, an upload or an account', () => {
    expect([...whole.keys()]).toEqual(expect.arrayContaining(['calculator.js', 'weather.json', 'patch-1.json']));
    for (const text of [world.submissionId, 'A later change', '555-0100', '@example.ca']) {
      expect([text, everything(whole).includes(text)]).toEqual([text, false]);
    }
    const grants = eventsIn(whole, 'jurisdiction.jsonl').filter((e) => e.type === 'RoleGranted' && e.payloadJson);
    expect(grants.map(({ payloadJson }) => JSON.parse(payloadJson).personId)).toEqual(['official']);
  });

  it('withholds notes and drafts, with their salts, from the designer alone', async () => {
    const hidden = (files: Files) => eventsIn(files).filter((event) => !event.salt && !event.payloadJson);
    expect([hidden(whole), hidden(await download('official'))]).toEqual([[], []]);
    expect(hidden(designers).map(({ type }) => type)).toEqual(['InternalNoteAdded', 'CommentDrafted']);
    expect(everything(whole)).toMatch(/A private doubt[^]*An unsent remark/);
    expect(everything(designers)).not.toMatch(/A private doubt|An unsent remark/);
    expect([await faultsOf(whole), await faultsOf(designers)]).toEqual([[], []]);
  });

  it('passes a verifier written from the manual', () => {
    const fingerprint = fingerprintOf(key.publicKey);
    expect([whole, designers].map((files) => verifyIndependently(files, fingerprint))).toEqual([
      resultHash,
      resultHash,
    ]);
    const altered = signedAgain(changed(whole, { 'design.json': '{}' }), key);
    expect(() => verifyIndependently(altered, fingerprint)).toThrow('Fails: design');
  });

  it('is not found for a decision that was never made', async () => {
    for (const number of ['0', '2', '1.0', 'x'])
      expect((await get('auditor', `${submissionId}/${number}`)).status).toBe(404);
  });
});

describe('the check fails', () => {
  it('when any file is changed, grown or removed, or one is added', async () => {
    const files = signedAgain(changed(designers, { 'report.pdf': '%PDF-1.7' }), key);
    expect(await faultsOf(files)).toEqual([]);
    for (const [path, bytes] of files) {
      const flipped = Buffer.from(bytes);
      flipped[bytes.length >> 1] ^= 1;
      for (const content of [flipped, Buffer.concat([bytes, Buffer.from('\n')]), null]) {
        expect([path, await faultsOf(changed(files, { [path]: content }))]).not.toEqual([path, []]);
      }
    }
    expect(await faultsOf(changed(whole, { 'report.pdf': '' }))).toEqual(['bundle-file-added']);
    const cosigned = textOf(whole, 'manifest.sig') + new SigningKey('other').signatureLine('x\n');
    expect(await faultsOf(changed(whole, { 'manifest.sig': cosigned }))).toEqual(['bundle-signature-invalid']);
  });

  it('when even the key’s holder withholds an event that the decision rests on', async () => {
    for (const path of ['submission.jsonl', 'jurisdiction.jsonl']) {
      const events = eventsIn(designers, path);
      // One of each type: a withheld grant is found only after the calculation.
      for (const { salt, payloadJson, ...withheld } of new Map(
        events.filter((e) => e.salt).map((e) => [e.type, e]),
      ).values()) {
        const files = signedAgain(
          changed(designers, { [path]: jsonLines(events.with(withheld.version - 1, withheld)) }),
          key,
        );
        const expected =
          withheld.type === 'RoleGranted' ? 'replay-guard-forbidden' : expect.stringMatching(/event-withheld/);
        expect([withheld.type, await faultsOf(files)]).toEqual([withheld.type, [expected]]);
      }
    }
  });

  it('when the key’s holder swaps a file, or rewrites the events under the old checkpoint', async () => {
    const swapping = (changes: Record<string, string>) => faultsOf(signedAgain(changed(whole, changes), key));
    for (const path of ['design.json', 'weather.json', 'calculator.js', 'result.json']) {
      expect(await swapping({ [path]: '{}' })).toEqual(['bundle-file-not-named']);
    }
    const rewritten = forged(whole, (payload) => payload.replace('A test house', 'Another house'));
    expect(await swapping({ 'submission.jsonl': textOf(rewritten, 'submission.jsonl') })).toEqual([
      'bundle-not-in-ledger',
    ]);
    expect(await swapping({ 'checkpoint.txt': textOf(rewritten, 'checkpoint.txt') })).toEqual([
      'bundle-checkpoint-invalid',
    ]);
    expect(await faultsOf(rewritten, { key: key.publicKey })).toEqual(['bundle-other-signer']);
  });

  it('when the payloads are nonsense, or a patch would copy without bound', async () => {
    expect(await faultsOf(forged(whole, () => 'null'))).toEqual(['bundle-unreadable']);
    const copying = forged(whole, (payload) => payload.replace('"op":"replace"', '"op":"copy","from":""'));
    expect(await faultsOf(copying)).toEqual(['bundle-file-malformed']);
  });

  it('when its calculator loops, eats memory, reaches for files or gives another result', async () => {
    const mark = join(temporaryFolder(), 'mark');
    const running = (source: string, limits = {}) => faultsOf(withCalculator(whole, source), { sandbox: { limits } });
    expect(await running('for (;;);', { timeoutMs: 500 })).toEqual(['replay-timed-out']);
    expect(await running('for (const all = []; ; ) all.push(new ArrayBuffer(1e7));')).toEqual(['replay-out-of-memory']);
    expect(await running(`require('fs').writeFileSync(${JSON.stringify(mark)}, '')`)).toEqual([
      'replay-calculator-error',
    ]);
    expect(existsSync(mark)).toBe(false);
    expect(await running('var LintelCalculator = { assess: () => null }')).toEqual(['replay-calculator-error']);
    const value = JSON.stringify({ ...JSON.parse(textOf(whole, 'result.json')), outcome: 'undetermined' });
    const lying = `var LintelCalculator = { assess: () => ({ ok: true, value: ${value} }) }`;
    expect(await running(lying)).toEqual(['replay-field-differs']);
  });
});

describe('lintel verify', () => {
  it('shows the fingerprint, and confirms the signer only by --key', async () => {
    const file = saved(await zipOf(designers));
    const fingerprint = sha256(key.publicKey);
    const plain = lintel('verify', file);
    expect(plain).toMatchObject({ status: 0, stdout: expect.stringContaining(`Fingerprint: ${fingerprint}`) });
    expect(plain.stdout).toContain('The signer is UNCONFIRMED');
    expect(
      lintelJson('verify', file, '--key', saved(Buffer.from(`\ufeff${key.publicKey}\r\n`, 'utf16le'))),
    ).toMatchObject({
      status: 0,
      json: {
        verified: true,
        signer: { fingerprint, confirmed: true },
        calculator: { ran: 'installed' },
        summary: { submissionId, withheldEvents: 2, decision: { kind: 'approval', resultHash } },
      },
    });
    const other = lintel('verify', file, '--key', sha256('another key'), '--lang', 'fr');
    expect(other).toMatchObject({ status: 1, stdout: expect.stringContaining('N’EST PAS vérifié') });
  });

  it('calculates the same bits in the sandbox when the calculator differs by a byte, and keeps text as text', async () => {
    const files = forged(withCalculator(whole, `${installedCalculator}\n`), (payload) =>
      payload.replace('A test house', '\\u001b[2J\\n\\u009b\\u202e'),
    );
    const { status, stdout, stderr } = lintel('verify', saved(await zipOf(files)), '--json');
    expect({ status, stderr }).toEqual({ status: 0, stderr: expect.stringContaining('Calculating in the sandbox') });
    expect(stdout).toMatch(/^[ -~\n]*$/);
    expect(JSON.parse(stdout)).toMatchObject({
      calculator: { ran: 'sandbox' },
      summary: { title: '\x1b[2J\n\x9b\u202e' },
    });
    const added = lintel('verify', saved(await zipOf(changed(whole, { '\x1b[2J\nThe bundle verifies.': '' }))));
    expect(added).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('- \ufffd[2J\ufffdThe bundle verifies.'),
    });
  }, 180_000);

  it('calls bad input what it is, and never repeats a private key', async () => {
    const problem = (...args: string[]) => {
      const { status, json, stderr } = lintelJson('verify', ...args);
      expect(stderr).not.toContain(key.toSecret());
      return [status, json.problems[0].code];
    };
    expect(problem(saved(HOUSE))).toEqual([2, 'bundle-not-zip']);
    expect(problem(join(temporaryFolder(), 'absent.zip'))).toEqual([2, 'file-not-found']);
    expect(problem(saved(await zipOf(whole)), '--key', key.toSecret())).toEqual([2, 'bundle-key-invalid']);
  });
});

it('never shows the jurisdiction a revision that the firm has not submitted', async () => {
  const [designer, official] = [world.as('designer'), world.as('official')];
  const file = { submissionId: world.submissionId, revision: 1 };
  await official.must('requestRevisions', { ...file, requests: [{ text: 'Show the vents.' }] });
  const draft = base64(HOUSE.replace(/^name:.*/m, 'name: Not yet sent'));
  await designer.must('reviseDesign', { submissionId: file.submissionId, fileBase64: draft });
  await official.must('refuseSubmission', { ...file, reasons: 'Never returned.' });
  expect(await faultsOf(await download('designer', file.submissionId))).toEqual([]);
  const theirs = await download('official', file.submissionId);
  expect(await faultsOf(theirs)).toEqual([]);
  expect([...theirs.values()].filter((bytes) => String(bytes).includes('Not yet sent'))).toEqual([]);
});

it('is confirmed by the first key after a rotation', async () => {
  const rotation = await new Signer(world.pool, world.app.get(KeyFolder)).rotate();
  const later = await download('official');
  for (const trusted of [key.publicKey, fingerprintOf(rotation.key)])
    expect(await faultsOf(later, { key: trusted })).toEqual([]);
  expect(await faultsOf(signedAgain(later, key))).toEqual(['bundle-signature-invalid']);
});

it('is not issued from an altered stream', async () => {
  const logged = jest.spyOn(Logger.prototype, 'error').mockImplementationOnce(() => {});
  await world.pool.query(`BEGIN; SET LOCAL session_replication_role = replica;
    UPDATE events SET actor_id = 'someone' WHERE stream = 'submission-${submissionId}' AND version = 1; COMMIT`);
  expect((await get('auditor', `${submissionId}/1`)).status).toBe(503);
  expect(logged).toHaveBeenCalledWith(expect.stringContaining('Event 1 of submission-'));
});
