import type { ExplainedValue } from '@lintel/codes';

export interface PairedInput {
  readonly element: string;
  readonly field: string;
  readonly proposed?: ExplainedValue;
  readonly reference?: ExplainedValue;
}

/** Every input of either house, with those of one element together. */
export function pairInputs(proposed: readonly ExplainedValue[], reference: readonly ExplainedValue[]): PairedInput[] {
  const elements = new Map<string, Map<string, PairedInput>>();
  for (const [house, inputs] of Object.entries({ proposed, reference })) {
    for (const input of inputs) {
      const { element, field } = input;
      const fields = elements.get(element) ?? new Map<string, PairedInput>();
      elements.set(element, fields.set(field, { ...fields.get(field), element, field, [house]: input }));
    }
  }
  return [...elements.values()].flatMap((fields) => [...fields.values()]);
}

export function differs({ proposed, reference }: PairedInput): boolean {
  return proposed?.value !== reference?.value;
}

/** The reference house has openings of its own, which the design cannot place. Their fields tell what they are. */
export function openingsOf(inputs: readonly PairedInput[]): Map<string, 'windows' | 'doors'> {
  const having = (name: string): string[] => inputs.filter(({ field }) => field === name).map(({ element }) => element);
  const glazed = new Set(having('shgc'));
  return new Map(having('uValue').map((element) => [element, glazed.has(element) ? 'windows' : 'doors']));
}

export function groupedBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(item);
  }
  return groups;
}
