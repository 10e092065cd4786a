import { GraphQLError, GraphQLScalarType, valueFromASTUntyped } from 'graphql';

const MAX_DEPTH = 40;

export const Json: GraphQLScalarType = new GraphQLScalarType({
  name: 'JSON',
  description: `Any JSON value, nested at most ${MAX_DEPTH} deep.`,
  parseValue: plainJson,
  parseLiteral: (literal, variables) => plainJson(valueFromASTUntyped(literal, variables)),
});

export const Instant: GraphQLScalarType = new GraphQLScalarType({
  name: 'Instant',
  description: 'A time in UTC, such as 2026-03-02T17:00:00.000Z.',
});

function plainJson(value: unknown): unknown {
  let level = [value];
  for (let depth = 0; level.length > 0; depth++) {
    if (depth > MAX_DEPTH) throw new GraphQLError(`The JSON is nested more than ${MAX_DEPTH} deep.`);
    level = level.flatMap((item): unknown[] => (typeof item === 'object' && item ? Object.values(item) : []));
  }
  return JSON.parse(JSON.stringify(value ?? null));
}
