import { type House, type Ventilator } from '@lintel/design';
import { principalRateLps } from '../house/ventilation-rate';
import { measureOf, type Measure, type Touched } from './measure';
import { edits } from './patch';

/** Sensible recovery at 0 and -25 °C, in percent. */
const RECOVERY = [
  { mild: 65, cold: 60 },
  { mild: 75, cold: 65 },
  { mild: 82, cold: 72 },
];
const HRV_W_PER_LPS = 1.3;
const AFUE = { furnace: [95, 97], boiler: [90, 95], oil: [87] };
const HEAT_PUMPS = [
  { hspf: 8.5, cop: 3.4 },
  { hspf: 10, cop: 3.9 },
];
const HEAT_PUMP_CUTOFF_C = -25;
const SEER = [15, 18];
const WATER_UEF = { gas: [0.9, 0.95], heatPump: [2.3, 3.2] };
const HEAT_PUMP_TANK_L = 190;
const TANKLESS_INPUT_KW = 44;
const DRAIN_RECOVERY_PERCENT = [42, 55];

const burnsGas = ({ fuel }: { fuel: string }): boolean => fuel === 'natural-gas' || fuel === 'propane';

type FreeId = (wanted: string) => string;

export function systemMeasures(house: House, freeId: FreeId): Measure[] {
  const measures = [heatRecovery, burner, newHeatPump, betterHeatPump, cooling, waterHeaters, drainRecovery];
  return measures.map((measure) => measure(house, freeId));
}

function heatRecovery(house: House, freeId: FreeId): Measure {
  const id = freeId('hrv-added');
  const { ventilators } = house.ventilation;
  const runs = (fan: Ventilator): boolean =>
    fan.role === 'principal' && fan.hoursPerDay * (fan.supplyLps + fan.exhaustLps) > 0;
  const touch = ({ mild, cold }: (typeof RECOVERY)[number]): Touched[] => {
    const unit = (lps: number): Record<string, unknown> => ({
      supplyLps: lps,
      exhaustLps: lps,
      powerW: Math.ceil(HRV_W_PER_LPS * lps),
      heatRecovery: [
        { outdoorC: 0, efficiency: mild / 100 },
        { outdoorC: -25, efficiency: cold / 100 },
      ],
    });
    if (!ventilators.some(runs)) {
      if (house.building.dwellingUnits === 0) return [];
      const value = { id, ...unit(Math.ceil(principalRateLps(house))) };
      return [{ id, edits: [{ path: ['ventilation', 'ventilators', ventilators.length], value }] }];
    }
    return ventilators.flatMap((fan, i) => {
      if (!runs(fan)) return [];
      const at = ['ventilation', 'ventilators', i];
      if (!fan.heatRecovery) return [{ id: fan.id, edits: edits(at, unit(Math.max(fan.supplyLps, fan.exhaustLps))) }];
      const raised = fan.heatRecovery.flatMap(({ outdoorC, efficiency }, j) => {
        const wanted = (outdoorC < -10 ? cold : mild) / 100;
        return efficiency < wanted ? edits([...at, 'heatRecovery', j], { efficiency: wanted }) : [];
      });
      return raised.length > 0 ? [{ id: fan.id, edits: raised }] : [];
    });
  };
  const present = ventilators.some((fan) => runs(fan) && fan.heatRecovery);
  return measureOf({ code: 'heat-recovery', levels: RECOVERY, effort: [present ? 1.5 : 4, 1], touch });
}

function burner({ heating: { system } }: House): Measure {
  if (!system || (system.kind !== 'furnace' && system.kind !== 'boiler') || system.rating === 'tpf') return [];
  const levels = burnsGas(system) ? AFUE[system.kind] : system.fuel === 'oil' ? AFUE.oil : [];
  const sealed = burnsGas(system) && { pilotW: undefined, flueDiameterMm: undefined };
  return measureOf({
    code: 'burner',
    levels: levels.map((percent) => ({ percent })),
    effort: [2, 1],
    touch: ({ percent }) => {
      const fields = { efficiency: percent / 100, rating: undefined, partLoad: undefined, ...sealed };
      return system.efficiency < percent / 100 ? [{ id: system.id, edits: edits(['heating', 'system'], fields) }] : [];
    },
  });
}

function newHeatPump(house: House, freeId: FreeId): Measure {
  const { system, heatPump } = house.heating;
  if (heatPump) return [];
  const id = freeId('heat-pump');
  const unit = { id, source: 'air', ducted: system?.kind === 'furnace', cutoff: HEAT_PUMP_CUTOFF_C };
  return measureOf({
    code: 'new-heat-pump',
    levels: HEAT_PUMPS.map(({ hspf }) => ({ hspf })),
    effort: [8, 2],
    caveat: 'heat-pump-sizing',
    touch: ({ hspf }) => [{ id, edits: edits(['heating'], { heatPump: { ...unit, hspf } }) }],
  });
}

function betterHeatPump({ heating: { heatPump } }: House): Measure {
  // A COP at another temperature cannot be compared with these.
  if (heatPump?.source !== 'air' || (heatPump.cop !== undefined && (heatPump.ratedAtC ?? 8.3) < 8)) return [];
  const field = heatPump.cop === undefined ? 'hspf' : 'cop';
  return measureOf({
    code: `heat-pump-${field}`,
    levels: HEAT_PUMPS.map((level) => ({ value: level[field] })),
    effort: [2.5, 2],
    touch: ({ value }) =>
      (heatPump[field] ?? Infinity) < value
        ? [{ id: heatPump.id, edits: edits(['heating', 'heatPump'], { [field]: value }) }]
        : [],
  });
}

function cooling({ cooling: unit }: House): Measure {
  return measureOf({
    code: 'cooling',
    levels: SEER.map((seer) => ({ seer })),
    effort: [2, 1.5],
    touch: ({ seer }) => (unit?.seer && unit.seer < seer ? [{ id: unit.id, edits: edits(['cooling'], { seer }) }] : []),
  });
}

type WaterHeater = House['hotWater']['heaters'][number];

function replaceWaterHeaters(
  { hotWater }: House,
  uef: number,
  fields: (heater: WaterHeater) => Record<string, unknown> | false,
): Touched[] {
  const rated = { efficiency: uef, rating: 'uef', standbyLossW: undefined, flueDiameterMm: undefined };
  return hotWater.heaters.flatMap((heater, i) => {
    const own = heater.kind !== 'combo' && heater.efficiency < uef && fields(heater);
    return own ? [{ id: heater.id, edits: edits(['hotWater', 'heaters', i], { ...own, ...rated }) }] : [];
  });
}

function waterHeaters(house: House): Measure {
  const tankless = { kind: 'tankless', volumeL: undefined, firstHourRatingL: undefined, inputKw: TANKLESS_INPUT_KW };
  const gas = measureOf({
    code: 'gas-water-heater',
    levels: WATER_UEF.gas.map((uef) => ({ uef })),
    effort: [2.5, 0.7],
    touch: ({ uef }) =>
      replaceWaterHeaters(house, uef, (heater) => burnsGas(heater) && (heater.kind === 'tankless' ? {} : tankless)),
  });
  const changesFuel = house.hotWater.heaters.some(({ fuel }) => fuel !== 'electricity');
  const heatPump = measureOf({
    code: 'heat-pump-water-heater',
    levels: WATER_UEF.heatPump.map((uef) => ({ uef })),
    effort: [changesFuel ? 5.5 : 3.5, 1],
    touch: ({ uef }) =>
      replaceWaterHeaters(house, uef, ({ volumeL }) => ({
        kind: 'heat-pump',
        fuel: 'electricity',
        volumeL: Math.max(volumeL, HEAT_PUMP_TANK_L),
        inputKw: undefined,
      })),
  });
  return [...gas, ...heatPump];
}

function drainRecovery({ hotWater, building, foundations }: House): Measure {
  if (hotWater.heaters.length === 0) return [];
  // The pipe stands upright, a storey below the showers.
  if (building.storeys < 2 && !foundations.some(({ kind }) => kind === 'basement')) return [];
  return measureOf({
    code: 'drain-recovery',
    levels: DRAIN_RECOVERY_PERCENT.map((percent) => ({ percent })),
    effort: [2, 0.7],
    caveat: 'drain-route',
    touch: ({ percent }) =>
      (hotWater.drainWaterRecovery?.effectiveness ?? 0) < percent / 100
        ? [{ edits: edits(['hotWater', 'drainWaterRecovery'], { effectiveness: percent / 100 }) }]
        : [],
  });
}
