import type { Catalogue } from './catalogue';

/** Making a building design: from a few facts, or from a gbXML file. */
export const GBXML: Catalogue = {
  'start-too-many-blocks': {
    en: 'This would make {found} blocks, and a design holds {limit}. Let the middle storeys share their blocks.',
    fr: 'Il en résulterait {found} blocs, et une conception en contient {limit}. Regroupez les étages intermédiaires.',
  },
};
