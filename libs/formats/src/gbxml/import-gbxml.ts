import { constants, gunzipSync } from 'node:zlib';
import { checksumsOf, gapsOf, parseDesign } from '@lintel/design';
import type { BlockDraft, BuildingDesign, BuildingType, Checked, SurfaceDraft } from '@lintel/design';
import { excerpt, orRefusal, Refusal } from '../refuse';
import { isGzip } from '../text/read-text';
import { streamText } from '../text/stream-text';
import { blocksOf, type Zoned } from './blocks';
import { Journal } from './journal';
import { placeOf } from './location';
import { merged } from './merge';
import { Products } from './products';
import { gradeOf, roomsOf } from './rooms';
import { Scan } from './scan';
import { SurfaceMaker, type Side } from './surfaces';
import { BUILDING_TYPE_OF } from './uses';
import { attribute, child, children, numberOf, textOf } from './values';

/** Unpacked. It is streamed, so it may be far larger than any other file. */
const MAX_GBXML_BYTES = 250_000_000;
/** `isGbxml` needs this much of the start of a file. */
export const GBXML_HEAD_BYTES = 8192;
const MAX_PROBLEMS = 100;

export function isGbxml(bytes: Uint8Array): boolean {
  let head = bytes.subarray(0, GBXML_HEAD_BYTES);
  try {
    if (isGzip(head)) head = gunzipSync(head, { finishFlush: constants.Z_SYNC_FLUSH }).subarray(0, GBXML_HEAD_BYTES);
  } catch {
    return false;
  }
  // Without its zeros and its byte-order mark, the markup reads the same in any encoding.
  const text = Buffer.from(head.filter((byte) => byte > 0 && byte < 0x80)).toString();
  return /^\s*<(\w+:)?gbXML[\s/>]/.test(text.replace(/<!--[^]*?-->|<[?!][^<>]*>/g, ''));
}

/** Nothing is invented: what the file lacks is left out, and listed in `origin.notes`. */
export function importGbxml(chunks: Iterable<Uint8Array>): Checked<BuildingDesign> {
  return orRefusal(() => {
    const scan = new Scan(streamText(chunks, MAX_GBXML_BYTES));
    if (scan.spaces.length === 0) throw new Refusal('gbxml-no-spaces');
    const journal = new Journal();
    // The copy drops what is undefined.
    const design = JSON.parse(JSON.stringify(designOf(scan, journal))) as BuildingDesign;
    const parsed = parseDesign(design);
    if (!parsed.ok) return { ok: false, problems: parsed.problems.slice(0, MAX_PROBLEMS) };
    const origin = {
      format: 'gbxml' as const,
      version: excerpt(attribute(scan.root, 'version') ?? '?', 40),
      notes: [...(parsed.value.kind === 'building' ? gapsOf(parsed.value.building) : []), ...journal.notes],
      ...(scan.drawn && { checksums: checksumsOf(design) }),
    };
    return { ok: true, value: { ...design, origin } };
  });
}

function designOf(scan: Scan, journal: Journal): BuildingDesign {
  const campus = child(scan.root, 'Campus');
  const buildings = children(scan.root, 'Campus').flatMap((each) => children(each, 'Building'));
  const [building] = buildings;
  const location = child(campus, 'Location');
  const address = textOf(building, 'StreetAddress');
  const site = { location: placeOf(location, address, journal), address };
  const type = buildingTypeOf(attribute(building, 'buildingType'), journal);
  if (buildings.length > 1) journal.note('gbxml-several-buildings', { count: buildings.length });
  if (scan.shades > 0) journal.note('gbxml-shades', { count: scan.shades });
  if (!scan.drawn) journal.note('gbxml-not-drawn');

  const gradeM = gradeOf(scan);
  const rooms = roomsOf(scan, gradeM, journal);
  const products = new Products(scan, journal);
  const [x, y] = scan.surfaces.find(({ corners }) => corners)?.corners?.[0] ?? [0, 0];
  const turnDeg = numberOf(child(location, 'CADModelAzimuth')) ?? 0;
  const maker = new SurfaceMaker({ turnDeg, origin: [x, y, gradeM] }, products, journal);
  const blocks = enclosed(blocksOf(rooms, scan, journal), scan, maker, journal);
  return {
    lintel: 1,
    kind: 'building',
    name: textOf(building, 'Name'),
    site,
    building: { type, storeys: rooms.reduce((most, { storey }) => Math.max(most, storey), 1) },
    assemblies: [...products.assemblies.values()],
    openingTypes: [...products.openingTypes.values()],
    blocks,
  };
}

/** A design cannot be without a type, so one stands in, with a note, until the designer chooses. */
function buildingTypeOf(found: string | undefined, journal: Journal): BuildingType {
  const known = BUILDING_TYPE_OF.get(found);
  const type = known ?? (found === 'SingleFamily' ? 'multi-unit-residential' : 'office');
  if (!known) journal.note('gbxml-building-type', { found: found ?? 'Unknown', type });
  return type;
}

function enclosed(zoned: readonly Zoned[], scan: Scan, maker: SurfaceMaker, journal: Journal): BlockDraft[] {
  const sides = new Map<string | undefined, Side>();
  for (const { block, rooms } of zoned) {
    for (const room of rooms) if (!sides.has(room.space.id)) sides.set(room.space.id, { room, block: block.id });
  }
  const lists = new Map<string | undefined, SurfaceDraft[]>(zoned.map(({ block }) => [block.id, []]));
  for (const surface of scan.surfaces) {
    const [near, far] = surface.spaces.flatMap((id) => sides.get(id) ?? []);
    const made = maker.make(surface, near, far);
    lists.get(near?.block)?.push(...made);
  }
  return zoned.map(({ block }) => ({ ...block, surfaces: merged(lists.get(block.id) ?? [], scan.drawn, journal) }));
}
