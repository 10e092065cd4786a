import { elementsOf } from '@lintel/design';
import { useEffect, useState } from 'react';
import { useSearchParams } from 'wouter';
import { domId } from './form-context';
import type { JsonObject, Path } from './json';

export interface Place {
  /** The index in `parts`. Left out for the first part. */
  readonly part?: number;
  readonly section: string;
  /** The index of the block that is open. */
  readonly block?: number;
}

interface Whereabouts {
  readonly place: Place;
  readonly setPlace: (place: Place) => void;
  readonly target: Path | undefined;
  /** Opens whatever holds a field, and puts the focus there. */
  readonly goTo: (path: Path) => void;
}

/** What of the address outlasts a move within the design. */
export function comparedIn(search: URLSearchParams): Record<string, string> {
  const compare = search.get('compare');
  return compare ? { compare } : {};
}

/** The open part and section, which are in the address. `?element=ID` opens an element, at its `field` if given, or a path. */
export function usePlace(design: JsonObject): Whereabouts {
  const [search, setSearch] = useSearchParams();
  const [target, setTarget] = useState<Path>();
  const show = ({ part, section, block }: Place): void =>
    setSearch(
      {
        ...(part !== undefined && { part: String(part) }),
        section,
        ...(block !== undefined && { block: String(block) }),
        ...comparedIn(search),
      },
      { replace: true },
    );
  const goTo = (path: Path): void => {
    const inPart = path[0] === 'parts' && path.length > 2;
    const block = path[0] === 'blocks' && typeof path[1] === 'number' ? path[1] : undefined;
    show(
      inPart ? { part: Number(path[1]), section: String(path[2]) } : { section: String(path[0] ?? 'general'), block },
    );
    setTarget([...path]);
  };

  const element = search.get('element');
  useEffect(() => {
    if (element === null) return;
    const path = elementsOf(design).find((found) => found.element.id === element)?.path;
    const field = search.get('field');
    goTo(path ? [...path, ...(field ? field.split('.') : [])] : element.split('.'));
  }, [element]);
  useEffect(() => {
    const frame = requestAnimationFrame(() => {
      const nearest = target?.map((_, i) => document.getElementById(domId(target.slice(0, i + 1)))).findLast(Boolean);
      nearest?.focus({ preventScroll: true });
      const isTall = nearest && nearest.offsetHeight > window.innerHeight;
      nearest?.scrollIntoView({ block: isTall ? 'start' : 'nearest' });
    });
    return () => cancelAnimationFrame(frame);
  }, [target]);

  const [part, block] = [search.get('part'), search.get('block')];
  const setPlace = (place: Place): void => {
    setTarget(undefined);
    show(place);
  };
  return {
    place: {
      part: part ? Number(part) : undefined,
      section: search.get('section') ?? (design.kind === 'building' ? 'blocks' : 'building'),
      block: block ? Number(block) : undefined,
    },
    setPlace,
    target,
    goTo,
  };
}
