import type { AirHeater, AirHeatPump, AirSystem, Boiler, Cooler, Fan, Pump, WaterLoop } from '@lintel/design';
import { Polyline, waterSourceCooling, waterSourceHeating, type Hvac } from '@lintel/simulation';
import { byId } from '../../collections';
import {
  need,
  type CompressorCurves,
  type ConstantCop,
  type EquipmentCurves,
  type ModelledBuilding,
} from '../modelled';
import { coolingCop, fanPowerKw, heatingCop, pumpPowerKw, thermalEfficiency } from '../ratings';

/** Below this share of a stage, equipment that states no other cycles, as in DOE-2, from which the codes' curves come. */
export const LEAST_LOAD = 0.25;
/** AHRI 210/240 assumes 773 W for each m³/s, and a unit moves 54 L/s for each kW. */
const RATED_FAN_SHARE = 0.773 * 0.054;
/** The fan is never taken to be more than this share of the rated input. */
const MOST_FAN_SHARE = 0.5;
const RATING_OUTDOOR_C = { warm: 8.3, cold: -8.3 };
/** Entering water of the ISO 13256 ratings. */
const RATED_WATER_C: Readonly<Record<WaterLoop['source'], { heating: number; cooling: number }>> = {
  'boiler-and-tower': { heating: 20, cooling: 30 },
  ground: { heating: 0, cooling: 25 },
  water: { heating: 10, cooling: 15 },
};

type OwnFanCurve = Pick<AirSystem['supplyFan'], 'powerCurve'>;
type OwnCurves = Pick<Cooler, 'capacityCurve' | 'inputCurve' | 'partLoad'>;

/** Turns the design's equipment into the engine's, with an edition's curves where it has none of its own. */
export class Equipment {
  private readonly loops: Map<string | undefined, WaterLoop>;
  private readonly onWater = new Map<string, Omit<CompressorCurves, 'partLoad'>>();

  constructor(
    { waterLoops }: Pick<ModelledBuilding, 'waterLoops'>,
    readonly curves: EquipmentCurves,
  ) {
    this.loops = byId(waterLoops);
  }

  heater(heater: AirHeater & ConstantCop): Hvac.Heater {
    const capacityW = watts(heater);
    if (heater.constantCop) return steadyHeatPump(capacityW, heater.constantCop);
    if (heater.source === 'hot-water') return { kind: 'hot-water', capacityW, loop: need(heater.plant, 'a plant') };
    return heater.source === 'electric' ? { kind: 'electric', capacityW } : this.burner(heater, 'furnace', LEAST_LOAD);
  }

  burner(burner: AirHeater | Boiler, kind: 'furnace' | 'boiler', leastLoad: number): Hvac.Heater {
    return {
      kind: 'burner',
      capacityW: watts(burner),
      fuel: burner.fuel,
      efficiency: need(thermalEfficiency(burner, kind), `the efficiency of a ${kind}`),
      partLoad: { curve: ownPartLoad(burner) ?? this.curves[kind][burner.firing], stages: burner.stages, leastLoad },
    };
  }

  cooler(cooler: Cooler): Hvac.CoolingCoil {
    const { sensibleShare, waterLoop, stages } = cooler;
    const netW = watts(cooler);
    if (cooler.source === 'chilled-water')
      return { kind: 'chilled-water', capacityW: netW, sensibleShare, loop: need(cooler.plant, 'a plant') };
    const ratedW = netW / need(coolingCop(cooler), 'the COP of a cooling coil');
    const fanW = ratedFanW(cooler, netW, ratedW);
    const curves = { ...this.curves.directExpansion, ...this.waterCurves(waterLoop, 'cooling') };
    return {
      kind: 'direct-expansion',
      sensibleShare,
      waterLoop,
      capacityW: netW + fanW,
      inputW: ratedW - fanW,
      ...compressorCurves(cooler, curves, stages, LEAST_LOAD),
    };
  }

  heatPump(pump: AirHeatPump & ConstantCop): Hvac.Heater {
    const { waterLoop, cutoffC, coldCapacityKw } = pump;
    const netW = watts(pump);
    if (pump.constantCop) return steadyHeatPump(netW, pump.constantCop);
    const ratedW = netW / need(heatingCop(pump), 'the COP of a heat pump');
    const fanW = ratedFanW(pump, netW, ratedW);
    const curves = compressorCurves(
      pump,
      { ...this.curves.heatPump, ...this.waterCurves(waterLoop, 'heating') },
      1,
      LEAST_LOAD,
    );
    const through = waterLoop === undefined && coldCapacityKw !== undefined && netW > 0;
    return {
      kind: 'heat-pump',
      waterLoop,
      cutoffC,
      capacityW: netW - fanW,
      inputW: ratedW - fanW,
      ...curves,
      ...(through && { capacity: throughBothRatings(curves.capacity, (1000 * coldCapacityKw) / netW) }),
    };
  }

  fan(fan: Fan & OwnFanCurve, flowLps: number, variable: boolean): Hvac.Fan {
    const powerW = 1000 * need(fanPowerKw(fan, flowLps), 'the power of a fan');
    return { powerW, curve: variable ? (ownFanCurve(fan) ?? this.curves.fan[fan.control]) : CONSTANT };
  }

  pumps(pumps: readonly Pump[], flowLps: number): Hvac.Pump[] {
    return pumps.map((pump) => ({
      powerW: 1000 * pumpPowerKw(pump, flowLps),
      heatShare: pump.motorEfficiency,
      curve: pump.control === 'constant' ? CONSTANT : this.curves.pump[pump.control],
      always: pump.runs === 'always',
    }));
  }

  /** No code has curves for a machine on a water loop, so the engine's own stand. */
  waterCurves(loopId: string | undefined, duty: 'heating' | 'cooling'): Omit<CompressorCurves, 'partLoad'> | undefined {
    const loop = this.loops.get(loopId);
    if (!loop) return undefined;
    const key = `${loop.source} ${duty}`;
    if (!this.onWater.has(key)) {
      const ratedC = RATED_WATER_C[loop.source][duty];
      const { capacity, cop } = duty === 'heating' ? waterSourceHeating(ratedC) : waterSourceCooling();
      const ratedCop = cop.at(ratedC);
      this.onWater.set(key, {
        capacity: (_, sourceC) => capacity.at(sourceC),
        inputRatio: (_, sourceC) => ratedCop / cop.at(sourceC),
      });
    }
    return this.onWater.get(key);
  }
}

export const CONSTANT = (): number => 1;
export const PROPORTIONAL: Hvac.PartLoadCurve = (load) => load;

export function steadyHeatPump(capacityW: number, cop: number): Hvac.Heater {
  const curves = {
    capacity: CONSTANT,
    inputRatio: CONSTANT,
    partLoad: { curve: PROPORTIONAL, stages: 1, leastLoad: 0 },
  };
  return { kind: 'heat-pump', capacityW, inputW: capacityW / cop, cutoffC: -Infinity, ...curves };
}

export function watts({ capacityKw }: { capacityKw?: number }): number {
  return 1000 * need(capacityKw, 'a capacity');
}

export function compressorCurves(
  own: OwnCurves,
  fallback: Partial<CompressorCurves>,
  stages: number,
  leastLoad: number,
): Pick<Hvac.Compressor, 'capacity' | 'inputRatio' | 'partLoad'> {
  return {
    capacity: need(ownCurve(own.capacityCurve) ?? fallback.capacity, 'a capacity curve'),
    inputRatio: need(ownCurve(own.inputCurve) ?? fallback.inputRatio, 'an input curve'),
    partLoad: { curve: need(ownPartLoad(own) ?? fallback.partLoad, 'a part-load curve'), stages, leastLoad },
  };
}

/** A maker's curve can be anything, so it is kept from giving no capacity, or output for nothing. */
const LEAST_FACTOR = 0.05;

function ownCurve(curve: OwnCurves['capacityCurve']): Hvac.TemperatureCurve | undefined {
  if (!curve) return undefined;
  const [a = 0, b = 0, c = 0, d = 0, e = 0, f = 0] = curve.coefficients;
  const [xLow, xHigh] = [Math.min(...curve.loadRangeC), Math.max(...curve.loadRangeC)];
  const [yLow, yHigh] = [Math.min(...curve.sourceRangeC), Math.max(...curve.sourceRangeC)];
  return (loadC, sourceC) => {
    const x = Math.min(xHigh, Math.max(xLow, loadC));
    const y = Math.min(yHigh, Math.max(yLow, sourceC));
    return Math.max(LEAST_FACTOR, a + b * x + c * x * x + d * y + e * y * y + f * x * y);
  };
}

/** The points are joined to no input at no load, and to the rated input at full load. */
function ownPartLoad({ partLoad }: Pick<OwnCurves, 'partLoad'>): Hvac.PartLoadCurve | undefined {
  if (!partLoad) return undefined;
  const points = partLoad.filter(({ load }) => load > 0 && load < 1).map(({ load, input }) => [load, input] as const);
  const line = new Polyline([[0, partLoad.find(({ load }) => load === 0)?.input ?? 0], ...points, [1, 1]]);
  return (load) => line.at(load);
}

/** The points are joined to the design power at the design flow. Below the lowest, the power falls no further. */
function ownFanCurve({ powerCurve }: OwnFanCurve): Hvac.PartLoadCurve | undefined {
  if (!powerCurve) return undefined;
  const points = powerCurve.filter(({ flow }) => flow < 1).map(({ flow, input }) => [flow, input] as const);
  const line = new Polyline([...points, [1, 1]]);
  return (flow) => line.at(flow);
}

function ratedFanW({ ratedFanKw }: { ratedFanKw?: number }, capacityW: number, inputW: number): number {
  return Math.min(
    MOST_FAN_SHARE * Math.min(inputW, capacityW),
    ratedFanKw === undefined ? RATED_FAN_SHARE * capacityW : 1000 * ratedFanKw,
  );
}

/** Bends the curve so that it meets the ratings at both outdoor temperatures. */
function throughBothRatings(curve: Hvac.TemperatureCurve, coldShare: number): Hvac.TemperatureCurve {
  const { warm, cold } = RATING_OUTDOOR_C;
  const factor = new Polyline([
    [cold, coldShare / curve(21, cold)],
    [warm, 1 / curve(21, warm)],
  ]);
  return (loadC, sourceC) => curve(loadC, sourceC) * factor.at(sourceC);
}
