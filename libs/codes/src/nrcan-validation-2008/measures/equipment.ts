import type { AirHeater, AirSystem, Boiler, BuildingDesign, Chiller, HeatingPlant } from '@lintel/design';
import { running, thermalEfficiency, type ModelledBuilding } from '../../building';
import { sumOf } from '../../collections';
import { bySection, sheet, type Adjusted, type Refusal, type Row } from '../guide';

const RETURN_WATER = { ratedC: 70, gainPerK: 0.001, mostUnlessCondensing: 0.88 };
const STAGED = { coldFromHdd: 5000, mild: 0.015, cold: 0.02 };
const IN_ROOM: readonly AirSystem['type'][] = ['unit-heater', 'fan-coil', 'packaged-terminal', 'water-source'];
const ABSORPTION: readonly Chiller['type'][] = ['single-effect', 'double-effect', 'direct-fired'];
/** The reference building's chillers (MNECB 5.4.8.3). */
const ELECTRIC_CHILLER = { smallKw: 700, smallCop: 3.8, largeCop: 5.2 };

/** The engine's boilers take no notice of the water's temperature, so the guide's rule stands in (4.2.6, 4.2.7). */
export function withBoilerCredits(model: ModelledBuilding, written: BuildingDesign): Adjusted {
  const stated = new Set(
    written.heatingPlants?.filter(({ supplyC, reset }) => (supplyC ?? reset) !== undefined).map(({ id }) => id),
  );
  const [waterRows, flueRows, refusals]: [Row[], Row[], Refusal[]] = [[], [], []];
  const heatingPlants = model.heatingPlants.map((plant): HeatingPlant => {
    const { id, supplyC, reset, dropK, flueGasRecovery } = plant;
    const returnC = (supplyC + (reset?.supplyC ?? supplyC)) / 2 - dropK;
    const boilers = plant.boilers.map((boiler): Boiler => {
      const rated = thermalEfficiency(boiler, 'boiler');
      if (!stated.has(id) || boiler.source !== 'fuel' || boiler.standby || rated === undefined) return boiler;
      const most = boiler.firing === 'condensing' ? 1 : RETURN_WATER.mostUnlessCondensing;
      const efficiency = Math.min(most, rated + RETURN_WATER.gainPerK * (RETURN_WATER.ratedC - returnC));
      if (efficiency <= rated) return boiler;
      waterRows.push([boiler.id, returnC, 100 * rated, 100 * efficiency]);
      return bySection('4.2.6', boiler, { efficiency });
    });
    if (!flueGasRecovery) return { ...plant, boilers };
    if (!running(boilers).some(({ source }) => source === 'fuel')) {
      refusals.push({ element: id, reason: 'no-flue', section: '4.2.7', claimed: true });
      return { ...plant, boilers };
    }
    const { flueGasC, flowShare } = flueGasRecovery;
    const widerK = dropK * (1 + (flueGasC * flowShare) / supplyC);
    flueRows.push([id, flueGasC, flowShare, supplyC, dropK, widerK]);
    return bySection('4.2.7', { ...plant, boilers }, { dropK: widerK });
  });
  const flue = [
    'plant',
    ['flue-gas', '°C'],
    'flow-share',
    ['supply-water', '°C'],
    ['drop', 'K'],
    ['proposed', 'K'],
  ] as const;
  return {
    building: { ...model, heatingPlants },
    refusals,
    sheets: [
      ...sheet(
        'return-water',
        '4.2.6',
        ['element', ['return-water', '°C'], ['rating', '%'], ['proposed', '%']],
        waterRows,
      ),
      ...sheet('flue-gas', '4.2.7', flue, flueRows),
    ],
  };
}

/** The engine would give a staged furnace much more than the flat credit to which section 1.5 limits it. */
export function withStagedBurners(model: ModelledBuilding, hdd: number): Adjusted {
  const [rows, refusals]: [Row[], Refusal[]] = [[], []];
  const flat = (id: string, heater: AirHeater | undefined, inRoom: boolean): AirHeater | undefined => {
    if (heater?.source !== 'furnace' || heater.stages === 1) return heater;
    const rated = thermalEfficiency(heater, 'furnace');
    if (inRoom) refusals.push({ element: id, reason: 'staged-room-heater', section: '1.5' });
    if (inRoom || rated === undefined) return bySection('1.5', heater, { stages: 1 });
    const efficiency = Math.min(1, rated + (hdd < STAGED.coldFromHdd ? STAGED.mild : STAGED.cold));
    rows.push([id, 100 * rated, 100 * efficiency]);
    return bySection('1.5', heater, { stages: 1, efficiency });
  };
  const airSystems = model.airSystems.map((system) => {
    const inRoom = IN_ROOM.includes(system.type);
    return {
      ...system,
      preheat: flat(system.id, system.preheat, inRoom),
      heating: flat(system.id, system.heating, inRoom),
    };
  });
  const blocks = model.blocks.map((block) => {
    const { id, hvac } = block;
    return {
      ...block,
      hvac: { ...hvac, baseboards: flat(id, hvac.baseboards, true), reheat: flat(id, hvac.reheat, true) },
    };
  });
  const sheets = sheet('staged-burners', '1.5', ['system', ['rating', '%'], ['proposed', '%']], rows);
  return { building: { ...model, airSystems, blocks }, refusals, sheets };
}

export function referenceChillerCop(plantKw: number): number {
  return plantKw <= ELECTRIC_CHILLER.smallKw ? ELECTRIC_CHILLER.smallCop : ELECTRIC_CHILLER.largeCop;
}

/** Unweighted energy would sink any absorption chiller, so the target is judged at an electric one's COP (4.3.2). */
export function withAbsorptionAsElectric(model: ModelledBuilding): Adjusted | undefined {
  const rows: Row[] = [];
  const coolingPlants = model.coolingPlants.map((plant) => {
    const plantKw = sumOf(running(plant.chillers), ({ capacityKw = 0 }) => capacityKw);
    const chillers = plant.chillers.map((chiller) => {
      if (!ABSORPTION.includes(chiller.type) || chiller.standby) return chiller;
      rows.push([chiller.id, plantKw, chiller.cop ?? null, referenceChillerCop(plantKw)]);
      return bySection('4.3.2', chiller, { cop: referenceChillerCop(plantKw) });
    });
    return { ...plant, chillers };
  });
  if (rows.length === 0) return undefined;
  const sheets = sheet('absorption', '4.3.2', ['element', ['plant-capacity', 'kW'], 'cop', 'cop-for-target'], rows);
  return { building: { ...model, coolingPlants }, sheets };
}
