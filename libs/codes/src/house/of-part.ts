import { elementsOf, type BuildingPart, type Notice } from '@lintel/design';

/** A further part's notices name it, so that accepting one does not accept a neighbour's. */
export function noticesOfPart({ id }: BuildingPart, notices: readonly Notice[]): readonly Notice[] {
  if (id === undefined) return notices;
  return notices.map(({ code, figures }) => ({ code, figures: { ...figures, part: id } }));
}

/** Ids are unique in a design already. Sections, and elements that a code adds, take the part's id before them. */
export function elementsOfPart<Item extends { readonly element?: string }>(
  { id, design }: BuildingPart,
  items: readonly Item[],
): readonly Item[] {
  if (id === undefined) return items;
  const own = new Set(elementsOf(design).map(({ element }) => element.id));
  return items.map((item) => {
    const { element } = item;
    if (element !== undefined && own.has(element)) return item;
    return { ...item, element: element === undefined ? id : `${id}.${element}` };
  });
}
