export const DX = { source: 'direct-expansion' };
export const GAS = { source: 'furnace' };
export const ELECTRIC = { source: 'electric' };
export const HOT_WATER = { source: 'hot-water', plant: 'boilers' };
export const CHILLED = { source: 'chilled-water', plant: 'chillers' };
export const BOILERS = [{ id: 'boilers', boilers: [{ id: 'boiler' }] }];
export const ROOFTOP = { id: 'unit', type: 'rooftop', unitPerBlock: true, heating: GAS, cooling: DX };

/** A block with a roof, and one wall that is a fifth window. */
export function block(id: string, areaM2 = 1000, space = {}, more = {}): any {
  const openings = [{ id: `${id}-window`, type: 'glass', areaM2: areaM2 / 10 }];
  return {
    id,
    volumeM3: 3 * areaM2,
    spaces: [{ id: `${id}-space`, areaM2, outdoorAir: { lpsPerM2: 0.5 }, ...space }],
    surfaces: [
      { id: `${id}-wall`, kind: 'wall', assembly: 'shell', areaM2: areaM2 / 2, facing: 'S', openings },
      { id: `${id}-roof`, kind: 'roof', assembly: 'shell', areaM2 },
    ],
    hvac: { system: 'unit' },
    ...more,
  };
}

export function design({ building = {}, ...more }: any = {}): any {
  return {
    lintel: 1,
    kind: 'building',
    site: { location: 'Ottawa, ON' },
    building: { type: 'office', storeys: 1, ventilationBasis: 'ASHRAE 62', ...building },
    assemblies: [{ id: 'shell', uValue: 0.2 }],
    openingTypes: [{ id: 'glass', uValue: 2, shgc: 0.4 }],
    blocks: [block('a')],
    airSystems: [ROOFTOP],
    serviceWater: [{ id: 'water', heaters: [{ id: 'tank', source: 'electric' }] }],
    ...more,
  };
}

export function valueOf(checked: any): any {
  if (!checked.ok) throw new Error(JSON.stringify(checked.problems));
  return checked.value;
}
