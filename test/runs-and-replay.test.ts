import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sha256 } from '@lintel/event-store';
import { Logger } from '@nestjs/common';
import { example, type Api } from './testing/api';
import { startInProcess, type InProcess } from './testing/in-process';
import { ROOT } from './testing/processes';
import { until } from './testing/until';

const HOUSE = example('victoria-heat-pump').toString();
const CALCULATOR = readFileSync(join(ROOT, 'dist/calculator.js'), 'utf8');
/** The built calculator, with `real` as its own `assess`. */
const altered = (assess: string) =>
  `${CALCULATOR}\n;{ const real = LintelCalculator.assess; LintelCalculator = { assess: ${assess} }; }`;

let lintel: InProcess;
let designer: Api;
const sql = (text: string, values?: unknown[]) => lintel.records.database.pool.query(text, values);
const runEvents = async (id: string) =>
  (await designer.history(id)).map(({ type }) => type).filter((type) => type.startsWith('Run'));

beforeAll(async () => {
  lintel = await startInProcess();
  ({ designer } = lintel);
});

async function approved() {
  const submissionId = await designer.open(HOUSE, 'north');
  await designer.must('submitForReview', { submissionId, revision: 1, certified: true });
  const { status, run } = await lintel.official.review(submissionId);
  expect(status).toBe('APPROVED');
  return { submissionId, run, replay: () => lintel.auditor.replay(submissionId) };
}

describe('a run', () => {
  it('ends as bad input when the calculator rejects the design', async () => {
    await lintel.useEngine(CALCULATOR);
    const submissionId = await designer.open(HOUSE.replace('Victoria, BC', 'Victorria, BC'), 'north');
    expect(await designer.endedRun(submissionId)).toMatchObject({
      status: 'BAD_INPUT',
      outcome: null,
      problems: [{ message: expect.stringContaining('Victoria, BC') }],
    });
    expect((await designer.send('retryRun', { submissionId })).code).toBe('run-did-not-fail');
  });

  it('ends as our failure when the calculator throws, and a retry is a new run', async () => {
    const logged = jest.spyOn(Logger.prototype, 'error').mockImplementationOnce(() => {});
    await lintel.useEngine(altered('() => { throw new Error("a fault made by the test"); }'));
    const submissionId = await designer.open(HOUSE, 'north');
    const run = await designer.endedRun(submissionId);
    expect(run).toMatchObject({ status: 'FAILED', outcome: null, failure: { code: 'run-calculator-error' } });
    expect(logged).toHaveBeenCalledWith(expect.stringContaining(submissionId), expect.stringContaining('a fault made'));

    await lintel.useEngine(CALCULATOR);
    await designer.must('retryRun', { submissionId });
    expect((await designer.endedRun(submissionId, 1)).outcome).toBe('COMPLIES');
    expect(await runEvents(submissionId)).toEqual(['RunRequested', 'RunFailed', 'RunRequested', 'RunCompleted']);
  });

  it('is neither requested nor ended again when every event is delivered again', async () => {
    await lintel.useEngine(CALCULATOR);
    const submissionId = await designer.open(HOUSE, 'north');
    await designer.endedRun(submissionId);
    const { store, subscriptions } = lintel.records;
    const last = (await store.lastPosition())!;
    await subscriptions.reset('engine', async () => {});
    await subscriptions.waitFor('engine', last);
    await until(async () => (await sql("SELECT FROM pgboss.job WHERE state <> 'completed'")).rowCount === 0);
    expect(await store.lastPosition()).toBe(last);
  });

  it('keeps its job for as long as it takes', async () => {
    const slow =
      '(...inputs) => { Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 9000); return real(...inputs); }';
    await lintel.useEngine(altered(slow));
    const submissionId = await designer.open(HOUSE, 'north');
    await designer.endedRun(submissionId);
    await lintel.useEngine();
    const jobs = "SELECT state, retry_count FROM pgboss.job WHERE name = 'execute-run' AND data->>'submissionId' = $1";
    expect((await sql(jobs, [submissionId])).rows).toEqual([{ state: 'completed', retry_count: 0 }]);
  });

  it('ends as our failure when it has been cut off too often', async () => {
    await lintel.useEngine(CALCULATOR);
    await sql(`
      CREATE FUNCTION worn() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN NEW.retry_count := 4; RETURN NEW; END $$;
      CREATE TRIGGER worn BEFORE INSERT ON pgboss.job FOR EACH ROW EXECUTE FUNCTION worn()`);
    const run = await designer.endedRun(await designer.open(HOUSE, 'north'));
    await sql('DROP FUNCTION worn CASCADE');
    expect(run).toMatchObject({ status: 'FAILED', failure: { code: 'run-interrupted' } });
  });
});

describe('a replay', () => {
  /** As the database's owner, who can switch its refusals off. */
  const tamper = (statement: string) =>
    sql(`BEGIN; SET LOCAL session_replication_role = replica; ${statement}; COMMIT`);

  it('waits for an engine, keeps its answer, and is asked for once while it waits', async () => {
    await lintel.useEngine(CALCULATOR);
    const { submissionId, replay } = await approved();
    await lintel.useEngine();
    const queued = await lintel.auditor.must('replayDecision', { submissionId });
    expect(queued.status).toBe('QUEUED');
    expect(await lintel.auditor.must('replayDecision', { submissionId, decision: 1 })).toEqual(queued);
    expect((await lintel.auditor.send('replayDecision', { submissionId, decision: 2 })).code).toBe('not-decided');
    await lintel.useEngine(CALCULATOR);
    await replay();
    const { replays } = await lintel.auditor.query(`{ replays(submissionId: "${submissionId}") { id status } }`);
    expect(replays.at(-1)).toEqual({ id: queued.id, status: 'IDENTICAL' });
  });

  it('runs a calculator that this installation did not archive in the sandbox', async () => {
    // It tells where it runs, since only a thread has `process`.
    const telling = `var LintelCalculator = { assess: () => ({ ok: true, value: {
      outcome: 'complies', resultHash: typeof process, findings: [], warnings: [],
      weather: { kind: 'measured', station: 'Testville', source: 'synthetic' } } }) };`;
    await lintel.useEngine(telling);
    const { replay } = await approved();
    expect(await replay()).toMatchObject({ status: 'IDENTICAL', replayedResultHash: 'object' });
    await sql('DELETE FROM own_calculators WHERE hash = $1', [sha256(telling)]);
    expect(await replay()).toMatchObject({ status: 'DIFFERENT', replayedResultHash: 'undefined' });
  });

  it('really calculates, and so finds a calculator that does not repeat itself', async () => {
    const fickle =
      '(...inputs) => ({ ok: true, value: { ...real(...inputs).value, resultHash: String(Math.random()) } })';
    await lintel.useEngine(altered(fickle));
    expect(await (await approved()).replay()).toMatchObject({
      status: 'DIFFERENT',
      differences: [{ subject: 'RESULT', figures: { field: 'assessment.resultHash' } }],
    });
  });

  it('finds a damaged blob and an altered event', async () => {
    await lintel.useEngine(`${CALCULATOR}\n// A copy of this test's own.`);
    const { submissionId, run, replay } = await approved();
    await tamper(`UPDATE blobs SET bytes = 'damaged' WHERE hash = '${run.pins.calculator}'`);
    expect(await replay()).toMatchObject({ status: 'DIFFERENT', differences: [{ code: 'replay-blob-altered' }] });

    await tamper(`UPDATE events SET payload = replace(payload::text, 'A test house', 'Another')::json
      WHERE stream = 'submission-${submissionId}'`);
    expect((await replay()).differences).toMatchObject([
      { subject: 'HISTORY', code: 'replay-payload-altered', figures: { version: 1 } },
    ]);
  });
});
