import { importedParts, parseDesign, type Problem } from '@lintel/design';

export interface Inspection {
  readonly problems: readonly Problem[];
  readonly imported: ReadonlySet<string>;
}

export function inspect(design: unknown): Inspection {
  const parsed = parseDesign(design);
  return parsed.ok
    ? { problems: [], imported: importedParts(parsed.value.design) }
    : { problems: parsed.problems, imported: new Set() };
}
