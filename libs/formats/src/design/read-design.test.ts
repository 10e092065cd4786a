import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import Ajv from 'ajv/dist/2020';
import fc from 'fast-check';
import { parse } from 'yaml';
import { houseJsonSchema } from '@lintel/design';
import { readDesign } from './read-design';
import { writeDesign } from './write-design';

const ROOT = join(__dirname, '../../../..');
const EXAMPLES = readdirSync(join(ROOT, 'examples/houses')).map((name) => [
  name,
  readFileSync(join(ROOT, 'examples/houses', name), 'utf8'),
]);

const YAML = `lintel: 1
kind: house
site: { location: 'Hope, BC' }
building: { bedrooms: 1, storeys: 1, floorAreaM2: 50, volumeM3: 125 }
walls:
  - &wall
    id: north
    facing: N
    areaM2: 30
    rsi: 3
    embeddedHeating: { share: 0.5 }
  - { <<: *wall, id: south, facing: S }
heating:
  system: { id: heat, kind: baseboard, fuel: electricity, efficiency: 1 }
hotWater:
  heaters: [{ id: tank, kind: storage, fuel: electricity, efficiency: 0.9 }]
`;

const read = (text: string) => readDesign(Buffer.from(text));
function designOf(text: string) {
  const file = read(text);
  if (!file.ok) throw new Error(JSON.stringify(file.problems));
  return file.value.design;
}
const JSON_TEXT = JSON.stringify(designOf(YAML), null, '\t');

it('tells YAML from JSON by content', () => {
  const design = parse(YAML, { merge: true });
  expect(read(YAML)).toEqual({ ok: true, value: { design, format: 'yaml' } });
  expect(readDesign(gzipSync(`\ufeff\n${JSON_TEXT}`))).toEqual({ ok: true, value: { design, format: 'json' } });
});

it('keeps N a compass point in a file marked YAML 1.1', () => {
  expect(designOf(`%YAML 1.1\n---\n${YAML}`).walls[0]!.facing).toBe('N');
});

it('gives each alias a copy of its own', () => {
  const [north, south] = designOf(YAML).walls;
  expect(south!.embeddedHeating).toEqual({ share: 0.5 });
  expect(south!.embeddedHeating).not.toBe(north!.embeddedHeating);
});

it('gives every problem its line', () => {
  const text = YAML.replace('areaM2: 30', 'aeraM2: 30').replace('efficiency: 1 ', 'efficiency: 100 ');
  expect(read(text)).toMatchObject({
    problems: [
      { code: 'field-missing', element: 'north', line: 7 },
      { code: 'field-unknown', element: 'north', line: 9 },
      { code: 'field-missing', element: 'south', line: 12 },
      { code: 'field-unknown', element: 'south', line: 12 },
      { code: 'number-too-large', element: 'heat', line: 14 },
    ],
  });
  expect(read(JSON_TEXT.replace('"house"', '"barn"'))).toMatchObject({ problems: [{ path: ['kind'], line: 3 }] });
});

const laughs = Array.from({ length: 30 }, (_, i) => `a${i + 1}: &a${i + 1} [${`*a${i},`.repeat(9)}]`).join('\n');

it.each([
  ['field-repeated', 11, YAML.replace('rsi: 3', 'rsi: 3\n    rsi: 4')],
  ['field-repeated', 3, JSON_TEXT.replace('"kind"', '"lintel": 1, "kind"')],
  ['yaml-tab', 14, YAML.replace('  system', '\tsystem')],
  ['yaml-several-documents', 17, `${YAML}---\n${YAML}`],
  ['yaml-alias-unknown', 12, YAML.replace('*wall', '*wal')],
  ['yaml-alias-unknown', 1, 'walls: &loop [*loop]'],
  ['design-syntax', 2, YAML.replace('kind: house', 'kind: house: big')],
  ['design-truncated', 16, YAML.slice(0, -10)],
  ['design-truncated', 5, JSON_TEXT.slice(0, JSON_TEXT.indexOf('Hope') + 2)],
  ['design-too-complex', 7, `a0: &a0 x\n${laughs}`],
  ['design-too-complex', undefined, '['.repeat(200_001)],
  ['field-unknown', 17, `${YAML}__proto__: { name: x }`],
  ['type-wrong', 2, YAML.replace('kind', 'name: [.nan]\nkind')],
  ['file-empty', undefined, '# only a comment'],
  ['file-too-large', undefined, `${YAML}#${'x'.repeat(2_000_000)}`],
  ['design-format-unknown', undefined, 'Dear official,'],
  ['design-format-unknown', undefined, '{"name": "lintel"}'],
  ['design-is-weather', undefined, 'LOCATION,Hope,BC'],
])('refuses with %s at line %s', (code, line, text) => {
  const file = read(text);
  expect(file.ok || file.problems.map((problem) => [problem.code, problem.line])).toEqual([[code, line]]);
});

it('refuses deep nesting without overflowing the stack', () => {
  for (const opener of ['- ', '{a: ', '[ ']) expect(read(`walls:\n  ${opener.repeat(20_000)}`).ok).toBe(false);
});

it('never throws on a damaged file', () => {
  const damage = fc.tuple(fc.constantFrom(YAML, JSON_TEXT), fc.nat(YAML.length), fc.nat(30), fc.string());
  const property = fc.property(damage, ([text, at, cut, insert]) => {
    const file = read(text.slice(0, at) + insert + text.slice(at + cut));
    return file.ok || file.problems.length > 0;
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

it('writes any name and number so that they read back', () => {
  const names = fc.oneof(fc.string(), fc.constantFrom('123', 'null', 'N', '<<', '# no', 'Été: œ'));
  const property = fc.property(names, fc.double({ min: 0.15, max: 40, noNaN: true }), (name, rsi) => {
    const design = { ...designOf(YAML), name, walls: [{ id: '007', areaM2: 9, rsi }] };
    expect(designOf(writeDesign(design))).toEqual(design);
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});

describe('the published JSON Schema', () => {
  const schema = JSON.parse(readFileSync(join(ROOT, 'docs/house.schema.json'), 'utf8'));
  const validate = new Ajv().compile(schema);

  it('is current (else run `npm run schema`)', () => {
    expect(schema).toEqual(houseJsonSchema());
  });

  it.each(EXAMPLES)('accepts %s, and refuses it with a wrong field', (_, text) => {
    const design = designOf(text);
    expect([validate(design), validate.errors]).toEqual([true, null]);
    expect(validate({ ...design, walls: [{ id: 'wall', areaM2: 10, rsi: -1 }] })).toBe(false);
    expect(designOf(writeDesign(design))).toEqual(design);
  });
});
