import { Records } from '@lintel/read-models';
import { getIntrospectionQuery } from 'graphql';
import { People } from '../apps/api/src/access/people';
import { Webhooks } from '../apps/api/src/notifications/webhooks';
import { Api } from './testing/api';
import { startTwoServers, type TwoServers } from './testing/servers';
import { openSocket } from './testing/socket';

const ME = { query: '{ me { __typename } }' };
let servers: TwoServers;
let designer: Api;

beforeAll(async () => {
  servers = await startTwoServers({ LINTEL_RATE_LIMIT: '500', LINTEL_TRUSTED_PROXIES: '127.0.0.1' });
  designer = await servers.person('designer', 'designer@alder');
  await servers.person('administrator', 'administrator@north');
});
afterEach(() => jest.restoreAllMocks());

const many = (count: number, item: (i: number) => string) => Array.from({ length: count }, (_, i) => item(i)).join(' ');
const codeOf = ({ errors }: any) => errors?.[0].extensions.code;

describe.each(['HTTP', 'a socket'])('over %s', (transport) => {
  const connect = async (token: string) => (transport === 'HTTP' ? designer.as(token) : openSocket(servers.url, token));

  it.each<[string, number, (size: number) => string]>([
    // 9 tokens and the list's items.
    ['tokens', 10_000, (n) => `{ submission(id: [${'1 '.repeat(n - 9)}]) }`],
    ['tokens', 10_000, (n) => `{ __typename ${'#\n'.repeat(n - 3)} }`],
    ['brackets', 64, (n) => `${'{ ... '.repeat(n - 1)} { __typename ${'}'.repeat(n)}`],
    ['fields', 1000, (n) => `{ ${'__typename '.repeat(n)} }`],
    ['aliases', 50, (n) => `{ ${many(n, (i) => `a${i}: __typename`)} }`],
    [
      'depth',
      20,
      (n) =>
        `{ __type(name: "Me") { ...F } } fragment F on __Type { ${'ofType { '.repeat(n - 2)} name ${'}'.repeat(n - 1)}`,
    ],
    // 1 + 100 × (1 + 4 × 200 + 198) = 99,901, and 1 for each field after it.
    [
      'cost',
      100_000,
      (n) =>
        `{ submissions(first: 100) { nodes { ${'design '.repeat(4)} ${'id '.repeat(198)} } } ${'__typename '.repeat(n - 99_901)} }`,
    ],
  ])('%s may reach %d and no more', async (limit, max, queryOf) => {
    const client = await connect('designer');
    const exceeded = [];
    for (const size of [max - 1, max, max + 1]) {
      exceeded.push((await client.post({ query: queryOf(size) })).errors?.[0].extensions.limit);
    }
    expect(exceeded).toEqual([undefined, undefined, limit]);
  });

  it('introspection and a full page of runs are within the limits', async () => {
    const client = await connect('designer');
    const page = `{ submissions(first: 100) { nodes { id title status design history { type at actor { name } }
      run { outcome warnings { code message acceptance { reason by { name } } } findings { rule outcome actual limit } } } } }`;
    for (const query of [getIntrospectionQuery(), page]) expect((await client.post({ query })).errors).toBeUndefined();
  });

  it.each([
    ['{ me', 'GRAPHQL_PARSE_FAILED'],
    ['{ nothing }', 'GRAPHQL_VALIDATION_FAILED'],
    ['{ ...F } fragment F on Query { ...F }', 'GRAPHQL_VALIDATION_FAILED'],
    ['query A { __typename } query B { __typename }', 'OPERATION_RESOLUTION_FAILURE'],
    ['query ($id: ID!) { submission(id: $id) { id } }', 'BAD_USER_INPUT'],
    ['{ submissions(first: 0) { hasNextPage } }', 'BAD_REQUEST'],
    ['{ webhooks { id } }', 'FORBIDDEN'],
  ])('%s is told its fault', async (query, code) => {
    expect(codeOf(await (await connect('designer')).post({ query }))).toBe(code);
  });

  it('a failure shows nothing of our insides', async () => {
    const client = await connect('administrator');
    jest.spyOn(process.stderr, 'write').mockReturnValue(true);
    const failure = new Error('relation "insides" does not exist');
    jest.spyOn(servers.app.get(Webhooks), 'list').mockRejectedValue(failure);
    jest.spyOn(servers.app.get(People), 'contact').mockRejectedValue(failure);
    const answers = [
      await client.post({ query: '{ webhooks { id } }' }),
      await client.post({ query: '{ me { person { name } } }' }),
    ];
    jest.spyOn(servers.app.get(Records).database.pool, 'query').mockRejectedValue(failure as never);
    answers.push(await client.post(ME));
    expect(answers.map(codeOf)).toEqual(Array(3).fill('INTERNAL_SERVER_ERROR'));
    expect(JSON.stringify(answers)).not.toMatch(/insides|\.ts|stack/);
  });
});

it('takes a body of 28 MB and a socket message of 1 MB, and not a byte more', async () => {
  const statuses = [];
  for (const size of [27_999_999, 28_000_000, 28_000_001])
    statuses.push((await designer.post(JSON.stringify(ME).padEnd(size))).status);
  expect(statuses).toEqual([200, 200, 413]);

  const { socket, post, closed } = await openSocket(servers.url, 'designer');
  for (const size of [999_999, 1_000_000]) socket.send('{"type":"pong"}'.padEnd(size));
  expect((await post(ME)).data).toBeDefined();
  socket.send('{"type":"pong"}'.padEnd(1_000_001));
  expect(await closed).toBe(1009);
});

it('takes 100 operations on a socket, and 100 sockets of a person', async () => {
  await servers.person('busy', 'designer@alder');
  const { subscribe, post } = await openSocket(servers.url, 'busy');
  const follow = () => subscribe('subscription { submissionsUpdated { event } }');
  for (let i = 0; i < 99; i++) follow();
  expect((await post(ME)).data).toBeDefined();
  follow();
  expect((await post(ME)).errors[0].extensions.limit).toBe('operationsPerSocket');

  const others = await Promise.all(Array.from({ length: 99 }, () => openSocket(servers.url, 'busy')));
  expect(await (await openSocket(servers.url, 'busy')).closed).toBe(4429);
  expect(others.filter(({ socket }) => socket.readyState === socket.OPEN)).toHaveLength(99);
  for (const { socket } of others) socket.close();
});

describe('the rate limit', () => {
  const spend = (key: string, points: number) =>
    servers.pool.query('UPDATE rate_limits SET points = points + $2 WHERE key = $1', [key, points]);

  it('of a person is shared by processes, transports and routes', async () => {
    const here = await servers.person('eager', 'designer@alder');
    const there = new Api(servers.otherUrl).as('eager');
    const socket = await openSocket(servers.otherUrl, 'eager');
    await here.post(ME);
    await spend('person:eager', 497);
    const codes = [];
    for (const client of [socket, there, here, there, socket]) codes.push(codeOf(await client.post(ME)));
    expect(codes).toEqual([undefined, undefined, 'RATE_LIMITED', 'RATE_LIMITED', 'RATE_LIMITED']);
    const route = await fetch(`${servers.url}/auth/methods`, { headers: { authorization: 'Bearer eager' } });
    expect([route.status, route.headers.get('retry-after')]).toEqual([429, expect.stringMatching(/^\d+$/)]);
    expect((await designer.post(ME)).status).toBe(200);
  });

  it('of a stranger goes by address, covers sign-in and handshakes, and spares health checks', async () => {
    const from = (address: string) => ({ 'x-forwarded-for': address });
    const status = async (path: string, address = '192.0.2.1') =>
      (await fetch(servers.url + path, { headers: from(address) })).status;
    await status('/auth/methods');
    await spend('address:192.0.2.1', 597);
    expect([await status('/graphql'), await status('/auth/methods'), await status('/auth/sign-in')]).toEqual([
      401, 200, 429,
    ]);
    await expect(openSocket(servers.otherUrl, undefined, from('192.0.2.1'))).rejects.toThrow('429');
    expect([await status('/health/ready'), await status('/auth/methods', '192.0.2.2')]).toEqual([200, 200]);
  });
});
