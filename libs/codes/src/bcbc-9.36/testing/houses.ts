import { parseDesign, type House, type Notice } from '@lintel/design';
import type { Context } from '../context';
import { proposedHouse } from '../proposed';
import { referenceHouse } from '../reference';

export const FURNACE = { id: 'furnace', kind: 'furnace', fuel: 'natural-gas', efficiency: 0.96, capacityKw: 12 };
export const FAN = { flowLps: 400, powerW: 300 };
export const TANK = { id: 'tank', kind: 'storage', fuel: 'electricity', volumeL: 180, efficiency: 0.92 };
export const BUILDING = { bedrooms: 3, storeys: 1, floorAreaM2: 100, basementAreaM2: 100, volumeM3: 500 };
export const HRV = {
  id: 'hrv',
  supplyLps: 30,
  exhaustLps: 30,
  powerW: 40,
  heatRecovery: [
    { outdoorC: 0, efficiency: 0.75 },
    { outdoorC: -25, efficiency: 0.65 },
  ],
};
export const BASEMENT = {
  id: 'basement',
  kind: 'basement',
  floor: { areaM2: 100, rsi: 2 },
  walls: [{ id: 'concrete', lengthM: 40, heightM: 2.5, depthM: 2, rsi: 3.5 }],
};

export function glass(areaM2: number, more = {}) {
  return { id: 'glass', in: 'walls', widthM: areaM2, heightM: 1, uValue: 1.2, shgc: 0.4, facing: 'S', ...more };
}

/** A 10 m by 10 m bungalow. Its gross wall is 100 m² of wall and 20 m² of foundation above grade. */
export function design(changes: object = {}): any {
  return {
    lintel: 1,
    kind: 'house',
    site: { location: 'Kamloops, BC' },
    building: BUILDING,
    walls: [{ id: 'walls', areaM2: 100, rsi: 4 }],
    ceilings: [{ id: 'attic', kind: 'attic', areaM2: 100, rsi: 10 }],
    foundations: [BASEMENT],
    windows: [glass(22)],
    doors: [{ id: 'door', in: 'walls', widthM: 1, heightM: 2, uValue: 1.1 }],
    airtightness: { ach50: 1.5, basis: 'tested' },
    ventilation: { ventilators: [HRV] },
    heating: { system: FURNACE, circulationFan: FAN },
    hotWater: { heaters: [TANK] },
    ...changes,
  };
}

export function house(changes: object = {}): House {
  const parsed = parseDesign(design(changes));
  if (!parsed.ok) throw new Error(JSON.stringify(parsed.problems));
  return parsed.value.house;
}

/** Both houses, with design loads fixed at 8 kW and 5 kW so that figures can be worked by hand. */
export function models(changes: object = {}, hdd = 3500) {
  const notices: Notice[] = [];
  const context: Context = {
    hdd,
    loads: () => ({ heatingW: 8000, coolingW: 5000 }),
    warn: (code, figures = {}) => notices.push({ code, figures }),
  };
  const proposed = proposedHouse(house(changes), context);
  const reference = referenceHouse(proposed, context);
  return { proposed, reference, notices, codes: notices.map(({ code }) => code) };
}

export const near = (value: number) => expect.closeTo(value, 6);
