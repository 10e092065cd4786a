import { READERS, type Rules, type Who, type World } from '../testing/access-world';
import { example } from '../testing/api';
import { until } from '../testing/until';

const AUDITOR: Who[] = ['auditor'];

/** A second file, refused, with a replay and a finished study. */
let made: Promise<{ submissionId: string; replayId: string; studyId: string }> | undefined;
const decided = (world: World) => (made ??= decide(world));

async function decide({ as }: World) {
  const submissionId = await as('designer').open(example('victoria-heat-pump'), 'north');
  await as('designer').endedRun(submissionId);
  await as('designer').must('submitForReview', { submissionId, revision: 1, certified: true });
  await as('official').must('refuseSubmission', { submissionId, revision: 1, reasons: 'No drawings' });
  const { id: replayId } = await as('auditor').replay(submissionId);
  const { id: studyId } = await as('auditor').must('studyImpact', { submissionId });
  await until(
    async () => (await as('auditor').query(`{ impactStudy(id: "${studyId}") { csvUrl } }`)).impactStudy.csvUrl,
  );
  return { submissionId, replayId, studyId };
}

const study = async (world: World) => ({ id: (await decided(world)).studyId });
const all = (world: World) => decided(world).then(() => ({}));

export const RULES: Rules = {
  submissionAsOf: { who: READERS, with: ({ submissionId }) => ({ id: submissionId, at: '2999-01-01T00:00:00Z' }) },
  decisions: { who: AUDITOR, with: all, select: 'nodes { decision { reasons } }', shows: 'No drawings' },
  replay: { who: AUDITOR, with: async (world) => ({ id: (await decided(world)).replayId }) },
  replays: { who: AUDITOR, with: decided, select: 'status', shows: 'IDENTICAL' },
  studyImpact: { who: AUDITOR, with: () => ({ input: { jurisdictionId: 'north' } }) },
  cancelImpactStudy: { who: AUDITOR, with: async (world) => ({ input: await study(world) }) },
  impactStudy: { who: AUDITOR, with: study },
  impactStudies: { who: AUDITOR, with: all, select: 'status', shows: 'COMPLETED' },
  'GET /impact-studies/:id/csv': { who: AUDITOR, with: study, shows: 'A test house' },
};
