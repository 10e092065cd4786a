import type { Design } from '@lintel/design';
import { Document, isMap, isScalar, visit } from 'yaml';

const MAX_INLINE_FIELDS = 3;

/** YAML for a person to edit: a blank line between sections, and small groups of numbers on one line. */
export function writeDesign(design: Design): string {
  const document = new Document(design, { aliasDuplicateObjects: false });
  visit(document, {
    Collection(_, node) {
      const items: unknown[] = isMap(node) ? node.items.map(({ value }) => value) : node.items;
      node.flow =
        items.length <= MAX_INLINE_FIELDS && items.every((item) => isScalar(item) && typeof item.value === 'number');
    },
  });
  if (isMap(document.contents)) {
    for (const { key, value } of document.contents.items) {
      if (isScalar(key) && !isScalar(value)) key.spaceBefore = true;
    }
  }
  return document.toString({ lineWidth: 120, singleQuote: true });
}
