import { elementsOf } from '@lintel/design';

/** Gives ids that no element of the design has, and never the same one twice. */
export function freshIds(design: object): (stem: string) => string {
  const taken = new Set(elementsOf(design).map(({ element }) => element.id));
  return (stem) => {
    let id = stem;
    for (let n = 2; taken.has(id); n++) id = `${stem}-${n}`;
    taken.add(id);
    return id;
  };
}
