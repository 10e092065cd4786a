import type { Problem } from '../notice';
import { heatedFloorAreaM2 } from './geometry';
import type { House, HouseDesign, HouseWithParts } from './house';

// Units are often measured to the face of the walls between them.
const AREA_TOLERANCE = 0.05;

/** A part of a building that is modelled by itself: a dwelling unit, a group of them, or common space. */
export interface BuildingPart {
  /** Left out for the first part, which is the design's own top level. */
  readonly id?: string;
  readonly design: HouseDesign;
  readonly house: House;
}

/** Each entry of `parts` as a house of its own, on the building's site. */
export function furtherParts(design: HouseDesign, { parts = [], lintel, kind, site }: HouseWithParts): BuildingPart[] {
  const { location } = site;
  return parts.map(({ id, label, ...part }, i) => {
    const { id: writtenId, label: writtenLabel, ...written } = design.parts?.[i] ?? { id, label, ...part };
    return {
      id,
      design: {
        ...written,
        lintel,
        kind,
        site: written.site ? { location, ...written.site } : design.site,
      } as HouseDesign,
      house: {
        ...part,
        lintel,
        kind,
        site: part.site ? { location, ...part.site } : site,
        hotWater: part.hotWater ?? { heaters: [] },
      },
    };
  });
}

/** Whether the dwelling units and the common space make up the building. */
export function* unitProblems(house: House): Iterable<Problem> {
  const { units, dwellingUnits, bedrooms, commonAreaM2 } = house.building;
  const areaM2 = heatedFloorAreaM2(house);
  const at = (field: string): Pick<Problem, 'path'> => ({ path: ['building', field] });
  if (dwellingUnits === 0 && Math.abs(commonAreaM2 - areaM2) > 1e-6) {
    yield { code: 'common-part-incomplete', figures: { areaM2 }, ...at('commonAreaM2') };
  }
  if (dwellingUnits > 0 && house.hotWater.heaters.length === 0) {
    yield { code: 'field-missing', figures: {}, path: ['hotWater'] };
  }
  if (!units) return;
  const total = (field: 'bedrooms' | 'floorAreaM2'): number => units.reduce((sum, unit) => sum + unit[field], 0);
  const sums: [field: string, listed: number, stated: number, tolerance: number][] = [
    ['dwellingUnits', units.length, dwellingUnits, 0],
    ['bedrooms', total('bedrooms'), bedrooms, 0],
    ['floorAreaM2 + basementAreaM2 - commonAreaM2', total('floorAreaM2'), areaM2 - commonAreaM2, AREA_TOLERANCE],
  ];
  for (const [field, listed, stated, tolerance] of sums) {
    if (Math.abs(listed - stated) > tolerance * stated) {
      yield { code: 'units-disagree', figures: { field, listed, stated }, ...at('units') };
    }
  }
}
