import { buildSchema, getOperationAST, parse } from 'graphql';
import { costOf } from './query-limits';

const schema = buildSchema(`
  type Query { page(first: Int! = 25): Page }
  type Mutation { change: Submission }
  type Page { nodes: [Submission] }
  type Submission { id: ID, design: String, tags: [Tag] }
  type Tag { name: String }`);

function cost(query: string, variables?: Record<string, unknown>) {
  const document = parse(query);
  return costOf({ schema, document, operation: getOperationAST(document)!, variables });
}

it.each([
  ['{ page { nodes { id } } }', 1 + 25 * 2],
  ['{ page(first: -9) { nodes { id } } }', 1 + 2],
  ['{ page(first: 2) { nodes { design tags { name } } } }', 1 + 2 * (1 + 200 + (1 + 5))],
  ['query ($n: Int!) { page(first: $n) { nodes { ...F } } } fragment F on Submission { id }', 1 + 7 * 2],
  ['mutation { change { id } }', 4001],
])('prices %s', (query, expected) => expect(cost(query, { n: 7 })).toBe(expected));

it('does not unfold fragments that double 40 times', () => {
  const fragments = Array.from({ length: 40 }, (_, i) => `fragment F${i} on Query { ...F${i + 1} ...F${i + 1} }`);
  expect(cost(`{ ...F0 } ${fragments.join(' ')} fragment F40 on Query { __typename }`)).toBe(Infinity);
});
