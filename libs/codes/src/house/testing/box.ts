import type { WeatherYear } from '@lintel/climate';
import { parseDesign, type House, type HouseDesign } from '@lintel/design';
import { ownConditions, simulateHouse, type HouseResult } from '..';

/** A tight, empty box on stilts: 25 + 25 + 20 W/K. */
export const BOX: HouseDesign = {
  lintel: 1,
  kind: 'house',
  site: { location: 'Kamloops, BC' },
  building: { bedrooms: 2, storeys: 1, floorAreaM2: 100, volumeM3: 250 },
  walls: [{ id: 'wall', areaM2: 100, rsi: 4 }],
  ceilings: [{ id: 'roof', kind: 'flat', vented: false, areaM2: 100, rsi: 4 }],
  exposedFloors: [{ id: 'floor', areaM2: 100, rsi: 5 }],
  airtightness: { ach50: 0.05 },
  heating: { system: { id: 'heat', kind: 'baseboard', fuel: 'electricity', efficiency: 1 } },
  hotWater: { heaters: [{ id: 'water', kind: 'tankless', fuel: 'electricity', efficiency: 1 }] },
  operation: {
    adults: 0,
    children: 0,
    lightingKwhPerDay: 0,
    equipmentKwhPerDay: 0,
    exteriorKwhPerDay: 0,
    hotWaterLPerDay: 0,
  },
};

export function houseOf(changes: Partial<HouseDesign>): House {
  const parsed = parseDesign({ ...BOX, ...changes });
  if (!parsed.ok) throw new Error(JSON.stringify(parsed.problems));
  return parsed.value.house;
}

export function yearOf(changes: Partial<HouseDesign>, weather: WeatherYear): HouseResult {
  const house = houseOf(changes);
  return simulateHouse(house, ownConditions(house), weather, { januaryC: -20, julyC: 30 });
}
