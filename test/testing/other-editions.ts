import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { verifyBundle } from '@lintel/audit';
import type { World } from './access-world';
import { base64 } from './api';
import { ROOT } from './processes';

/** The example's made-up figures, passed off as a bylaw's so that they can support an approval. */
export async function adoptMnecbTables(world: World): Promise<void> {
  const tables = JSON.parse(readFileSync(join(ROOT, 'examples/tables/mnecb-1997-fictitious.json'), 'utf8'));
  const fileBase64 = base64(JSON.stringify({ ...tables, source: 'A test bylaw', fictitious: false }));
  await world.as('administrator').must('adoptTables', { jurisdictionId: 'north', fileBase64 });
}

/** Takes a shop of two blocks to its approval under what is required of buildings, then to its report, replay and bundle. */
export async function approveUnder(world: World, buildings: { code: string; step?: number }) {
  const [designer, official] = [world.as('designer'), world.as('official')];
  await world.as('administrator').must('changeSettings', { jurisdictionId: 'north', buildings });
  const submissionId = await designer.open(readFileSync(join(ROOT, 'examples/buildings/halifax-shop.yaml')), 'north');
  const run = await designer.endedRun(submissionId);
  expect(run).toMatchObject({ outcome: 'COMPLIES', unmetRequirements: [], step: buildings.step ?? null });
  await designer.must('submitForReview', { submissionId, revision: 1, certified: true });
  expect(await official.review(submissionId)).toMatchObject({ status: 'APPROVED' });

  const download = async (path: string) => {
    const response = await fetch(world.url + path, { headers: { authorization: 'Bearer auditor' } });
    return Buffer.from(await response.arrayBuffer());
  };
  const installedCalculator = readFileSync(join(ROOT, 'dist/calculator.js'));
  const [report, verified, replay] = await Promise.all([
    download(`/reports/${submissionId}/decisions/1`),
    download(`/bundles/${submissionId}/1`).then((bundle) => verifyBundle(bundle, { installedCalculator })),
    world.as('auditor').replay(submissionId, 1),
  ]);
  expect(report.subarray(0, 5).toString()).toBe('%PDF-');
  expect(verified).toMatchObject({ ok: true, value: { verified: true, faults: [] } });
  expect(replay).toMatchObject({ status: 'IDENTICAL', replayedResultHash: run.resultHash });
}
