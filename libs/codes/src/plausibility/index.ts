import { partsOfBuilding, type House, type Notice, type ParsedHouse } from '@lintel/design';
import { geometryNotices } from '../geometry-checks';
import type { EditionResult } from '../edition';
import { capacityNotices, oversizeNotices } from '../heating-capacity';
import { designLoads } from '../house';
import type { Setting } from '../setting';
import { airflowNotices, enclosureNotices, imperialSizeNotices, openingNotices } from './sizes';
import { valueNotices } from './values';

/** The other checks of geometry are about credits that only 9.36 gives. */
const GEOMETRY_OF_ANY_EDITION = ['volume-doubtful', 'basement-area-doubtful', 'envelope-incomplete'];

/** An edition's notices, and what a reviewer should doubt under any edition. No doubt is raised twice. */
export function withDoubts(
  parsed: ParsedHouse,
  { weather, designTemperatures }: Setting,
  { notices, proposed }: Pick<EditionResult, 'notices' | 'proposed'>,
): Notice[] {
  const parts = partsOfBuilding(parsed);
  // The modelled year is of the whole building.
  const year = parts.length === 1 ? proposed : undefined;
  const doubts = parts.flatMap(({ house }) => {
    const { system, heatPump } = house.heating;
    const sized = (system?.capacityKw ?? heatPump?.capacityKw) !== undefined && house.airtightness.ach50 !== undefined;
    const loadW = year?.designHeatLossW ?? (sized ? designLoads(house, weather, designTemperatures).heatingW : 0);
    return [
      ...sizeNotices(house, parts.length > 1),
      ...valueNotices(house),
      ...openingNotices(house),
      ...airflowNotices(house),
      ...airtightnessNotices(house),
      ...capacityNotices(house, loadW, year?.underheatedHours ?? 0),
      ...oversizeNotices(house, loadW),
    ];
  });
  const raised = new Set(notices.map(({ code }) => code));
  if (raised.has('airtightness-untested')) raised.add('airtightness-unmeasured');
  const imperial = parts.every(({ house }) => imperialSizeNotices(house).length > 0);
  return [
    ...notices.filter(({ code }) => !(imperial && code === 'volume-doubtful')),
    ...doubts.filter(({ code }) => !raised.has(code)),
  ];
}

/** Only the likeliest cause. One part of a building has no envelope where it meets the others. */
function sizeNotices(house: House, partial: boolean): Notice[] {
  const imperial = imperialSizeNotices(house);
  if (imperial.length > 0) return imperial;
  const geometry = geometryNotices(house).filter(({ code }) => GEOMETRY_OF_ANY_EDITION.includes(code));
  const incomplete = ({ code }: Notice): boolean => code === 'envelope-incomplete';
  if (partial) return geometry.filter((notice) => !incomplete(notice));
  return geometry.some(incomplete) ? geometry : [...geometry, ...enclosureNotices(house)];
}

function airtightnessNotices({ airtightness: { ach50, basis } }: House): Notice[] {
  return ach50 !== undefined && basis !== 'tested' ? [{ code: 'airtightness-unmeasured', figures: { ach50 } }] : [];
}
