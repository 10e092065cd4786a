import { pow } from '@lintel/climate';
import { aboveGradeAreaM2, heatedFloorAreaM2, openingAreasByHost, type House, type Notice } from '@lintel/design';
import { envelopeAreaM2 } from '../house';

const M2_PER_FT2 = 0.0929;
const M3_PER_FT3 = 0.02832;
const LPS_PER_CFM = 0.4719;
const ROOM_HEIGHT_M = { least: 2, most: 4.5 };
const LARGE_HOME_M2 = 500;
/** The share of a cube's surface that must be envelope. A dome needs 0.96; the rest of an attached house is party wall. */
const LEAST_OF_CUBE = { detached: 0.9, mobile: 0.9, 'semi-detached': 0.65, 'row-end': 0.65, 'row-middle': 0.4 };
const MOST_OF_CUBE = 4;
const MOST_OPEN_SHARE = 0.9;
const MOST_AIR_CHANGES = { ventilation: 1, circulation: 6 };
const LARGE_FAN_LPS = { ventilation: 100, circulation: 800 };

function imperial(elements: string, field: string, value: number, unit: string, factor: number): Notice {
  return { code: 'value-looks-imperial', figures: { elements, field, value, unit, metric: value * factor } };
}

/** A floor area or volume that gives rooms of a usual height only once it is read as imperial. */
export function imperialSizeNotices(house: House): Notice[] {
  const { volumeM3, floorAreaM2, dwellingUnits } = house.building;
  const height = volumeM3 / heatedFloorAreaM2(house);
  const usual = (heightM: number): boolean => heightM >= ROOM_HEIGHT_M.least && heightM <= ROOM_HEIGHT_M.most;
  const area = imperial('building', 'building.floorAreaM2', floorAreaM2, 'ft²', M2_PER_FT2);
  const volume = imperial('building', 'building.volumeM3', volumeM3, 'ft³', M3_PER_FT3);
  if (usual(height * M3_PER_FT3)) return [volume];
  if (usual(height / M2_PER_FT2)) return [area];
  const huge = heatedFloorAreaM2(house) / dwellingUnits > LARGE_HOME_M2;
  return huge && usual((height * M3_PER_FT3) / M2_PER_FT2) ? [area, volume] : [];
}

export function enclosureNotices(house: House): Notice[] {
  const { type, volumeM3 } = house.building;
  const [areaM2, cubeM2] = [envelopeAreaM2(house), 6 * pow(volumeM3, 2 / 3)];
  if (areaM2 > MOST_OF_CUBE * cubeM2) return [{ code: 'envelope-too-large', figures: { areaM2, volumeM3 } }];
  // An apartment may have neighbours on every side.
  const leastM2 = type === 'apartment' ? 0 : LEAST_OF_CUBE[type] * cubeM2;
  return areaM2 < leastM2 ? [{ code: 'envelope-cannot-enclose', figures: { areaM2, volumeM3, leastM2 } }] : [];
}

/** Openings larger than their host are refused as the design is read. */
export function* openingNotices(house: House): Iterable<Notice> {
  const openings = openingAreasByHost(house);
  for (const { id, areaM2 } of [...house.walls, ...house.ceilings]) {
    const openingsM2 = openings.get(id) ?? 0;
    if (openingsM2 > MOST_OPEN_SHARE * areaM2) {
      yield { code: 'openings-fill-host', figures: { element: id, openingsM2, areaM2 } };
    }
  }
  for (const wall of house.foundations.flatMap(({ walls }) => walls)) {
    const [openingsM2, areaM2] = [openings.get(wall.id) ?? 0, aboveGradeAreaM2(wall)];
    if (openingsM2 > areaM2) yield { code: 'openings-below-grade', figures: { element: wall.id, openingsM2, areaM2 } };
  }
}

export function* airflowNotices({ building, ventilation, heating }: House): Iterable<Notice> {
  const tooMuch = (lps: number, use: keyof typeof MOST_AIR_CHANGES): boolean =>
    lps > LARGE_FAN_LPS[use] && 3.6 * lps > MOST_AIR_CHANGES[use] * building.volumeM3;
  for (const { id, role, supplyLps, exhaustLps } of ventilation.ventilators) {
    const [field, lps] = supplyLps > exhaustLps ? ['supplyLps', supplyLps] : ['exhaustLps', exhaustLps];
    if (role === 'principal' && tooMuch(lps, 'ventilation')) {
      yield imperial(id, `ventilators.${field}`, lps, 'cfm', LPS_PER_CFM);
    }
  }
  const { flowLps = 0 } = heating.circulationFan;
  if (tooMuch(flowLps, 'circulation')) yield imperial('heating', 'circulationFan.flowLps', flowLps, 'cfm', LPS_PER_CFM);
}
