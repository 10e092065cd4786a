import { quantityOfField, type Quantity } from '@lintel/design';

/** What a document may hold, as far as reading cells and laying out a template need to know. */
export type Shape = Group | List | Scalar | Free;

interface Described {
  readonly hint?: string;
  readonly required?: boolean;
}

export interface Group extends Described {
  readonly type: 'group';
  readonly fields: ReadonlyMap<string, Shape>;
}

export interface List extends Described {
  readonly type: 'list';
  readonly item: Shape;
}

export interface Scalar extends Described {
  readonly type: 'scalar';
  /** If it may be a number. */
  readonly quantity?: Quantity;
  readonly choices: readonly string[];
  readonly text?: boolean;
  readonly boolean?: boolean;
}

/** Anything that has no columns of its own. A cell holds it as JSON. */
export interface Free extends Described {
  readonly type: 'free';
}

export interface JsonSchema {
  readonly type?: string;
  readonly description?: string;
  readonly default?: unknown;
  readonly properties?: Readonly<Record<string, JsonSchema>>;
  readonly required?: readonly string[];
  readonly items?: JsonSchema;
  readonly anyOf?: readonly JsonSchema[];
  readonly oneOf?: readonly JsonSchema[];
  readonly enum?: readonly unknown[];
  readonly const?: unknown;
  readonly maximum?: number;
}

export function shapeOf(schema: JsonSchema, name = '', required = false): Shape {
  const fallback = ['string', 'number', 'boolean'].includes(typeof schema.default) && `Left out, ${schema.default}.`;
  const described = { required, hint: [schema.description, fallback].filter(Boolean).join(' ') };
  const options = optionsOf(schema);
  const are = (...types: string[]): JsonSchema[] => options.filter(({ type = '' }) => types.includes(type));

  if (options.every(({ properties }) => properties)) {
    const names = new Set(options.flatMap(({ properties = {} }) => Object.keys(properties)));
    const fields = [...names].map((field) => {
      const anyOf = options.flatMap(({ properties }) => properties?.[field] ?? []);
      const needed = options.every((option) => option.required?.includes(field));
      return [field, shapeOf({ ...anyOf[0], anyOf }, field, needed)] as const;
    });
    return { type: 'group', fields: new Map(fields), ...described };
  }
  const items = options.flatMap((option) => option.items ?? []);
  if (items.length === options.length) return { type: 'list', item: shapeOf({ anyOf: items }, name), ...described };
  if (are('string', 'number', 'integer', 'boolean').length < options.length) return { type: 'free', ...described };

  const [number] = are('number', 'integer');
  const choices = are('string').map((option) => option.enum ?? (option.const === undefined ? [] : [option.const]));
  return {
    type: 'scalar',
    quantity: number && quantityOfField(name, number.maximum),
    choices: [...new Set(choices.flat().map(String))],
    text: choices.some(({ length }) => length === 0),
    boolean: are('boolean').length > 0,
    ...described,
  };
}

function optionsOf(schema: JsonSchema): JsonSchema[] {
  return (schema.anyOf ?? schema.oneOf)?.flatMap(optionsOf) ?? [schema];
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
