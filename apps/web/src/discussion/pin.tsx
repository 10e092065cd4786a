import { elementsOf } from '@lintel/design';
import { label, reportTerm, type Language } from '@lintel/messages';
import { Anchor } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useLanguage } from '../shared/language';
import type { SubmissionTabProps } from '../shared/routes';

export interface Pin {
  readonly element?: string | null;
  readonly rule?: string | null;
}

// A page may hold hundreds of links into one design.
const known = { en: new WeakMap<object, Map<string, string>>(), fr: new WeakMap<object, Map<string, string>>() };

/** The names of a design's elements, by id. */
export function placesOf(design: unknown, language: Language): Map<string, string> {
  if (typeof design !== 'object' || design === null) return new Map();
  const places =
    known[language].get(design) ??
    new Map(
      elementsOf(design).map(({ element, path }) => {
        const group = path.findLast((step) => typeof step === 'string') ?? '';
        const name = 'label' in element && typeof element.label === 'string' ? element.label : element.id;
        return [element.id, `${reportTerm('field', group, language)} · ${name}`];
      }),
    );
  known[language].set(design, places);
  return places;
}

/** Leads to the element or the finding that a remark is about. */
export function PinLink({
  id,
  role,
  element,
  rule,
  design,
}: SubmissionTabProps & Pin & { design: unknown }): ReactNode {
  const { language } = useLanguage();
  const places = placesOf(design, language);
  return (
    <>
      {element && (
        <Anchor component={Link} size="sm" href={`/submissions/${id}/design?element=${encodeURIComponent(element)}`}>
          {places.get(element) ?? reportTerm('field', element, language)}
        </Anchor>
      )}
      {rule && (
        <Anchor component={Link} size="sm" href={`/submissions/${id}${role === 'OFFICIAL' ? '' : '/results'}`}>
          {label('rule', rule, language)}
        </Anchor>
      )}
    </>
  );
}
