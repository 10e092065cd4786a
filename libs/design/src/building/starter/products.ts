import type { Listed } from './drafts';
import type { Facts } from './facts';

const GYPSUM = { material: 'gypsum-board' } as const;
const CONCRETE = { material: 'concrete', thicknessMm: 100 } as const;

/** Ordinary constructions, for the designer to replace. */
export function assembliesOf({ wallUValue, roofUValue }: Facts): Listed<'assemblies'>[] {
  return [
    {
      id: 'wall',
      label: 'Block wall, insulated outside',
      ...(wallUValue !== undefined && { uValue: wallUValue }),
      layers: [
        GYPSUM,
        { material: 'concrete-block' },
        { material: 'mineral-wool-board', thicknessMm: 160 },
        { material: 'fibre-cement-siding' },
      ],
    },
    {
      id: 'roof',
      label: 'Flat roof on a concrete deck',
      ...(roofUValue !== undefined && { uValue: roofUValue }),
      layers: [CONCRETE, { material: 'polyiso', thicknessMm: 180 }],
    },
    { id: 'slab', label: 'Insulated slab', layers: [CONCRETE, { material: 'xps', thicknessMm: 50 }] },
    {
      id: 'basement-wall',
      label: 'Basement wall',
      layers: [
        { material: 'concrete', thicknessMm: 200 },
        { material: 'xps', thicknessMm: 110 },
      ],
    },
    { id: 'deck', label: 'Floor between storeys', layers: [CONCRETE] },
    { id: 'partition', label: 'Partition', layers: [GYPSUM, { material: 'wall-air-space' }, GYPSUM] },
  ];
}

export function openingTypesOf({ windowUValue, shgc }: Facts): Listed<'openingTypes'>[] {
  return [
    { id: 'window', label: 'Window', uValue: windowUValue, shgc },
    { id: 'door', label: 'Insulated door', uValue: 1.8, shgc: 0 },
  ];
}

export function serviceWaterOf({ fuel }: Facts): Listed<'serviceWater'> {
  const heater =
    fuel === 'electricity'
      ? ({ source: 'electric', standbyLossW: 80 } as const)
      : ({ source: 'fuel', fuel, efficiency: fuel === 'oil' ? 0.82 : 0.92, standbyLossW: 200 } as const);
  return { id: 'hot-water', label: 'Service water', heaters: [{ id: 'water-heater', storageL: 300, ...heater }] };
}
