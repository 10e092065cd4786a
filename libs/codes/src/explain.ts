import { elementsOf, importedParts, type Design } from '@lintel/design';
import type { ExplainedValue } from './assessment';

// A symbol follows its object through every copy, and stays out of JSON and of the engine's way.
const CLAUSES = Symbol('the clause that set each field');

type Part = Readonly<Record<string, unknown>> & { readonly [CLAUSES]?: Readonly<Record<string, string>> };

const EFFECTIVE_RSI = 'Note A-9.36.2.4.(1)';
const NOT_INPUTS = new Set(['operation', 'origin']);

/** A copy of `part` with the fields that a clause sets. `undefined` takes a field out. */
export function byClause<Value extends object>(clause: string, part: Value, changes: Partial<Value>): Value {
  const before = part as Part;
  const clauses = { ...before[CLAUSES] };
  for (const [field, value] of Object.entries(changes)) {
    if (value !== undefined || before[field] !== undefined) clauses[field] = clause;
  }
  return { ...part, ...changes, [CLAUSES]: clauses };
}

/** A part that owes all of its fields to a clause. */
export function madeByClause<Value extends object>(clause: string, part: Value): Value {
  return byClause(clause, part, part);
}

export function isSetByClause<Value extends object>(part: Value, field: keyof Value & string): boolean {
  return (part as Part)[CLAUSES]?.[field] !== undefined;
}

/** Lists the inputs of a model made from this design, each with its source. */
export function explainer(design: Design): (model: object) => ExplainedValue[] {
  const imported = importedParts(design);
  const elements = new Map(elementsOf(design).map(({ element }) => [element.id, element as Part]));
  // The units of one system are named `system/block`.
  const writtenAs = (id: string): Part | undefined => elements.get(id) ?? elements.get(id.split('/')[0] ?? id);

  return (model) => {
    const values: ExplainedValue[] = [];
    const visit = (part: Part, written: Part | undefined, element: string, prefix: string, ruling?: string): void => {
      for (const [key, value] of Object.entries(part)) {
        if (key === 'id' || key === 'label' || key === 'outline') continue;
        const field = prefix + key;
        const rsiReplaced = (part[CLAUSES]?.rsi ?? ruling) !== undefined;
        if (rsiReplaced && (key === 'assembly' || key === 'rsiWorking')) continue;
        const worked = part.rsiWorking !== undefined && (key === 'rsi' || key === 'rsiWorking');
        const clause = part[CLAUSES]?.[key] ?? ruling ?? (worked ? EFFECTIVE_RSI : undefined);
        if (isPart(value) && !Array.isArray(value)) {
          if (typeof value.id === 'string') visitElement(value);
          else visit(value, written?.[key] as Part | undefined, element, `${field}.`, clause);
        } else if (Array.isArray(value) && (value as unknown[]).every(isElement)) {
          (value as Part[]).forEach(visitElement);
        } else if (clause !== undefined) {
          values.push({ element, field, value: shown(value), source: 'clause', clause });
        } else if (value !== undefined) {
          const source = written?.[key] === undefined ? 'defaulted' : imported.has(element) ? 'imported' : 'entered';
          values.push({ element, field, value: shown(value), source });
        }
      }
    };
    const visitElement = (part: Part): void => visit(part, writtenAs(part.id as string), part.id as string, '');

    for (const [name, section] of Object.entries(model as Part)) {
      if (NOT_INPUTS.has(name) || !isPart(section)) continue;
      if (Array.isArray(section)) visit({ [name]: section }, design as Part, name, '');
      else if (isElement(section)) visitElement(section);
      else visit(section, (design as Part)[name] as Part | undefined, name, '');
    }
    // The assessment's own `site` names the place that was used, however the design spelt it.
    return values.filter(({ element, field }) => element !== 'site' || field !== 'location');
  };
}

function isPart(value: unknown): value is Part {
  return typeof value === 'object' && value !== null;
}

function isElement(value: unknown): boolean {
  return isPart(value) && typeof value.id === 'string';
}

/** A curve is one value: its points, such as `0.15 1.03; 0.4 1.02`. */
function shown(value: unknown): ExplainedValue['value'] {
  if (value === undefined) return 'left-out';
  if (!Array.isArray(value)) return value as ExplainedValue['value'];
  return (value as unknown[])
    .map((point) => (isPart(point) ? Object.values(point).join(' ').trim() : String(point)))
    .join('; ');
}
