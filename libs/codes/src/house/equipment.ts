import { HOURS_PER_YEAR } from '@lintel/climate';
import type { Cooling, Heater, HeatPump, House } from '@lintel/design';
import {
  airSourceCooling,
  airSourceHeating,
  Polyline,
  waterSourceCooling,
  waterSourceHeating,
  type Burner,
  type CirculationFan,
  type CoolingPlant,
  type HeatPumpUnit,
  type Outdoors,
} from '@lintel/simulation';
import { shallowGroundC } from '../shallow-ground';

/** Equipment of no stated size is given this margin over the design load. */
const SIZING_FACTOR = 1.1;
/** L/s for each W of output: a rise of 33 K through a furnace, and of 14 K through a coil. */
const AIRFLOW = { furnace: 0.0251, coil: 0.0604 };
/** W for each L/s: 0.5 and 0.375 W/cfm (ANSI/RESNET/ICC 301). */
const FAN_POWER = { ordinary: 1.06, efficient: 0.79 };
/** A small wet-rotor circulator. */
const CIRCULATOR_W = 75;
/** The default degradation coefficient of AHRI 210/240, 0.25. */
const CYCLING = new Polyline([
  [0, 0.75],
  [1, 1],
]);
const STEADY = new Polyline([[1, 1]]);
/** How far a ground loop's fluid stands from the undisturbed soil while the machine runs. */
const LOOP_OFFSET_K = 5;

/** HOT2000's conversions of seasonal ratings to the COP at the rating point. */
const copOfHspf = (hspf: number): number => 0.376 * hspf + 0.78;
const copOfSeer = (seer: number): number => 0.115 * seer + 1.428;

export function isForcedAir({ kind }: Heater): boolean {
  return kind === 'furnace' || kind === 'combo' || kind === 'integrated';
}

function curveOf(points: Heater['partLoad'], fallback: Polyline): Polyline {
  return points ? new Polyline(points.map(({ ratio, factor }) => [ratio, factor])) : fallback;
}

function capacityW(capacityKw: number | undefined, designW: number): number {
  return capacityKw === undefined ? SIZING_FACTOR * designW : 1000 * capacityKw;
}

export function burnerOf(heater: Heater, designW: number, share: number): Burner {
  return {
    capacityW: capacityW(heater.capacityKw, designW),
    efficiency: heater.efficiency,
    partLoad: curveOf(heater.partLoad, STEADY),
    auxiliaryW: heater.auxiliaryW ?? 0,
    pumpW: heater.pumpW ?? (heater.kind === 'boiler' || heater.kind === 'combo' ? CIRCULATOR_W : 0),
    // A seasonal rating already counts the pilot.
    pilotW: heater.rating === 'steady-state' ? heater.pilotW : 0,
    ducted: isForcedAir(heater),
    lockoutAboveC: heater.lockoutAboveC ?? Infinity,
    share,
  };
}

/** A supplementary furnace has a fan of its own, which runs while it fires. */
export function supplementaryBurnerOf(heater: Heater, share: number): Burner {
  const burner = burnerOf(heater, 0, share);
  const fanW = burner.ducted ? burner.capacityW * AIRFLOW.furnace * FAN_POWER.ordinary : 0;
  return { ...burner, ducted: false, pumpW: burner.pumpW + fanW };
}

export function heatPumpOf(unit: HeatPump, designW: number, outdoors: Outdoors): HeatPumpUnit {
  const inAir = unit.source === 'air';
  // A COP that comes from a seasonal rating belongs to the standard rating point.
  const ratedAtC = unit.cop === undefined ? undefined : unit.ratedAtC;
  return {
    capacityW: capacityW(unit.capacityKw, designW),
    cop: unit.cop ?? copOfHspf(unit.hspf!),
    performance: inAir ? airSourceHeating(ratedAtC ?? 8.3) : waterSourceHeating(ratedAtC ?? 0),
    sourceC: inAir ? outdoors.airC : loopC(outdoors, unit.source === 'ground' ? -LOOP_OFFSET_K : 0),
    partLoad: curveOf(unit.partLoad, CYCLING),
    ducted: unit.ducted,
    cutoffC: typeof unit.cutoff === 'number' ? unit.cutoff : -Infinity,
    stopsAtBalancePoint: unit.cutoff === 'balance-point',
  };
}

export function coolerOf(unit: Cooling, designW: number, outdoors: Outdoors): Omit<CoolingPlant, 'fan'> {
  const inAir = unit.kind !== 'ground-source' && unit.kind !== 'water-source';
  return {
    capacityW: capacityW(unit.capacityKw, designW),
    cop: unit.cop ?? copOfSeer(unit.seer!),
    performance: inAir ? airSourceCooling() : waterSourceCooling(),
    sourceC: inAir ? outdoors.airC : loopC(outdoors, unit.kind === 'ground-source' ? LOOP_OFFSET_K : 0),
    partLoad: curveOf(unit.partLoad, CYCLING),
    ducted: unit.kind !== 'ductless',
    sensibleHeatRatio: unit.sensibleHeatRatio,
  };
}

function loopC(outdoors: Outdoors, offsetK: number): Float64Array {
  const year = new Float64Array(HOURS_PER_YEAR);
  shallowGroundC(outdoors).forEach((celsius, day) => year.fill(celsius + offsetK, 24 * day, 24 * (day + 1)));
  return year;
}

type Sized = Pick<Burner, 'capacityW' | 'ducted'> | undefined;

/** One fan serves the main ducted equipment. Ducts that only cool carry no ventilation air. */
export function circulationFanOf(
  house: House,
  { burner, heatPump, cooler }: { burner: Sized; heatPump: Sized; cooler: Sized },
  ventilationDuty: number,
): CirculationFan {
  const { flowLps, powerW, efficientMotor, runs } = house.heating.circulationFan;
  const flow = (unit: Sized, perW: number): number => (unit?.ducted ? unit.capacityW * perW : 0);
  const heatingLps = Math.max(flow(burner, AIRFLOW.furnace), flow(heatPump, AIRFLOW.coil));
  const neededLps = heatingLps > 0 ? heatingLps : flow(cooler, AIRFLOW.coil);
  if (neededLps === 0) return { powerW: 0, baseDuty: 0 };
  return {
    powerW: powerW ?? (flowLps ?? neededLps) * (efficientMotor ? FAN_POWER.efficient : FAN_POWER.ordinary),
    baseDuty: runs === 'continuously' ? 1 : heatingLps > 0 ? ventilationDuty : 0,
  };
}
