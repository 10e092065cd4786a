import { parseQuantity, type Notation, type Checked, type Problem } from '@lintel/design';
import { parseYaml } from '../design/parse-yaml';
import { excerpt, refuse } from '../refuse';
import { looseName, type Cell } from '../sheets/grid';
import { isRecord, type Scalar, type Shape } from './shape';

const YES = ['yes', 'y', 'true', 'oui', 'vrai', '1'];
const NO = ['no', 'n', 'false', 'non', 'faux', '0'];
const ok = (value: unknown): Checked<unknown> => ({ ok: true, value });

/** What a cell means in its field. What fits nothing is passed on, for the schema to refuse with its choices. */
export function valueOfCell(cell: Cell, shape: Shape, notation: Notation): Checked<unknown> {
  if (typeof cell === 'object') return refuse(cell.broken.code, cell.broken.figures);
  if (shape.type === 'scalar') return scalarOf(cell, shape, notation);
  const text = String(cell);
  if (/^[[{]/.test(text)) {
    const parsed = parseYaml(text, 'json');
    return parsed.ok ? ok(parsed.value.data) : parsed;
  }
  if (shape.type !== 'list' || shape.item.type !== 'scalar') return ok(cell);
  const items = [];
  for (const part of typeof cell === 'string' ? cell.split(';').filter((each) => each.trim()) : [cell]) {
    const item = scalarOf(typeof part === 'string' ? part.trim() : part, shape.item, notation);
    if (!item.ok) return item;
    items.push(item.value);
  }
  return ok(items);
}

function scalarOf(cell: string | number | boolean, shape: Scalar, notation: Notation): Checked<unknown> {
  const text = String(cell);
  const choice = choiceOf(text, shape);
  if (choice !== undefined) return ok(choice);
  if (shape.boolean && [...YES, ...NO].includes(text.toLowerCase())) return ok(YES.includes(text.toLowerCase()));
  if (shape.text) return ok(text);
  if (!shape.quantity) return shape.boolean ? refuse('cell-not-yes-or-no', { found: excerpt(text) }) : ok(text);
  if (typeof cell === 'boolean' || (shape.choices.length > 0 && !/\d/.test(text))) return ok(cell);
  return parseQuantity(cell, shape.quantity, notation);
}

/** `Natural gas` for `natural-gas`. Digits must match to the letter: 1.5 is not 15. */
function choiceOf(text: string, { choices }: Scalar): string | undefined {
  if (choices.includes(text)) return text;
  const loose = /^[\p{L}\s_–-]{1,80}$/u.test(text) && looseName(text);
  return choices.find((choice) => looseName(choice) === loose);
}

/** A copy in which text that stands for a number has become one, with the fields in the order of the schema. */
export function withNumbers(data: unknown, shape: Shape): { data: unknown; problems: Problem[] } {
  const problems: Problem[] = [];
  const walk = (value: unknown, own: Shape | undefined, path: (string | number)[], element?: string): unknown => {
    const fault = (found: readonly Problem[]): unknown =>
      problems.push(...found.map((problem) => ({ ...problem, path, ...(element !== undefined && { element }) })));
    if (own?.type === 'list' && Array.isArray(value)) {
      return value.map((item, i) => walk(item, own.item, [...path, i], element));
    }
    if (own?.type === 'group' && isRecord(value)) {
      const id = typeof value.id === 'string' ? excerpt(value.id) : element;
      const keys = new Set([...own.fields.keys(), ...Object.keys(value)].filter((key) => Object.hasOwn(value, key)));
      return Object.fromEntries(
        [...keys].map((key) => [key, walk(value[key], own.fields.get(key), [...path, key], id)]),
      );
    }
    // YAML reads `{ rsi: 3,08 }` as an RSI of 3 and an empty field named 8.
    if (!own && value === null && /^\d/.test(String(path.at(-1)))) fault([{ code: 'number-split', figures: {} }]);
    if (own?.type !== 'scalar' || !own.quantity || own.text || typeof value !== 'string') return value;
    if (own.choices.includes(value) || !/\d/.test(value)) return value;
    const parsed = parseQuantity(value, own.quantity);
    if (!parsed.ok) fault(parsed.problems);
    return parsed.ok ? parsed.value : value;
  };
  return { data: walk(data, shape, []), problems };
}
