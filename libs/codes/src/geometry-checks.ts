import { heatedFloorAreaM2, openingAreaM2, type House, type Notice } from '@lintel/design';
import { grossWallFaces } from './gross-wall';

// These bounds are Lintel's own, and wide enough for split levels, vaults and sloping sites.
const ROOM_HEIGHT_M = { least: 2, usual: 2.4, most: 4.5 };
const LEAST_ENCLOSED_SHARE = 0.7;
const BASEMENT_TOLERANCE = 1.1;
const MOST_ROOF_GLASS_SHARE = 0.05;

const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);
const areaOf = (parts: readonly { areaM2: number }[]): number => sum(parts.map(({ areaM2 }) => areaM2));

/** Sizes that do not agree with each other. Every intensity is divided by an area that the designer states. */
export function geometryNotices(house: House): Notice[] {
  return [...statedSizes(house), ...missingEnvelope(house), ...favouredParts(house)];
}

function* statedSizes(house: House): Iterable<Notice> {
  const { volumeM3, basementAreaM2 } = house.building;
  const floorAreaM2 = heatedFloorAreaM2(house);
  const heated = house.foundations.filter(({ conditioned }) => conditioned);
  const crawlM3 = sum(
    heated
      .filter(({ kind }) => kind === 'crawlspace')
      .map(({ floor, walls }) => floor.areaM2 * Math.max(0, ...walls.map(({ heightM }) => heightM))),
  );
  if (volumeM3 < ROOM_HEIGHT_M.least * floorAreaM2 || volumeM3 - crawlM3 > ROOM_HEIGHT_M.most * floorAreaM2) {
    yield { code: 'volume-doubtful', figures: { volumeM3, floorAreaM2 } };
  }
  const floorsM2 = areaOf(heated.filter(({ kind }) => kind !== 'crawlspace').map(({ floor }) => floor));
  if (basementAreaM2 > BASEMENT_TOLERANCE * floorsM2) {
    yield { code: 'basement-area-doubtful', figures: { basementAreaM2, floorsM2 } };
  }
}

function* missingEnvelope(house: House): Iterable<Notice> {
  const { type, floorAreaM2, storeys } = house.building;
  // An apartment may have neighbours on every side.
  if (type === 'apartment') return;
  const storeyM2 = floorAreaM2 / Math.ceil(storeys);
  const sides = type === 'detached' || type === 'mobile' ? 4 : 2;
  const parts: [field: string, areaM2: number, expectedM2: number][] = [
    ['ceilings', areaOf(house.ceilings), storeyM2],
    ['foundations', areaOf([...house.foundations.map(({ floor }) => floor), ...house.exposedFloors]), storeyM2],
    ['walls', areaOf(grossWallFaces(house)), sides * Math.sqrt(storeyM2) * ROOM_HEIGHT_M.usual * storeys],
  ];
  for (const [field, areaM2, expectedM2] of parts) {
    if (areaM2 < LEAST_ENCLOSED_SHARE * expectedM2) {
      yield { code: 'envelope-incomplete', figures: { field, areaM2, floorAreaM2 } };
    }
  }
}

function* favouredParts({ walls, ceilings, windows, doors }: House): Iterable<Notice> {
  const beyond = new Map(walls.map(({ id, adjacentTo }) => [id, adjacentTo]));
  const openings = [...windows, ...doors].map((opening) => ({
    host: opening.in,
    areaM2: openingAreaM2(opening),
    adjacentTo: opening.adjacentTo ?? beyond.get(opening.in),
  }));
  const shelteredShare = (parts: readonly { areaM2: number; adjacentTo?: string }[]): number =>
    parts.length === 0 ? 0 : areaOf(parts.filter(({ adjacentTo }) => adjacentTo === 'enclosed-space')) / areaOf(parts);
  const share = Math.max(shelteredShare(walls), shelteredShare(openings));
  if (share > 0.5) yield { code: 'mostly-sheltered', figures: { percent: 100 * share } };

  const roofs = new Set(ceilings.map(({ id }) => id));
  const areaM2 = areaOf(openings.filter(({ host }) => roofs.has(host)));
  if (areaM2 > MOST_ROOF_GLASS_SHARE * areaOf(ceilings)) yield { code: 'roof-glazing-large', figures: { areaM2 } };
}
