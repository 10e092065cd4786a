import fc from 'fast-check';
import { countQueue, readQueue, rebuildReadModels, type QueueQuery } from '..';
import { assign, openDesk, reader, revise, run, SEND_BACK, SUBMIT } from './testing/desk';

const [OFFICIAL, DESIGNER] = [reader('official@north'), reader('designer@alder')];
const BOTH = reader('official@north', 'auditor@north', 'auditor@south', 'designer@alder');
let desk: Awaited<ReturnType<typeof openDesk>>;

const ids = async (who: any, query: Partial<QueueQuery> = {}) =>
  (await readQueue(desk.pool, who, { order: 'newest', limit: 100, ...query })).map(({ id }) => id);
const counts = async (who: any, assignee?: string) =>
  Object.fromEntries((await countQueue(desk.pool, who, { assignee })).map(({ status, count }) => [status, count]));

beforeAll(async () => {
  desk = await openDesk();
  const { append, open, record } = desk;
  await append('organization-alder', 1, ['FirmRegistered', { name: 'Aulne & Frères' }]);
  await append('organization-birch', 1, ['FirmRegistered', { name: 'Birch' }]);
  await open('secret', 'Unsent', 'alder', 'north', revise(1, 'Hope, BC'));
  await open('paused', 'Lot 10, rue de l’Église', 'alder', 'north', revise(1, 'Québec, QC'), ...run(1, 'complies'));
  await open('steady', "Lot 9 O'Brien 100%", 'birch', 'north', revise(1, 'Hope, BC'), ...run(1, 'does-not-comply'));
  await open('back', 'Cœur', 'alder', 'north', revise(1, 'Hope, BC'), ...run(1, 'does-not-comply'));
  await open('5f3a9c21-away', '北 house', 'alder', 'south', revise(1, 'Hope, BC'));
  // On day 20, `paused` has been with the authority for 2 + 10 days, and `steady` for 15. `back` stopped at 17.
  await record('paused', 1, SUBMIT, assign('olga'));
  await record('paused', 3, SEND_BACK);
  await record('paused', 10, SUBMIT);
  await record('steady', 5, SUBMIT, assign('olga'), assign(null));
  await record('back', 1, SUBMIT, assign('omar'));
  await record('back', 18, SEND_BACK, revise(2, 'Kamloops, BC'), ...run(2, 'complies'));
  await record('5f3a9c21-away', 19, SUBMIT);
  await append('organization-birch', 19, ['OrganizationRenamed', { name: 'Bouleau' }]);
  await desk.settled();
});
afterAll(() => desk.records.close());

it('shows each reader their own files, once', async () => {
  expect(await ids(OFFICIAL)).toEqual(['back', 'steady', 'paused']);
  expect(await ids(DESIGNER)).toEqual(['5f3a9c21-away', 'back', 'paused', 'secret']);
  expect(await ids(BOTH)).toEqual(['steady', '5f3a9c21-away', 'back', 'paused', 'secret']);
  expect(await ids(reader('administrator@north', 'administrator@alder'))).toEqual([]);
  expect(await ids({ ...OFFICIAL, scopes: ['directory:read'] })).toEqual([]);
});

it('sorts by title, and by time with the authority, stopped clocks last', async () => {
  expect(await ids(OFFICIAL, { order: 'title' })).toEqual(['back', 'steady', 'paused']);
  expect(await ids(OFFICIAL, { order: 'longest-waiting' })).toEqual(['steady', 'paused', 'back']);
  expect(await ids(OFFICIAL, { order: 'oldest' })).toEqual(['paused', 'steady', 'back']);
});

it.each<[Partial<QueueQuery>, string[]]>([
  [{ statuses: ['submitted', 'resubmitted', 'submitted'] }, ['steady', 'paused']],
  [{ statuses: ['draft'] }, []],
  [{ assignee: 'olga' }, ['paused']],
  [{ assignee: '' }, ['steady']],
  [{ firmId: 'alder' }, ['back', 'paused']],
  [{ jurisdictionId: 'south' }, []],
  [{ outcome: 'does-not-comply', statuses: ['submitted'] }, ['steady']],
  [{ search: 'EGLISE québec' }, ['paused']],
  [{ search: "l'église" }, ['paused']],
  [{ search: 'obrien' }, ['steady']],
  [{ search: 'coeur' }, ['back']],
  [{ search: 'frere ho' }, ['back']],
  [{ search: 'bouleau' }, ['steady']],
  [{ search: 'birch' }, []],
  [{ search: 'unsent' }, []],
  [{ search: '%' }, []],
  [{ search: '"lot", {9}\0' }, ['steady']],
  [{ search: ' ' }, ['back', 'steady', 'paused']],
])('finds for %j', async (query, expected) => expect(await ids(OFFICIAL, query)).toEqual(expected));

it('finds a file by a whole part of its id, and in any script', async () => {
  for (const search of ['5F3A9C21', '5f3a9c21-away', '北']) expect(await ids(DESIGNER, { search })).toHaveLength(1);
  expect(await ids(DESIGNER, { search: '5' })).toEqual([]);
});

it('tells the jurisdiction nothing of a revision that is not submitted', async () => {
  expect(await ids(DESIGNER, { search: 'kamloops', outcome: 'complies' })).toEqual(['back']);
  expect(await ids(OFFICIAL, { search: 'kamloops' })).toEqual([]);
  expect(await ids(OFFICIAL, { outcome: 'complies' })).toEqual(['paused']);
});

it('counts by status', async () => {
  expect(await counts(OFFICIAL)).toEqual({ submitted: 1, resubmitted: 1, 'revisions-requested': 1 });
  expect(await counts(OFFICIAL, 'olga')).toEqual({ resubmitted: 1 });
  expect(await counts(OFFICIAL, '')).toEqual({ submitted: 1 });
  expect(await counts(BOTH)).toEqual({ draft: 1, submitted: 2, resubmitted: 1, 'revisions-requested': 1 });
});

it('gives the same entries in pages of any size', async () => {
  const anyQuery = fc.record({
    order: fc.constantFrom('newest', 'oldest', 'longest-waiting', 'title'),
    limit: fc.integer({ min: 1, max: 3 }),
    statuses: fc.constantFrom<any>(undefined, ['draft', 'submitted', 'resubmitted']),
    search: fc.constantFrom(undefined, 'hope'),
  });
  const paged = async (who: any, query: QueueQuery): Promise<string[]> => {
    const page = await readQueue(desk.pool, who, query);
    const after = page.at(-1)?.key;
    return after ? [...page.map(({ id }) => id), ...(await paged(who, { ...query, after }))] : [];
  };
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(OFFICIAL, DESIGNER, BOTH), anyQuery, async (who, query) => {
      expect(await paged(who, query)).toEqual(await ids(who, { ...query, limit: 100 }));
    }),
    { seed: 4, numRuns: 50 },
  );
});

it('rebuilds the same queue from the events', async () => {
  const snapshot = async () =>
    (await desk.pool.query('SELECT q::text FROM queue q UNION ALL SELECT c::text FROM queue_counts c ORDER BY 1')).rows;
  const before = await snapshot();
  await rebuildReadModels(desk.records);
  await desk.settled();
  expect(await snapshot()).toEqual(before);
});
