import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { ProgressChannel, verifyBundle } from '@lintel/audit';
import { startingBuilding } from '@lintel/design';
import { Records } from '@lintel/read-models';
import { TABLES } from '../libs/codes/src/mnecb-1997/testing/designs';
import { declared } from '../libs/design/src/testing/declared-building';
import { sampleGbxml } from '../libs/formats/src/testing/sample-gbxml';
import { startWorld, type World } from './testing/access-world';
import { base64, example, type Api } from './testing/api';
import { adoptMnecbTables, approveUnder } from './testing/other-editions';
import { ROOT } from './testing/processes';
import { openSocket } from './testing/socket';
import { until } from './testing/until';

const FOLLOW = `subscription ($id: ID!) {
  update: submissionUpdated(id: $id, withProgress: true) { event progress { run stage share } } }`;

let world: World;
let designer: Api, official: Api, administrator: Api;

beforeAll(async () => {
  world = await startWorld();
  [designer, official, administrator] = [world.as('designer'), world.as('official'), world.as('administrator')];
});

async function follow(token: string, id: string) {
  const { updates } = (await openSocket(world.url, token)).subscribe(FOLLOW, { id });
  await until(() => updates().length > 0);
  return () => updates().flatMap(({ progress }) => progress ?? []);
}

async function verifiedBundle(submissionId: string, decision: number, token: string) {
  const headers = { authorization: `Bearer ${token}` };
  const response = await fetch(`${world.url}/bundles/${submissionId}/${decision}`, { headers });
  const installedCalculator = readFileSync(join(ROOT, 'dist/calculator.js'));
  return verifyBundle(Buffer.from(await response.arrayBuffer()), { installedCalculator });
}

/** What a designer adds to an import: here, the systems and products of a starting model. */
function completed(imported: any) {
  const facts = { type: 'office', location: 'Ottawa, ON', lengthM: 10, widthM: 10, storeys: 1, lightingWPerM2: 5 };
  const { blocks, assemblies, openingTypes, ...equipment } = (startingBuilding(facts) as any).value;
  const [block] = imported.blocks;
  const { outdoorAir, lighting } = blocks[0].spaces[0];
  const served = { ...block, hvac: blocks[0].hvac, spaces: [{ ...block.spaces[0], outdoorAir, lighting }] };
  return declared({ ...equipment, ...imported, building: equipment.building, blocks: [served] });
}

it('refuses settings for buildings that name no edition or path for them', async () => {
  const refusal = async (buildings: object) =>
    (await administrator.send('changeSettings', { jurisdictionId: 'north', buildings })).problems[0].code;
  expect(await refusal({ code: 'bcbc-9.36' })).toBe('building-code-needed');
  expect(await refusal({ path: 'prescriptive' })).toBe('building-code-needed');
  expect(await refusal({ code: 'necb-2011', path: 'scenic' })).toBe('path-unknown');
});

it('takes a building from gbXML to approval, sign-off, bundle and replay', async () => {
  // Long enough to be read on a thread.
  const padded = sampleGbxml().replace('</gbXML>', `${'<!-- Revit -->\n'.repeat(100_000)}</gbXML>`);
  const submissionId = await designer.open(gzipSync(padded), 'north');
  const submit = (revision: number) => designer.send('submitForReview', { submissionId, revision, certified: true });
  expect((await designer.endedRun(submissionId)).problems).toMatchObject([{ code: 'code-not-for-building' }]);
  expect(await submit(1)).toMatchObject({ code: 'building-not-taken' });

  await administrator.must('changeSettings', { jurisdictionId: 'north', buildings: { code: 'necb-2011' } });
  expect(await designer.endedRun(submissionId, 1)).toMatchObject({ outcome: 'UNDETERMINED' });
  const { design, ...rest } = await designer.submission(submissionId, 'kind design upload { format }');
  expect(rest).toEqual({ kind: 'BUILDING', upload: { format: 'gbxml' } });

  const progress = await follow('designer', submissionId);
  const tariffs = [{ fuel: 'electricity', billedIn: 'kWh', energyRates: [{ price: 0.1 }] }];
  await designer.must('reviseDesign', { submissionId, design: { ...completed(design), tariffs } });
  const run = await designer.endedRun(submissionId, 2);
  expect(run).toMatchObject({ outcome: 'COMPLIES' });
  expect(progress()).toContainEqual(expect.objectContaining({ run: 3, stage: 'sizing' }));
  const { models, worksheets, cost } = (await designer.submission(submissionId, 'run { models worksheets cost }')).run;
  expect(cost.proposed.bills[0].total).toBeCloseTo(models.proposed.fuelGJ.electricity / 0.036, 0);
  expect([models.proposed.floorAreaM2, models.reference.floorAreaM2, models.proposed.inputs]).toEqual([
    100,
    100,
    undefined,
  ]);
  expect(worksheets.length).toBeGreaterThan(0);

  expect(await submit(2)).toMatchObject({ status: 'SUBMITTED' });
  const house = { submissionId, fileBase64: base64(example('kamloops-two-storey')) };
  expect(await designer.send('reviseDesign', house)).toMatchObject({ code: 'design-kind-fixed' });
  await official.must('postComment', { submissionId, text: 'Noted.', element: design.blocks[0].id });
  expect(await official.review(submissionId)).toMatchObject({ status: 'APPROVED' });

  const asBuilt = { submissionId, certified: true };
  const tested = await designer.send('recordAsBuilt', { ...asBuilt, ach50: 1 });
  expect(tested.problems).toMatchObject([{ code: 'as-built-test-unwanted' }]);
  await designer.must('recordAsBuilt', asBuilt);
  expect(await official.review(submissionId)).toMatchObject({ status: 'SIGNED_OFF' });

  const verified = await verifiedBundle(submissionId, 2, 'auditor');
  expect(verified).toMatchObject({ ok: true, value: { verified: true, faults: [] } });
  const replay = await world.as('auditor').replay(submissionId, 1);
  expect(replay).toMatchObject({ status: 'IDENTICAL', replayedResultHash: run.resultHash });
  expect(await official.submission(world.submissionId, 'kind run { code }')).toEqual({
    kind: 'HOUSE',
    run: { code: 'bcbc-9.36' },
  });
}, 120_000);

it('holds approval under the programme until each document is attached or waived', async () => {
  const jurisdictionId = 'north';
  const tables = { ...TABLES, source: 'Made up for this test', fictitious: false };
  await administrator.must('adoptTables', { jurisdictionId, fileBase64: base64(JSON.stringify(tables)) });
  await administrator.must('changeSettings', { jurisdictionId, buildings: { code: 'nrcan-validation-2008' } });
  const facts = { type: 'office', location: 'Winnipeg, MB', lengthM: 10, widthM: 10, storeys: 1, lightingWPerM2: 5 };
  const design = (startingBuilding({ ...facts, system: 'baseboards', glazingRatio: 0.1 }) as any).value;
  Object.assign(design.building, { permitDate: '2026-01-05', footprintM2: 100, mandatoryProvisionsMet: true });
  const submissionId = await designer.open(JSON.stringify(design), jurisdictionId);
  expect(await designer.endedRun(submissionId)).toMatchObject({ outcome: 'COMPLIES' });
  await designer.must('submitForReview', { submissionId, revision: 1, certified: true });
  expect(await official.review(submissionId)).toMatchObject({ code: 'documents-open' });

  const file = { submissionId, kind: 'OTHER', name: 'letter.pdf', fileBase64: base64('Granted') };
  const undated = await designer.send('addAttachment', { ...file, document: 'engine-permission' });
  expect(undated.problems).toMatchObject([{ code: 'document-date-needed' }]);
  await designer.must('addAttachment', { ...file, document: 'engine-permission', datedOn: '2025-12-01' });
  const [{ id: attachmentId }, ...strays] = (await designer.submission(submissionId, 'attachments { id }')).attachments;
  expect(strays).toEqual([]);
  await designer.must('supplyDocument', { submissionId, document: 'drawings', attachmentId });

  const { requiredDocuments } = await official.submission(
    submissionId,
    'requiredDocuments { document status fingerprint }',
  );
  expect(requiredDocuments.slice(0, 3)).toMatchObject([
    { document: 'engine-permission', status: 'SUPPLIED' },
    { document: 'drawings', status: 'SUPPLIED' },
    { document: 'narrative', status: 'MISSING' },
  ]);
  for (const { fingerprint } of requiredDocuments.slice(2)) {
    await official.must('waiveDocument', { submissionId, fingerprint, reason: 'Seen on paper.' });
  }
  expect(await official.review(submissionId)).toMatchObject({ status: 'APPROVED' });
  const erasure = await administrator.send('eraseUpload', { submissionId, attachmentId, reason: 'Asked for.' });
  expect(erasure).toMatchObject({ code: 'attachment-relied-on' });
  expect(await verifiedBundle(submissionId, 1, 'designer')).toMatchObject({ value: { verified: true, faults: [] } });
  expect(await world.as('auditor').replay(submissionId, 1)).toMatchObject({ status: 'IDENTICAL' });
}, 120_000);

it('tells an official nothing of a draft’s progress', async () => {
  const { submissionId } = world;
  const { updates } = (await openSocket(world.url, 'official')).subscribe(FOLLOW, { id: submissionId });
  await until(() => updates().length > 0);
  const { number } = await official.endedRun(submissionId);
  await new ProgressChannel(world.app.get(Records)).post(submissionId, number + 1, { stage: 'sizing', share: 0 });
  await official.must('addInternalNote', { submissionId, text: 'After the progress.' });
  await until(() => updates().some(({ event }) => event === 'InternalNoteAdded'));
  expect(updates().filter(({ progress }) => progress)).toEqual([]);
});

describe('under the other editions', () => {
  beforeAll(() => adoptMnecbTables(world));

  it.each([{ code: 'necb-2020', step: 1 }, { code: 'mnecb-1997' }])(
    'approves, reports, replays and verifies a building under $code',
    (buildings) => approveUnder(world, buildings),
    120_000,
  );
});
