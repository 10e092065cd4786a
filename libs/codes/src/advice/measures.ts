import { elementsOf, partsOfBuilding, type Notice, type ParsedHouse } from '@lintel/design';
import { airtightnessMeasure, envelopeMeasures } from './envelope-measures';
import type { Measure } from './measure';
import { systemMeasures } from './system-measures';

const keyOf = ({ code, figures }: Notice): string => `${code} ${JSON.stringify(figures)}`;

/** Every kind of change that would improve on the building, in all its parts at once. No two edit the same field. */
export function measuresFor(parsed: ParsedHouse): Measure[] {
  const taken = new Set(elementsOf(parsed.design).map(({ element }) => element.id));
  const freeId = (wanted: string): string => {
    let id = wanted;
    for (let n = 2; taken.has(id); n++) id = `${wanted}-${n}`;
    taken.add(id);
    return id;
  };
  const byTopLevel = new Map<string, Measure>();
  for (const [i, { house }] of partsOfBuilding(parsed).entries()) {
    const at = i === 0 ? [] : ['parts', i - 1];
    for (const own of [...envelopeMeasures(house), airtightnessMeasure(house), ...systemMeasures(house, freeId)]) {
      const top = own.at(-1);
      if (!top) continue;
      const placed = own.map((level) => ({
        ...level,
        edits: level.edits.map((edit) => ({ ...edit, path: [...at, ...edit.path] })),
      }));
      byTopLevel.set(keyOf(top), joined(byTopLevel.get(keyOf(top)) ?? [], placed));
    }
  }
  return [...byTopLevel.values()];
}

/** Both climb the same ladder, and the worse part starts lower on it. */
function joined(first: Measure, second: Measure): Measure {
  const [longer, shorter] = first.length >= second.length ? [first, second] : [second, first];
  return longer.map((level) => {
    const { elements = [], edits = [] } = shorter.find((other) => keyOf(other) === keyOf(level)) ?? {};
    return { ...level, elements: [...level.elements, ...elements], edits: [...level.edits, ...edits] };
  });
}
