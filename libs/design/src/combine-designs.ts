import { hashOf } from './hash';
import { elementsOf } from './elements';
import { MAX_PARTS, type HouseDesign } from './house/house';
import { checksumsOf, importedParts } from './house/imported-parts';
import type { Checked, Problem } from './notice';
import { parseDesign, partsOfBuilding, type Design } from './parse-design';

const MAX_ID_LENGTH = 64;
/** The fields whose values are ids of elements. */
const REFERENCES = new Set(['id', 'in', 'encloses', 'element', 'slabsInsulatedOnTop']);

/**
 * One building from the designs of its parts. The first gives the location and the name, and keeps its ids.
 * Each of the others becomes an entry of `parts`, whose ids start with `part-2.`, `part-3.` and so on.
 */
export function combineDesigns(designs: readonly Design[]): Checked<Design> {
  const pieces: HouseDesign[] = [];
  for (const [i, design] of designs.entries()) {
    const parsed = parseDesign(design);
    if (!parsed.ok) return parsed;
    if (parsed.value.kind === 'building') {
      if (designs.length === 1) return { ok: true, value: design };
      return { ok: false, problems: [{ code: 'parts-not-houses', figures: { position: i + 1 } }] };
    }
    pieces.push(...partsOfBuilding(parsed.value).map((part) => part.design));
  }
  const [first, ...others] = pieces;
  if (!first) return { ok: false, problems: [{ code: 'list-too-small', figures: { limit: 1 } }] };
  if (designs.length === 1) return { ok: true, value: designs[0] ?? first };
  const problems = [...conflicts(first, others)];
  if (problems.length > 0) return { ok: false, problems };

  const taken = new Set(elementsOf(first).map(({ element }) => element.id));
  const claim = (wanted: string): string => {
    let id = wanted.slice(0, MAX_ID_LENGTH);
    for (let n = 2; taken.has(id); n++) id = `${wanted.slice(0, MAX_ID_LENGTH - 8)}-${n}`;
    taken.add(id);
    return id;
  };
  const parts = others.map((design, i) => asPart(asOneOfSeveral(design), claim(`part-${i + 2}`), claim));
  const combined = parseDesign({ ...asOneOfSeveral(first), parts });
  return combined.ok ? { ok: true, value: combined.value.design } : combined;
}

function* conflicts(first: HouseDesign, others: readonly HouseDesign[]): Iterable<Problem> {
  if (others.length > MAX_PARTS) yield { code: 'list-too-large', figures: { limit: MAX_PARTS + 1 }, path: ['parts'] };
  const spelling = (place: string): string =>
    place
      .normalize('NFD')
      .toLowerCase()
      .replace(/[^a-z0-9]/g, '');
  for (const [i, { site, passiveHouse, tariffs }] of others.entries()) {
    const position = i + 2;
    if (spelling(site.location) !== spelling(first.site.location)) {
      const figures = { position, found: site.location, first: first.site.location };
      yield { code: 'parts-apart', figures, path: ['site', 'location'] };
    }
    if (passiveHouse && hashOf(passiveHouse) !== hashOf(first.passiveHouse ?? {})) {
      yield { code: 'parts-claims-differ', figures: { position }, path: ['passiveHouse'] };
    }
    if (tariffs && hashOf(tariffs) !== hashOf(first.tariffs ?? [])) {
      yield { code: 'parts-tariffs-differ', figures: { position }, path: ['tariffs'] };
    }
  }
}

/** The importer's note that only this unit is assessed no longer holds. */
function asOneOfSeveral(design: HouseDesign): HouseDesign {
  const { origin } = design;
  if (!origin?.notes) return design;
  return { ...design, origin: { ...origin, notes: origin.notes.filter(({ code }) => code !== 'h2k-one-unit') } };
}

function asPart(design: HouseDesign, id: string, claim: (wanted: string) => string): object {
  const ids = new Map(elementsOf(design).map(({ element }) => [element.id, claim(`${id}.${element.id}`)]));
  const moved = renamed(design, ids) as HouseDesign;
  const { $schema, lintel, kind, name, passiveHouse, tariffs, site, origin, ...body } = moved;
  const { location, ...exposure } = site;
  // New ids change the checksums, but not whether an element still stands as imported.
  const imported = new Set([...importedParts(design)].map((old) => ids.get(old) ?? old));
  const checksums = Object.fromEntries(Object.entries(checksumsOf(moved)).filter(([key]) => imported.has(key)));
  return {
    id,
    ...(name !== undefined && { label: name }),
    site: exposure,
    ...body,
    ...(origin && { origin: { ...origin, checksums } }),
  };
}

function renamed(value: unknown, ids: ReadonlyMap<string, string>, field = ''): unknown {
  if (typeof value === 'string') return REFERENCES.has(field) ? (ids.get(value) ?? value) : value;
  if (Array.isArray(value)) return value.map((item) => renamed(item, ids, field));
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, child]) => [key, renamed(child, ids, key)]));
}
