import { elementsOf, type House } from '@lintel/design';

/** Gives ids that no element of the house has, and never the same one twice. */
export function freshIds(house: House): (stem: string) => string {
  const taken = new Set(elementsOf(house).map(({ element }) => element.id));
  return (stem) => {
    let id = stem;
    for (let n = 2; taken.has(id); n++) id = `${stem}-${n}`;
    taken.add(id);
    return id;
  };
}
