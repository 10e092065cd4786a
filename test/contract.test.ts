import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildClientSchema, buildSchema, getIntrospectionQuery, parse, printSchema, validate } from 'graphql';
import { sampleEpw } from '../libs/formats/src/testing/sample-epw';
import { sampleHot2000 } from '../libs/formats/src/testing/sample-hot2000';
import { base64, example, type Api } from './testing/api';
import { emptyDatabase, ROOT, serve } from './testing/processes';

const SCHEMA = join(ROOT, 'schema.graphql');
let api: Api;
let designer: Api;

beforeAll(async () => {
  ({ api } = await serve(['--demo'], { DATABASE_URL: await emptyDatabase() }));
  designer = api.as('demo-designer');
});

describe('the schema', () => {
  it('is the one in schema.graphql (UPDATE_SCHEMA=1 writes it)', async () => {
    const served = `${printSchema(buildClientSchema(await designer.query(getIntrospectionQuery())))}\n`;
    if (process.env.UPDATE_SCHEMA) writeFileSync(SCHEMA, served);
    expect(readFileSync(SCHEMA, 'utf8')).toBe(served);
  });

  it('accepts every example in docs/api.md', () => {
    const schema = buildSchema(readFileSync(SCHEMA, 'utf8'));
    const examples = [...readFileSync(join(ROOT, 'docs/api.md'), 'utf8').matchAll(/```graphql\n(.*?)```/gs)];
    expect(examples.length).toBeGreaterThan(4);
    expect(examples.flatMap(([, text]) => validate(schema, parse(text)))).toEqual([]);
  });
});

describe('a bad upload', () => {
  const yaml = example('kamloops-two-storey').toString();
  const file = (content: string | Uint8Array) => ({ fileBase64: base64(content) });
  let submissionId: string;
  const record = () => designer.submission(submissionId, 'revision design history { hash }');

  beforeAll(async () => {
    submissionId = await designer.open(yaml);
    await designer.endedRun(submissionId);
  });

  it.each<[string, object, RegExp]>([
    ['an empty file', file(''), /empty/],
    ['a truncated HOT2000 file', file(sampleHot2000().slice(0, 3000)), /line \d+/],
    ['a truncated gzip', file(gzipSync(yaml).subarray(0, 300)), /gzip|compress/i],
    ['binary data', file(Uint8Array.of(0, 1, 2, 3, 4, 0, 0, 0)), /text|binary/i],
    ['a weather file', file(sampleEpw()), /weather/],
    ['text that is not base64', { fileBase64: yaml }, /base64/],
    ['a design that is a list', { design: [] }, /object/],
    ['a patch that breaks the design', { patch: [{ op: 'remove', path: '/site' }] }, /^site: .*required/],
    ['a patch with a NUL', { patch: [{ op: 'add', path: '/name', value: 'a\0\ud800' }] }, /control character/],
    ['a note with a NUL', { patch: [{ op: 'add', path: '/name', value: 'a' }], note: '\0' }, /^note/],
    ['no design', {}, /exactly one/],
    ['two designs', { ...file(yaml), patch: [] }, /exactly one/],
    ['a command id with a NUL', { ...file(yaml), commandId: '\0' }, /^commandId/],
  ])('is refused with its cause and changes nothing: %s', async (_, input, cause) => {
    const before = await record();
    const { code, problems } = await designer.send('reviseDesign', { submissionId, ...input });
    expect([code, problems[0].message]).toEqual(['input-invalid', expect.stringMatching(cause)]);
    expect(await record()).toEqual(before);
  });

  it('gets every problem at once, with its line, in the caller’s language', async () => {
    const broken = yaml.replace(/bedrooms: \d+/, 'bedrooms: -1').replace(/storeys: \d+/, 'storeys: 99');
    const line = broken.split('\n').findIndex((text) => text.includes('bedrooms')) + 1;
    const french = api.as('demo-designer', { 'accept-language': 'fr-CA,en;q=0.5' });
    const { message, problems } = await french.send('reviseDesign', { submissionId, ...file(broken) });
    expect(message).toMatch(/^Rien n’a été modifié/);
    expect(problems).toMatchObject([
      { line, path: ['building', 'bedrooms'], message: expect.stringContaining('trop petit') },
      { path: ['building', 'storeys'] },
    ]);
  });

  it('is no revision when it is the same design in another encoding', async () => {
    const resaved = gzipSync(`\ufeff${yaml.replaceAll('\n', '\r\n')}`);
    expect((await designer.send('reviseDesign', { submissionId, ...file(resaved) })).code).toBe('design-unchanged');
  });

  it('of weather installs nothing', async () => {
    const short = file(sampleEpw().split('\n').slice(0, 500).join('\n'));
    const refusal = await api
      .as('demo-administrator')
      .send('installWeather', { jurisdictionId: 'demo-town', ...short });
    expect(refusal.problems[0].message).toMatch(/line \d+/);
    expect(await designer.query('{ jurisdictions { weather { hash } } }')).toEqual({
      jurisdictions: [{ weather: [] }],
    });
  });
});

it('answers a malformed request with its fault and nothing of our insides', async () => {
  const deep = `${'['.repeat(20_000)}${']'.repeat(20_000)}`;
  const revise = 'mutation ($d: JSON) { reviseDesign(input: { submissionId: \\"x\\", design: $d }) { __typename } }';
  const answers = await Promise.all(
    ['{"query', `{"query":"${revise}","variables":{"d":${deep}}}`, `"${'x'.repeat(28_000_000)}"`].map((body) =>
      designer.post(body),
    ),
  );
  expect(answers.map(({ errors }) => errors?.[0].message)).toEqual([
    'The body is not JSON in UTF-8.',
    expect.stringContaining('nested more than 40 deep'),
    'The request is over 28 MB.',
  ]);
  expect(await designer.submission('\0')).toBeNull();
});
