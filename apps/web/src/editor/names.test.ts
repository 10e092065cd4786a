import { quantityOfField, startingFactsJsonSchema } from '@lintel/design';
import { FACTS } from '../designer/building.texts';
import { choiceName, fieldName } from './names';
import { BUILDING, choicesOf, fieldsOf, HOUSE, isGroup, takesNumber, type Schema } from './schema';

function walk(schema: Schema): [string, Schema][] {
  return fieldsOf(schema.items ?? schema).flatMap((field) => [field, ...walk(field[1])]);
}
const STARTING = walk(startingFactsJsonSchema());

describe.each([
  { large: false, fields: walk(HOUSE), shared: ['air', 'normal', 'principal', 'propane', 'rural'] },
  { large: true, fields: walk(BUILDING), shared: ['air', 'atrium', 'motel', 'normal', 'propane', 'rural'] },
])('with large: $large', ({ large, fields, shared }) => {
  it.each(['en', 'fr'] as const)('names every field in %s', (language) => {
    expect(fields.length).toBeGreaterThan(500);
    expect(fields.map(([name]) => name).filter((name) => fieldName(name, language, large) === name)).toEqual([]);
  });

  it('names every choice, but for compass points, regions, schedules and words that French shares', () => {
    const choices = new Set(
      [...fields, ...(large ? STARTING : [])].flatMap(([, field]) => choicesOf(field.items ?? field)),
    );
    const unnamed = [...choices].filter(
      (id) => choiceName(id, 'fr', large) === id && !/^([NSE]+|[A-K]|[A-Z]{2}-[A-H])$/.test(`${id}`),
    );
    expect(unnamed.sort()).toEqual(shared);
  });

  it('has a control for every field', () => {
    const editable = (field: Schema) =>
      isGroup(field) || takesNumber(field) || field.type === 'string' || choicesOf(field).length > 0;
    expect(fields.filter(([, field]) => !editable(field) || (field.type === 'object' && !field.properties))).toEqual(
      [],
    );
  });
});

it('knows the unit of every figure of a building that is per something', () => {
  const unknown = walk(BUILDING).filter(
    ([name, field]) => takesNumber(field) && /Per[A-Z]/.test(name) && !quantityOfField(name).unit,
  );
  expect(unknown.map(([name]) => name).sort()).toEqual(['daysPerYear', 'litresPerDay']);
});

it('asks for every starting fact in words', () => {
  expect(STARTING.map(([name]) => name).filter((name) => !(name in FACTS.en))).toEqual(['name']);
});
