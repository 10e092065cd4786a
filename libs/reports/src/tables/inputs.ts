import type { ExplainedValue } from '@lintel/codes';
import type { Wording } from '../wording';
import type { Cell, Table } from './table';

/** One input, in either model or both. */
export interface PairedInput {
  readonly field: string;
  readonly proposed?: ExplainedValue;
  readonly reference?: ExplainedValue;
}

/** By element, then by field. */
export function pairInputs(
  proposed: readonly ExplainedValue[],
  reference: readonly ExplainedValue[],
): Map<string, Map<string, PairedInput>> {
  const elements = new Map<string, Map<string, PairedInput>>();
  for (const [side, inputs] of Object.entries({ proposed, reference })) {
    for (const input of inputs) {
      const { element, field } = input;
      const fields = elements.get(element) ?? new Map<string, PairedInput>();
      elements.set(element, fields.set(field, { ...fields.get(field), field, [side]: input }));
    }
  }
  // The `type` of an opening is the id of a product, and no choice to be translated.
  for (const fields of elements.values()) {
    const type = fields.has('kind') && fields.has('areaM2') && fields.get('type');
    if (type) fields.set('type', { ...type, field: 'product' });
  }
  return elements;
}

export function allInputs(
  proposed: readonly ExplainedValue[],
  reference: readonly ExplainedValue[],
  words: Wording,
): Table {
  const cells = (input: ExplainedValue | undefined, field: string): Cell[] => {
    if (!input) return [undefined, undefined];
    const { value, source, clause = '' } = input;
    return [
      typeof value === 'number' ? value : words.value(value, field, 6),
      source === 'clause' ? words.clause(clause) : words.say(`source.${source}`),
    ];
  };
  const titles = [
    'component',
    'property',
    'side.proposed',
    'origin.proposed',
    'side.reference',
    'origin.reference',
  ] as const;
  return {
    title: words.say('inputs.title'),
    columns: titles.map((key) => ({ title: words.say(key) })),
    rows: [...pairInputs(proposed, reference)].flatMap(([element, fields]) =>
      [...fields.values()].map((pair) => [
        words.id(element),
        words.field(pair.field),
        ...cells(pair.proposed, pair.field),
        ...cells(pair.reference, pair.field),
      ]),
    ),
  };
}
