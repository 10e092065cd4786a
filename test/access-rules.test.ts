import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { GraphQLSchemaHost } from '@nestjs/graphql';
import { getNamedType, isLeafType, isUnionType, type GraphQLField } from 'graphql';
import { ANYONE, SIGNED_IN, startWorld, type Rule, type Rules, type Who, type World } from './testing/access-world';
import { openSocket } from './testing/socket';
import { until } from './testing/until';

const FOLDER = join(__dirname, 'access-rules');
const RULES = readdirSync(FOLDER).flatMap((file) =>
  Object.entries(jest.requireActual<{ RULES: Rules }>(join(FOLDER, file)).RULES),
);

let world: World;
const operations = new Map<string, { kind: string; field: GraphQLField<unknown, unknown> }>();
const sockets = new Map<Who, Awaited<ReturnType<typeof openSocket>>>();

beforeAll(async () => {
  world = await startWorld();
  const { schema } = world.app.get(GraphQLSchemaHost);
  for (const type of [schema.getQueryType()!, schema.getMutationType()!, schema.getSubscriptionType()!]) {
    for (const field of Object.values(type.getFields())) {
      operations.set(field.name, { kind: type.name.toLowerCase(), field });
    }
  }
  for (const who of SIGNED_IN) sockets.set(who, await openSocket(world.url, who));
});

it('has exactly one rule, in test/access-rules, for each operation and each HTTP route', () => {
  const routes = (world.app.getHttpAdapter().getInstance() as any).router.stack.flatMap(({ route }: any) =>
    Object.keys(route?.methods ?? {}).map((method) => `${method.toUpperCase()} ${route.path}`),
  );
  expect(RULES.map(([name]) => name).sort()).toEqual([...operations.keys(), ...routes].sort());
});

it.each(['stranger', 'unknownToken'])('opens no socket for the %s', async (who) => {
  const { closed } = await openSocket(world.url, who === 'stranger' ? undefined : who);
  expect([4401, 4403]).toContain(await closed);
});

it.each(RULES)('%s', async (name, rule) => {
  const given = (await rule.with?.(world)) ?? {};
  const operation = operations.get(name);
  if (operation?.kind === 'subscription') return checkSubscription(rule, requestFor(name, rule, given));
  const reaches = async (who: Who) =>
    operation ? isShown(await world.as(who).post(requestFor(name, rule, given)), rule) : visit(name, rule, given, who);

  const before = await changesByPeople();
  const turnedAway = ANYONE.filter((who) => !rule.who.includes(who)).map(async (who) => {
    expect([who, await reaches(who)]).toEqual([who, false]);
    const overSocket = operation && (await sockets.get(who)?.post(requestFor(name, rule, given)));
    if (overSocket) expect([who, isShown(overSocket, rule)]).toEqual([who, false]);
  });
  await Promise.all(turnedAway);
  expect(await changesByPeople()).toBe(before);
  for (const who of rule.who) expect([who, await reaches(who)]).toEqual([who, true]);
});

function requestFor(name: string, { select }: Rule, variables: object) {
  const { kind, field } = operations.get(name)!;
  const args = field.args.filter((arg) => arg.name in variables);
  const list = (items: string[]) => (items.length > 0 ? `(${items.join(', ')})` : '');
  const type = getNamedType(field.type);
  const refusal = isUnionType(type) ? '... on Refusal { code }' : '';
  const query = `${kind} ${list(args.map((arg) => `$${arg.name}: ${arg.type}`))} {
    result: ${name} ${list(args.map((arg) => `${arg.name}: $${arg.name}`))}
    ${isLeafType(type) ? '' : `{ __typename ${refusal} ${select ?? ''} }`} }`;
  return { query, variables };
}

/** Any other error, such as a rule's faulty arguments, is no proof of a guard, and fails the test. */
function isShown({ data, errors }: { data?: any; errors?: any[] }, { shows = '' }: Rule) {
  if (['UNAUTHENTICATED', 'FORBIDDEN', 'NOT_FOUND'].includes(errors?.[0].extensions.code)) return false;
  expect(errors).toBeUndefined();
  const { result } = data;
  return result !== null && !['forbidden', 'not-found'].includes(result.code) && JSON.stringify(result).includes(shows);
}

/** A route that is open to anyone may still answer 404, when what it serves is not set up. */
async function visit(name: string, rule: Rule, parameters: any, who: Who) {
  const [method, path] = name.split(' ');
  const headers: Record<string, string> = who === 'stranger' ? {} : { authorization: `Bearer ${who}` };
  const address = world.url + path.replace(/:(\w+)/g, (_, key) => parameters[key]);
  const response = await fetch(address, { method, headers, redirect: 'manual' });
  expect(response.status).toBeLessThan(500);
  const shown = (await response.text()).includes(rule.shows ?? '');
  return shown && ![401, 403, ...(rule.who.includes('stranger') ? [] : [404])].includes(response.status);
}

async function checkSubscription(rule: Rule, { query, variables }: ReturnType<typeof requestFor>) {
  const feeds = [...sockets].map(([who, socket]) => ({ who, ...socket.subscribe(query, variables) }));
  const settle = () => Promise.all([...sockets.values()].map(({ post }) => post({ query: '{ me { email } }' })));
  const hearers = () => feeds.filter(({ answers }) => answers().some((answer) => isShown(answer, rule)));
  await settle();
  await rule.prompt?.(world);
  await until(() => hearers().length >= rule.who.length);
  await settle();
  expect(new Set(hearers().map(({ who }) => who))).toEqual(new Set(rule.who));
}

async function changesByPeople() {
  return (await world.pool.query("SELECT count(*) FROM events WHERE actor_role <> 'system'")).rows[0].count;
}
