import { importedParts, parseDesign, standingImportNotes, type Notice, type Problem } from '@lintel/design';

export interface Inspection {
  readonly problems: readonly Problem[];
  readonly imported: ReadonlySet<string>;
  /** What a building's import lacked or doubted, less what has since been supplied. */
  readonly notes?: readonly Notice[];
}

export function inspect(design: unknown): Inspection {
  const parsed = parseDesign(design);
  if (!parsed.ok) return { problems: parsed.problems, imported: new Set() };
  const { value } = parsed;
  const notes = value.kind === 'building' ? standingImportNotes(value.building) : [];
  return { problems: [], imported: importedParts(value.design), notes };
}
