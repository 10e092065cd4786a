import { parseDesign, type Building } from '@lintel/design';

/** A sound office, 10 m square and 3 m high, with 100 L/s of outdoor air. A test spoils it in one way. */
export function box(): any {
  const wall = (facing: string) => ({
    id: `wall-${facing}`,
    kind: 'wall',
    assembly: 'wall',
    areaM2: 30,
    facing,
    openings: [] as any[],
  });
  const walls = ['S', 'N', 'E', 'W'].map(wall);
  walls[0]!.openings.push({ id: 'window', type: 'glass', areaM2: 6 });
  const checked = parseDesign({
    lintel: 1,
    kind: 'building',
    site: { location: 'Ottawa, ON' },
    building: { type: 'office', storeys: 1 },
    assemblies: ['wall', 'level'].map((id) => ({ id, layers: [{ material: 'xps', thicknessMm: 100 }] })),
    openingTypes: [{ id: 'glass', uValue: 1.8, shgc: 0.4 }],
    blocks: [
      {
        id: 'block',
        volumeM3: 300,
        spaces: [{ id: 'space', areaM2: 100, outdoorAir: { flowLps: 100 } }],
        surfaces: [
          ...walls,
          { id: 'roof', kind: 'roof', assembly: 'level', areaM2: 100 },
          { id: 'floor', kind: 'floor', beyond: 'ground', assembly: 'level', areaM2: 100 },
        ],
        hvac: { system: 'unit' },
      },
    ],
    airSystems: [
      {
        id: 'unit',
        type: 'constant-volume',
        heating: { source: 'hot-water', plant: 'boilers' },
        cooling: { source: 'chilled-water', plant: 'chillers' },
        economizer: {},
      },
    ],
    heatingPlants: [{ id: 'boilers', boilers: [{ id: 'boiler', efficiency: 0.83 }] }],
    coolingPlants: [{ id: 'chillers', chillers: [{ id: 'chiller', type: 'scroll', condenser: 'air', cop: 3 }] }],
    serviceWater: [{ id: 'water', heaters: [{ id: 'heater', source: 'fuel', efficiency: 0.8 }] }],
  });
  if (!checked.ok || checked.value.kind !== 'building') throw new Error(JSON.stringify(checked));
  const building: Building = checked.value.building;
  const plant = (id: string) => ({ id, peakLoadKw: 10, loadGJ: 31.536 });
  const blockResult = {
    id: 'block',
    cooled: true,
    peakHeatingKw: 8,
    peakCoolingKw: 8,
    outdoorAirLps: 100,
    unmetCoolingHours: 0,
  };
  const proposed = {
    energyGJ: { total: 50 },
    building: { blocks: [blockResult], plants: ['boilers', 'chillers', 'water'].map(plant) },
  };
  const [block] = building.blocks;
  return {
    building,
    proposed,
    blockResult,
    block,
    space: block?.spaces[0],
    wall: building.assemblies[0],
    glass: building.openingTypes[0],
    system: building.airSystems[0],
    plant: building.heatingPlants[0],
    boiler: building.heatingPlants[0]?.boilers[0],
    chiller: building.coolingPlants[0]?.chillers[0],
    water: building.serviceWater[0],
  };
}
