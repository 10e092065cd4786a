import type { Checked, Figures } from '@lintel/design';
import { isAlias, isMap, isNode, isScalar, isSeq, type YAMLMap } from 'yaml';
import { excerpt, refuse } from '../refuse';

const MAX_DEPTH = 20;
const MAX_FIELDS = 20_000;

class Fault extends Error {
  constructor(
    readonly code: string,
    readonly node: unknown,
    readonly figures: Figures = {},
  ) {
    super(code);
  }
}

/**
 * A parsed YAML node as JSON data. Each alias becomes a copy of its own, so that a later patch to one element cannot
 * change another, and the copies count towards the limit on size.
 */
export function plainData(root: unknown, lineAt: (offset: number) => number, mostValues: number): Checked<unknown> {
  const anchors = new Map<string, { value: unknown; size: number }>();
  let values = 0;

  const count = (node: unknown, size: number, depth: number): void => {
    values += size;
    if (values > mostValues || depth > MAX_DEPTH) throw new Fault('design-too-complex', node);
  };

  const convert = (node: unknown, depth: number): unknown => {
    const before = values;
    count(node, 1, depth);
    if (isAlias(node)) {
      const anchor = anchors.get(node.source);
      if (!anchor) throw new Fault('yaml-alias-unknown', node, { name: excerpt(node.source) });
      count(node, anchor.size, depth);
      return copy(anchor.value);
    }
    let value: unknown = null;
    if (isScalar(node)) value = Object.is(node.value, -0) ? 0 : node.value;
    else if (isSeq(node)) value = node.items.map((item) => convert(item, depth + 1));
    else if (isMap(node)) value = convertMap(node, depth + 1);
    if (isNode(node) && node.anchor) anchors.set(node.anchor, { value, size: values - before });
    return value;
  };

  const convertMap = (map: YAMLMap, depth: number): unknown => {
    if (map.items.length > MAX_FIELDS) throw new Fault('design-too-complex', map);
    const fields = new Map<string, unknown>();
    for (const { key, value } of map.items) {
      const name = isScalar(key) ? String(key.value) : '?';
      if (fields.has(name)) throw new Fault('field-repeated', key, { name: excerpt(name) });
      fields.set(name, convert(value, depth));
    }
    const merged = fields.has('<<') ? [fields.get('<<')].flat() : [];
    if (merged.every(isFields)) {
      fields.delete('<<');
      for (const [name, value] of merged.flatMap((source) => Object.entries(source))) {
        if (!fields.has(name)) fields.set(name, value);
      }
    }
    return Object.fromEntries(fields);
  };

  try {
    return { ok: true, value: convert(root, 0) };
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    const offset = isNode(error.node) ? error.node.range?.[0] : undefined;
    return refuse(error.code, error.figures, offset === undefined ? undefined : lineAt(offset));
  }
}

function isFields(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function copy(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copy);
  return isFields(value) ? Object.fromEntries(Object.entries(value).map(([name, item]) => [name, copy(item)])) : value;
}
