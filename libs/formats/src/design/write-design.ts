import type { Design } from '@lintel/design';
import { Document, isMap, isScalar, isSeq, visit } from 'yaml';

const MAX_INLINE_FIELDS = 3;

/** YAML for a person to edit: a blank line between sections, and small groups of numbers, outlines and days on one line. */
export function writeDesign(design: Design): string {
  const document = new Document(design, { aliasDuplicateObjects: false });
  visit(document, {
    Collection(_, node) {
      const items: unknown[] = isMap(node) ? node.items.map(({ value }) => value) : node.items;
      node.flow = items.length <= MAX_INLINE_FIELDS && items.every(isNumber);
      if (design.kind === 'building' && isSeq(node)) node.flow = items.every(isScalar) || items.every(isSeq);
    },
  });
  if (isMap(document.contents)) {
    for (const { key, value } of document.contents.items) {
      if (isScalar(key) && !isScalar(value)) key.spaceBefore = true;
    }
  }
  return document.toString({ lineWidth: design.kind === 'building' ? 0 : 120, singleQuote: true });
}

function isNumber(item: unknown): boolean {
  return isScalar(item) && typeof item.value === 'number';
}
