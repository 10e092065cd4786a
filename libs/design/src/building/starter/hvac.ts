import type { BuildingDesign } from '../building';
import type { BlockDraft, Listed } from './drafts';
import type { Level } from './enclosure';
import type { Facts } from './facts';

// The ratings here are those of ordinary equipment, for the designer to replace. No code sets them.

type AirSystemDraft = Listed<'airSystems'>;
type HeaterDraft = NonNullable<AirSystemDraft['heating']>;

export interface StartingHvac {
  readonly equipment: Pick<BuildingDesign, 'airSystems' | 'heatingPlants' | 'coolingPlants' | 'waterLoops'>;
  readonly servingOn: (level: Level) => BlockDraft['hvac'];
}

const HOT_WATER = { source: 'hot-water', plant: 'heating-plant' } as const;
const CHILLED_WATER = { source: 'chilled-water', plant: 'cooling-plant' } as const;
const COMPRESSOR = { source: 'direct-expansion', eer: 12.2 } as const;
const ROOM_FAN = { pressurePa: 150, efficiency: 0.35 };
const DUCTED_FAN = { pressurePa: 500, efficiency: 0.5 };
const HEAT_RECOVERY = { sensibleEffectiveness: 0.65 };

const pumps = (id: string, headKpa: number) => [{ id, headKpa, control: 'variable-speed' as const }];
const tower = (id: string) => ({ id, pumps: [{ id: `${id}-pump`, headKpa: 150 }] });

export function hvacOf(facts: Facts, levels: readonly Level[]): StartingHvac {
  const { system, fuel } = facts;
  const electric = fuel === 'electricity';
  const burner: HeaterDraft = electric ? { source: 'electric' } : { source: 'furnace', fuel, efficiency: 0.82 };
  const hydronic: HeaterDraft = electric ? { source: 'electric' } : HOT_WATER;
  const heatingPlants = [heatingPlantOf(facts)];
  const plantIfBurning = electric ? {} : { heatingPlants };
  const outdoorAir = (coils: Pick<AirSystemDraft, 'heating' | 'cooling'>): AirSystemDraft => ({
    id: 'outdoor-air',
    label: 'Outdoor air unit',
    type: 'dedicated-outdoor-air',
    supplyFan: DUCTED_FAN,
    ...coils,
    heatRecovery: HEAT_RECOVERY,
  });
  const inRooms = (unit: Omit<AirSystemDraft, 'id'>): AirSystemDraft => ({
    id: 'room-units',
    supplyFan: ROOM_FAN,
    fanOperation: 'cycling',
    ...unit,
  });
  const roomUnits = { system: 'room-units', ventilation: 'outdoor-air' };
  const everywhere = (hvac: BlockDraft['hvac'], equipment: StartingHvac['equipment']): StartingHvac => ({
    equipment,
    servingOn: () => hvac,
  });

  switch (system) {
    case 'rooftop':
    case 'air-source-heat-pump': {
      const unit: AirSystemDraft = {
        id: 'rooftop-units',
        label: system === 'rooftop' ? 'Rooftop units' : 'Rooftop heat pumps',
        type: 'rooftop',
        unitPerBlock: true,
        supplyFan: DUCTED_FAN,
        ...(system !== 'rooftop' && { heatPump: { cop: 3.4 } }),
        heating: burner,
        cooling: COMPRESSOR,
        economizer: {},
      };
      return everywhere({ system: unit.id }, { airSystems: [unit] });
    }
    case 'variable-volume': {
      const airSystems = levels.map((level) => airHandlerOn(level, hydronic));
      return {
        equipment: { airSystems, ...plantIfBurning, coolingPlants: [COOLING_PLANT] },
        servingOn: ({ id }) => ({ system: `${id}-air-handler`, reheat: hydronic }),
      };
    }
    case 'fan-coil': {
      const coils = { heating: HOT_WATER, cooling: CHILLED_WATER };
      const airSystems = [inRooms({ label: 'Fan coils', type: 'fan-coil', ...coils }), outdoorAir(coils)];
      return everywhere(roomUnits, { airSystems, heatingPlants, coolingPlants: [COOLING_PLANT] });
    }
    case 'packaged-terminal': {
      const unit = inRooms({
        label: 'Packaged terminal units',
        type: 'packaged-terminal',
        heating: hydronic,
        cooling: COMPRESSOR,
      });
      return everywhere(roomUnits, { airSystems: [unit, outdoorAir({ heating: burner })], ...plantIfBurning });
    }
    case 'baseboards': {
      const airSystems = [{ ...outdoorAir({ heating: burner }), label: 'Make-up air unit' }];
      return everywhere({ ventilation: 'outdoor-air', baseboards: hydronic }, { airSystems, ...plantIfBurning });
    }
    case 'water-loop-heat-pump':
    case 'ground-source-heat-pump': {
      const inGround = system === 'ground-source-heat-pump';
      const unit = inRooms({
        label: 'Water-to-air heat pumps',
        type: 'water-source',
        heatPump: { waterLoop: 'loop', cop: inGround ? 3.5 : 4.5 },
        ...(inGround && { heating: { source: 'electric' } }),
        cooling: { source: 'direct-expansion', waterLoop: 'loop', eer: inGround ? 16 : 14 },
      });
      const loop = { id: 'loop', label: 'Heat pump loop', pumps: pumps('loop-pump', 180) };
      const airSystems = [unit, outdoorAir({ heating: burner })];
      if (inGround) return everywhere(roomUnits, { airSystems, waterLoops: [{ ...loop, source: 'ground' }] });
      return everywhere(roomUnits, {
        airSystems,
        heatingPlants,
        waterLoops: [{ ...loop, source: 'boiler-and-tower', plant: 'heating-plant', tower: tower('loop-tower') }],
      });
    }
  }
}

function airHandlerOn({ id, label }: Level, heating: HeaterDraft): AirSystemDraft {
  return {
    id: `${id}-air-handler`,
    label: `${label}, air handler`,
    type: 'variable-volume',
    supplyFan: { pressurePa: 900, efficiency: 0.6, control: 'variable-speed' },
    returnFan: { pressurePa: 250, efficiency: 0.5, control: 'variable-speed' },
    supplyTemperature: { control: 'warmest-block' },
    heating,
    cooling: CHILLED_WATER,
    economizer: {},
  };
}

function heatingPlantOf({ fuel }: Facts): Listed<'heatingPlants'> {
  const boiler =
    fuel === 'electricity'
      ? ({ source: 'electric' } as const)
      : ({ fuel, efficiency: fuel === 'oil' ? 0.85 : 0.88, firing: 'modulating' } as const);
  return {
    id: 'heating-plant',
    label: 'Boiler plant',
    boilers: [{ id: 'boiler', ...boiler }],
    pumps: pumps('heating-pump', 150),
    reset: { supplyC: 60 },
  };
}

const COOLING_PLANT: Listed<'coolingPlants'> = {
  id: 'cooling-plant',
  label: 'Chiller plant',
  chillers: [{ id: 'chiller', type: 'screw', cop: 5.2 }],
  pumps: pumps('cooling-pump', 180),
  tower: tower('tower'),
};
