import { availableParallelism } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { assess } from '@lintel/codes';
import { accepted, type RealData } from '../real-data';
import { HOUSE, WEATHER } from './engine';
import { CITY, populate } from './population';
import { KINDS, noTimes, Reader, type Times } from './reads';
import type { Measure } from './report';
import { Scratch } from './scratch';
import { seedReadModels } from './seed-read-models';
import { playSpecimens } from './specimens';
import { median, note, percentile, timed } from './timing';
import { User } from './user';
import { yardstick } from './yardstick';

const FULL = { submissions: 10_000, warmUp: 40, reads: 300, spells: 5, readsASpell: 30, revisions: 25 };
const QUICK = { submissions: 1000, warmUp: 2, reads: 10, spells: 1, readsASpell: 5, revisions: 3 };
/** For the subscriptions that follow a verdict to finish. */
const SETTLE_MS = 150;

type Revise = () => Promise<unknown>;

export function apiMeasures(data: RealData, quick: boolean): Promise<Measure[]> {
  const plan = quick ? QUICK : FULL;
  const [design, weather] = [data.design(HOUSE), data.weather(WEATHER)];
  const bare = (): unknown => accepted(assess(design, { ...weather }, { code: 'bcbc-9.36', step: 3 }), HOUSE);

  return Scratch.during(async (scratch) => {
    const [small, large] = [await scratch.site('small'), await scratch.site('large')];
    await Promise.all([populate(small.records), populate(large.records)]);
    const [smallApi, { url }] = await Promise.all([
      scratch.startApi(small),
      scratch.startApi(large),
      scratch.startEngine(large),
    ]);
    const specimens = await playSpecimens(url, large.records);
    // The copies name the specimens' assessments.
    for (const { state } of specimens) {
      if (state.run?.status !== 'completed') continue;
      await small.records.blobs.put(await large.records.readText(state.run.result.assessmentBlob));
    }
    console.error(`Seeding ${plan.submissions} and ${10 * plan.submissions} submissions`);
    const [few, many] = await Promise.all([
      seedReadModels(small.records.database.pool, specimens, plan.submissions),
      seedReadModels(large.records.database.pool, specimens, 10 * plan.submissions),
    ]);

    const reader = new Reader(new User(url, 'official-0'), many);
    const growth = await readGrowth(new Reader(new User(smallApi.url, 'official-0'), few), reader, plan);
    await smallApi.stop();

    const installation = { jurisdictionId: CITY, fileBase64: data.bytes(WEATHER).toString('base64') };
    await new User(url, 'administrator').send('installWeather', installation);
    const designer = new User(url, 'designer');
    // More than the engine has threads, so that a run is always waiting.
    const files: Revise[] = [];
    while (files.length < (quick ? 1 : 3) * availableParallelism()) files.push(await openHouse(designer, data));
    const load = await readUnderLoad(reader, files, plan);
    const verdict = await revisionToVerdict(files[0]!, bare, plan.revisions);
    await designer.leave();
    return [growth, load, verdict];
  });
}

/** Each call changes a window, so that no two revisions are the same design. */
async function openHouse(designer: User, data: RealData): Promise<Revise> {
  const { revise } = await designer.open(CITY);
  await revise({ fileBase64: data.bytes(HOUSE).toString('base64') });
  let uValue = 1;
  return () => revise({ patch: [{ op: 'replace', path: '/windows/0/uValue', value: (uValue += 0.001) }] });
}

async function readGrowth(small: Reader, large: Reader, { warmUp, reads }: typeof FULL): Promise<Measure> {
  for (let i = 0; i < warmUp; i++) await Promise.all([small.readEach(noTimes()), large.readEach(noTimes())]);
  const [few, many] = [noTimes(), noTimes()];
  for (let i = 0; i < reads; i++) {
    await small.readEach(few);
    await large.readEach(many);
  }
  return {
    name: 'read-growth',
    what: '95th percentile at 100,000 submissions against 10,000, worst query',
    ratio: worstRatio('with ten times the submissions', many, few),
    target: { atMost: 1.5 },
  };
}

async function readUnderLoad(reader: Reader, files: readonly Revise[], plan: typeof FULL): Promise<Measure> {
  const { spells, readsASpell } = plan;
  const [idle, loaded] = [noTimes(), noTimes()];
  const read = async (times: Times): Promise<void> => {
    for (let i = 0; i < readsASpell; i++) await reader.readEach(times);
  };
  let [runs, loadedMs] = [0, 0];
  for (let spell = 0; spell < spells; spell++) {
    await sleep(SETTLE_MS);
    await read(idle);
    let reading = true;
    const keepRevising = async (revise: Revise): Promise<void> => {
      for (; reading; runs++) await revise();
    };
    const readLoaded = (): Promise<void> => read(loaded).finally(() => (reading = false));
    loadedMs += await timed(() => Promise.all([...files.map(keepRevising), sleep(SETTLE_MS).then(readLoaded)]));
  }
  note('The saturated engine', { 'runs a second': (1000 * runs) / loadedMs });
  return {
    name: 'read-under-load',
    what: 'The same with the engine saturated against idle, worst query',
    ratio: worstRatio('under load', loaded, idle),
    target: { atMost: 3 },
  };
}

async function revisionToVerdict(revise: Revise, bare: () => unknown, rounds: number): Promise<Measure> {
  // The engine's calculator is warm by now, and this one must be too.
  for (let i = 0; i < rounds; i++) bare();
  const [pushed, baseline]: [number[], number[]] = [[], []];
  for (let i = 0; i < rounds; i++) {
    await sleep(SETTLE_MS);
    baseline.push(await timed(() => (bare(), yardstick())));
    pushed.push(await timed(revise));
  }
  note('Median', { 'ms to the verdict': median(pushed), 'ms for the assessment and a yardstick': median(baseline) });
  return {
    name: 'revision-to-verdict',
    what: 'Revise command to pushed verdict, against assessment plus yardstick',
    ratio: median(pushed) / median(baseline),
    target: { atMost: 3 },
  };
}

function worstRatio(condition: string, times: Times, baseline: Times): number {
  const ratios = KINDS.map((kind) => {
    const [before, after] = [percentile(baseline[kind], 95), percentile(times[kind], 95)];
    note(`95th percentile of ${kind}`, { ms: before, [`ms ${condition}`]: after });
    return after / before;
  });
  return Math.max(...ratios);
}
