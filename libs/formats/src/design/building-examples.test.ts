import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { assess } from '@lintel/codes';
import { buildingJsonSchema } from '@lintel/design';
import Ajv from 'ajv/dist/2020';
import { parse } from 'yaml';
import { readDesign } from './read-design';

const ROOT = join(__dirname, '../../../..');
const FOLDER = join(ROOT, 'examples/buildings');
const designOf = (name: string) => parse(readFileSync(join(FOLDER, name), 'utf8'));

describe('the published JSON Schema of a building', () => {
  const schema = JSON.parse(readFileSync(join(ROOT, 'docs/building.schema.json'), 'utf8'));
  const validate = new Ajv({ allowUnionTypes: true, keywords: ['refers'] }).compile(schema);

  it('is current (else run `npm run schema`)', () => {
    expect(schema).toEqual(buildingJsonSchema());
  });

  it.each(readdirSync(FOLDER))('accepts %s, as the reader does, and refuses it with a wrong field', (name) => {
    const design = designOf(name);
    expect(readDesign(readFileSync(join(FOLDER, name)))).toEqual({ ok: true, value: { design, format: 'yaml' } });
    expect([validate(design), validate.errors]).toEqual([true, null]);
    expect(validate({ ...design, assemblies: [{ id: 'wall', uValue: -1 }] })).toBe(false);
  });
});

it.each([
  ['halifax-shop', 'prescriptive', 'does-not-comply'],
  ['halifax-shop', 'trade-off', 'complies'],
  ['calgary-warehouse', 'performance', 'complies'],
  ['ottawa-office', 'prescriptive', 'complies'],
  ['quebec-apartments', 'prescriptive', 'complies'],
  ['winnipeg-school', 'prescriptive', 'complies'],
])(
  '%s, on the %s path, %s as the docs say',
  (name, path, outcome) => {
    expect(assess(designOf(`${name}.yaml`), undefined, { code: 'necb-2011', path })).toMatchObject({
      value: { outcome },
    });
  },
  30_000,
);
