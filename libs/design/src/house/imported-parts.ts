import { hashOf } from '../hash';
import { elementsOf } from '../elements';
import type { Design } from '../parse-design';

const SECTIONS = ['site', 'building', 'airtightness', 'ventilation', 'heating', 'hotWater', 'operation'] as const;

/** A short checksum of each element, by its id, and of each section, by its name. */
export function checksumsOf(design: Design): Record<string, string> {
  const sections: Readonly<Record<string, unknown>> = design;
  const parts: [string, unknown][] = [
    ...SECTIONS.map((name): [string, unknown] => [name, sections[name] ?? {}]),
    ...elementsOf(design).map(({ element }): [string, unknown] => [element.id, element]),
  ];
  return Object.fromEntries(parts.map(([name, part]) => [name, hashOf(part).slice(0, 8)]));
}

/** The element ids and section names that still stand as they were imported. */
export function importedParts(design: Design): Set<string> {
  const imported = design.origin?.checksums;
  if (!imported) return new Set();
  const unchanged = Object.entries(checksumsOf(design)).filter(([name, checksum]) => imported[name] === checksum);
  return new Set(unchanged.map(([name]) => name));
}
