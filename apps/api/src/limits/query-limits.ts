import { getNullableType, getVariableValues, GraphQLError, isListType, Kind, Lexer, Source, TokenKind } from 'graphql';
import { parse, visit } from 'graphql';
import type { DocumentNode, GraphQLSchema, OperationDefinitionNode, SelectionSetNode } from 'graphql';
import { getComplexity, type ComplexityEstimatorArgs } from 'graphql-query-complexity';
import { withCode } from '../graphql/errors';
import { LIMITS } from './limits';

const ASSUMED_LIST_LENGTH = 5;
const MUTATION_COST = 4000;

/** Fields that read a blob, replay a stream or calculate. A resolver may also declare its own `complexity`. */
const COSTS: Readonly<Record<string, number>> = {
  'Submission.design': 200,
  'Submission.history': 200,
  'Submission.approvalBlockers': 100,
  'UploadedFile.base64': 10_000,
  'Run.assessment': 200,
  'Run.cost': 200,
  'Run.models': 200,
  'Run.worksheets': 200,
  'Mutation.replayDecision': 50_000,
};

const COMPLAINTS = {
  tokens: `has more than ${LIMITS.tokens} tokens. Send large values as variables.`,
  brackets: `nests brackets more than ${LIMITS.brackets} deep. Flatten it.`,
  fields: `has more than ${LIMITS.fields} fields and fragment spreads. Split it.`,
  aliases: `has more than ${LIMITS.aliases} aliases. Split it.`,
  depth: `is more than ${LIMITS.depth} fields deep. Split it.`,
  cost: `costs more than ${LIMITS.cost}. Ask for smaller pages or fewer fields.`,
};

const NESTING: Partial<Record<TokenKind, number>> = { '{': 1, '[': 1, '}': -1, ']': -1 };

function enforce(limit: keyof typeof COMPLAINTS, actual: number): void {
  if (actual <= LIMITS[limit]) return;
  const extensions = { code: 'LIMIT_EXCEEDED', limit, http: { status: 400 } };
  throw new GraphQLError(`The query ${COMPLAINTS[limit]}`, { extensions });
}

/** Comes before validation, whose time grows with the square of the fields. */
export function parseWithinLimits(query: string): DocumentNode {
  try {
    countTokens(query);
    const document = parse(query);
    countFields(document);
    return document;
  } catch (error) {
    throw error instanceof GraphQLError ? withCode(error, 'GRAPHQL_PARSE_FAILED') : error;
  }
}

function countTokens(query: string): void {
  // The lexer skips any number of comments in one step, so they are counted first.
  let tokens = query.split('#', LIMITS.tokens + 2).length - 1;
  enforce('tokens', tokens);
  const lexer = new Lexer(new Source(query));
  for (let open = 0; lexer.advance().kind !== TokenKind.EOF;) {
    enforce('tokens', ++tokens);
    enforce('brackets', (open += NESTING[lexer.token.kind] ?? 0));
  }
}

function countFields(document: DocumentNode): void {
  let [fields, aliases] = [0, 0];
  visit(document, {
    FragmentSpread: () => enforce('fields', ++fields),
    Field({ alias }) {
      enforce('fields', ++fields);
      if (alias) enforce('aliases', ++aliases);
    },
  });
}

export interface ValidOperation {
  readonly schema: GraphQLSchema;
  readonly document: DocumentNode;
  readonly operation: OperationDefinitionNode;
  readonly variables?: Record<string, unknown> | null;
}

/** For a document that has passed validation. */
export function checkDepthAndCost(valid: ValidOperation): void {
  enforce('depth', depthOf(valid));
  enforce('cost', costOf(valid));
}

function depthOf({ document, operation }: ValidOperation): number {
  const fragments = new Map(
    document.definitions.flatMap((node) => (node.kind === Kind.FRAGMENT_DEFINITION ? [[node.name.value, node]] : [])),
  );
  const known = new Map<SelectionSetNode, number>();
  const measure = (set: SelectionSetNode | undefined): number => {
    if (!set) return 0;
    const depth =
      known.get(set) ??
      Math.max(
        ...set.selections.map((node) => {
          if (node.kind === Kind.FRAGMENT_SPREAD) return measure(fragments.get(node.name.value)?.selectionSet);
          return measure(node.selectionSet) + (node.kind === Kind.FIELD ? 1 : 0);
        }),
      );
    known.set(set, depth);
    return depth;
  };
  return measure(operation.selectionSet);
}

export function costOf({ schema, document, operation, variables }: ValidOperation): number {
  try {
    const operationName = operation.name?.value;
    return getComplexity({
      schema,
      query: document,
      operationName,
      variables: variables ?? {},
      estimators: [fieldCost],
    });
  } catch (error) {
    if (!(error instanceof GraphQLError)) throw error;
    // Execution refuses faulty variables before it runs anything, and names them all.
    if (getVariableValues(schema, operation.variableDefinitions ?? [], variables ?? {}, { maxErrors: 1 }).errors)
      return 0;
    // The library gives up, naming no node, on fragments that expand to 10,000 selections.
    if (!error.nodes) return Infinity;
    throw new GraphQLError(error.message, { extensions: { code: 'BAD_USER_INPUT', http: { status: 400 } } });
  }
}

function fieldCost({ type, field, args, childComplexity }: ComplexityEstimatorArgs): number {
  const declared = COSTS[`${type.name}.${field.name}`] ?? field.extensions.complexity;
  const usual = type.name === 'Mutation' ? MUTATION_COST : 1;
  // The nodes of a page are already counted by its `first`.
  const isUnpagedList = isListType(getNullableType(field.type)) && field.name !== 'nodes';
  const first: unknown = args.first;
  const items = typeof first === 'number' ? Math.max(first, 1) : isUnpagedList ? ASSUMED_LIST_LENGTH : 1;
  return (typeof declared === 'number' ? declared : usual) + items * childComplexity;
}
