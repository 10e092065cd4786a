import { elementsOf } from '@lintel/design';
import { useEffect, useState } from 'react';
import { useSearchParams } from 'wouter';
import { domId } from './form-context';
import type { JsonObject, Path } from './json';

export interface Place {
  /** The index in `parts`. Left out for the first part. */
  readonly part?: number;
  readonly section: string;
}

interface Whereabouts {
  readonly place: Place;
  readonly setPlace: (place: Place) => void;
  readonly target: Path | undefined;
  /** Opens whatever holds a field, and puts the focus there. */
  readonly goTo: (path: Path) => void;
}

/** The open part and section, which are in the address. `?element=ID` opens an element, or a section of that name. */
export function usePlace(design: JsonObject): Whereabouts {
  const [search, setSearch] = useSearchParams();
  const [target, setTarget] = useState<Path>();
  const show = ({ part, section }: Place): void =>
    setSearch({ ...(part !== undefined && { part: String(part) }), section }, { replace: true });
  const goTo = (path: Path): void => {
    const inPart = path[0] === 'parts' && path.length > 2;
    show(inPart ? { part: Number(path[1]), section: String(path[2]) } : { section: String(path[0] ?? 'general') });
    setTarget([...path]);
  };

  const element = search.get('element');
  useEffect(() => {
    if (element !== null) goTo(elementsOf(design).find((found) => found.element.id === element)?.path ?? [element]);
  }, [element]);
  useEffect(() => {
    const frame = requestAnimationFrame(() => {
      const nearest = target?.map((_, i) => document.getElementById(domId(target.slice(0, i + 1)))).findLast(Boolean);
      nearest?.focus({ preventScroll: true });
      nearest?.scrollIntoView({ block: 'nearest' });
    });
    return () => cancelAnimationFrame(frame);
  }, [target]);

  const part = search.get('part');
  const setPlace = (place: Place): void => {
    setTarget(undefined);
    show(place);
  };
  return {
    place: { part: part ? Number(part) : undefined, section: search.get('section') ?? 'building' },
    setPlace,
    target,
    goTo,
  };
}
