import type { BuildingDesign } from '@lintel/design';

type Block = BuildingDesign['blocks'][number];
type AirSystem = NonNullable<BuildingDesign['airSystems']>[number];
type Equipment = Pick<BuildingDesign, 'blocks' | 'airSystems' | 'heatingPlants' | 'coolingPlants' | 'serviceWater'>;

/** BTAP's fans, and the pump of OpenStudio that it leaves as it is. The reference copies a proposed pump's head. */
// BTAP never copies a small fan's power as 8.4.4.19.(5) has it, so the fans here are plated at that clause's limit.
const CONSTANT_FAN = { pressurePa: 640, efficiency: 0.4, nameplateKw: 10 };
const PUMP = { headKpa: 179, efficiency: 0.78, motorEfficiency: 0.9, control: 'riding-curve' } as const;
const DX = { source: 'direct-expansion' } as const;

/**
 * A proposed building of the kind that BTAP assumes: heated by one fuel, cooled throughout, and with every size left
 * to be found. Dwelling units have packaged terminal units and a make-up air unit, which the reference copies.
 */
export function withSystems(blocks: readonly Block[], storeys: number, gas: boolean, storageL: number): Equipment {
  const terminal = gas ? ({ source: 'hot-water', plant: 'boilers' } as const) : ({ source: 'electric' } as const);
  const furnace = { source: gas ? 'furnace' : 'electric' } as const;
  const hasDwellings = blocks.some(isDwelling);
  const builtUp = storeys > 2 && !hasDwellings;
  const systems = new Map<string, AirSystem>();
  const use = (system: AirSystem): string => (systems.set(system.id, system), system.id);

  const served = blocks.map((block): Block => {
    if (block.conditioning === 'plenum') return block;
    if (isDwelling(block)) {
      const system = use({
        id: 'suite-units',
        type: 'packaged-terminal',
        supplyFan: CONSTANT_FAN,
        fanOperation: 'cycling',
        cooling: DX,
      });
      const supplyTemperature = { temperedFromC: 20, temperedToC: 20 };
      const ventilation = use({
        id: 'make-up-air',
        type: 'dedicated-outdoor-air',
        supplyFan: CONSTANT_FAN,
        supplyTemperature,
        heating: terminal,
        cooling: DX,
      });
      return { ...block, hvac: { system, ventilation, baseboards: terminal } };
    }
    if (!builtUp) {
      const system = use({
        id: 'rooftops',
        type: 'rooftop',
        unitPerBlock: true,
        supplyFan: CONSTANT_FAN,
        heating: furnace,
        cooling: DX,
      });
      return { ...block, hvac: { system, baseboards: terminal } };
    }
    const system = use({
      id: `air-handler-${block.storey}`,
      type: 'variable-volume',
      supplyFan: { pressurePa: 1000, efficiency: 0.55, nameplateKw: 10 },
      returnFan: { pressurePa: 250, efficiency: 0.3 },
      heating: terminal,
      cooling: { source: 'chilled-water', plant: 'chillers' },
    });
    return { ...block, hvac: { system, reheat: terminal, baseboards: terminal } };
  });

  const pumps = (id: string): [typeof PUMP & { id: string }] => [{ id, ...PUMP }];
  const tower = { id: 'tower', pumps: pumps('tower-pump') };
  return {
    blocks: served,
    airSystems: [...systems.values()],
    heatingPlants: gas ? [{ id: 'boilers', boilers: [{ id: 'boiler' }], pumps: pumps('heating-pump') }] : [],
    coolingPlants: builtUp
      ? [{ id: 'chillers', chillers: [{ id: 'chiller', type: 'scroll' }], pumps: pumps('cooling-pump'), tower }]
      : [],
    serviceWater: [{ id: 'hot-water', heaters: [{ id: 'water-heater', storageL, source: gas ? 'fuel' : 'electric' }] }],
  };
}

function isDwelling({ spaces = [] }: Block): boolean {
  return spaces.some(({ type }) => type === 'dwelling-unit');
}
