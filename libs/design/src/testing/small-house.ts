/** The least that has one of each kind of envelope element. Each call gives a fresh copy to change. */
export function smallHouse(): any {
  return {
    lintel: 1,
    kind: 'house',
    site: { location: 'Hope, BC' },
    building: { bedrooms: 2, storeys: 1, floorAreaM2: 80, basementAreaM2: 20, volumeM3: 300 },
    walls: [{ id: 'south', facing: 'S', areaM2: 100, rsi: 3 }],
    ceilings: [{ id: 'attic', kind: 'attic', areaM2: 80, rsi: 8, slopeDeg: 20 }],
    foundations: [
      {
        id: 'basement',
        kind: 'basement',
        floor: { areaM2: 80 },
        walls: [{ id: 'concrete', lengthM: 36, heightM: 2.5, depthM: 2 }],
      },
    ],
    windows: [{ id: 'window', in: 'south', widthM: 2, heightM: 1, count: 3, uValue: 1.4, shgc: 0.3 }],
    doors: [{ id: 'door', in: 'south', widthM: 1, heightM: 2, uValue: 1.2 }],
    heating: { system: { id: 'heat', kind: 'baseboard', fuel: 'electricity', efficiency: 1 } },
    hotWater: { heaters: [{ id: 'tank', kind: 'storage', fuel: 'electricity', efficiency: 0.9 }] },
  };
}
