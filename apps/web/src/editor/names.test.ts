import { choiceName, fieldName } from './names';
import { choicesOf, fieldsOf, HOUSE, isGroup, takesNumber, type Schema } from './schema';

function walk(schema: Schema): [string, Schema][] {
  return fieldsOf(schema.items ?? schema).flatMap((field) => [field, ...walk(field[1])]);
}
const FIELDS = walk(HOUSE);

it.each(['en', 'fr'] as const)('names every field in %s', (language) => {
  expect(FIELDS.length).toBeGreaterThan(500);
  expect(FIELDS.map(([name]) => name).filter((name) => fieldName(name, language) === name)).toEqual([]);
});

it('names every choice, but for compass points, regions and words that French shares', () => {
  const choices = new Set(FIELDS.flatMap(([, field]) => choicesOf(field)));
  const unnamed = [...choices].filter(
    (id) => choiceName(id, 'fr') === id && !/^([NSE]+|[A-Z]{2}-[A-H])$/.test(`${id}`),
  );
  expect(unnamed.sort()).toEqual(['air', 'normal', 'principal', 'propane', 'rural']);
});

it('has a control for every field', () => {
  const editable = (field: Schema) =>
    isGroup(field) || takesNumber(field) || field.type === 'string' || choicesOf(field).length > 0;
  expect(FIELDS.filter(([, field]) => !editable(field) || (field.type === 'object' && !field.properties))).toEqual([]);
});
