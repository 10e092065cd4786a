import type { Polyline } from '../curve';
import type { Performance } from './refrigeration';

/** A shortfall below this is rounding. */
const NOTICEABLE_W = 1;

export interface Burner {
  readonly capacityW: number;
  readonly efficiency: number;
  /** Multiplies the efficiency, by load over capacity. */
  readonly partLoad: Pick<Polyline, 'at'>;
  /** Electricity while it fires that does not reach the rooms, such as for a draught fan. */
  readonly auxiliaryW: number;
  /** Electricity while it fires that does. */
  readonly pumpW: number;
  readonly pilotW: number;
  /** Whether it needs the circulation fan. */
  readonly ducted: boolean;
  readonly lockoutAboveC: number;
  /** The share of the load that it is offered. */
  readonly share: number;
}

export interface Compressor {
  readonly capacityW: number;
  readonly cop: number;
  readonly performance: Performance;
  readonly sourceC: Float64Array;
  readonly partLoad: Pick<Polyline, 'at'>;
  readonly ducted: boolean;
}

export interface HeatPumpUnit extends Compressor {
  readonly cutoffC: number;
  /** Whether it stops, and leaves all to the back-up, once it cannot carry the load alone. */
  readonly stopsAtBalancePoint: boolean;
}

export interface CirculationFan {
  readonly powerW: number;
  /** The share of every hour that it runs with no call for heating or cooling. */
  readonly baseDuty: number;
}

/** Called on in this order: the leading burners, the heat pump, then the other burners. */
export interface HeatingPlant {
  readonly leading: readonly Burner[];
  readonly heatPump?: HeatPumpUnit;
  readonly following: readonly Burner[];
  readonly fan: CirculationFan;
}

export interface BurnerYear {
  outputWh: number;
  inputWh: number;
  auxiliaryWh: number;
  pumpWh: number;
}

export interface HeatingYear {
  /** The leading burners, then the following ones. */
  readonly burners: readonly BurnerYear[];
  readonly heatPumpWh: number;
  readonly heatPumpRunHours: number;
  readonly fanWh: number;
  readonly unmetWh: number;
  readonly unmetHours: number;
}

/**
 * Meets each hour's load. Fans and pumps run for the share of the hour that the load is of the capacity, as in
 * ASHRAE 140, and their heat counts towards the load.
 */
export function runHeating(
  plant: HeatingPlant,
  loadW: Float64Array,
  outdoorC: Float64Array,
  from = 0,
  to: number = loadW.length,
): HeatingYear {
  const dispatch = new Dispatch(plant);
  for (let hour = from; hour < to; hour++) {
    if (loadW[hour]! > dispatch.baseFanW) dispatch.meet(loadW, outdoorC, hour);
  }
  const { burners, years, heatPumpWh, heatPumpRunHours, unmetWh, unmetHours } = dispatch;
  burners.forEach((burner, i) => (years[i]!.inputWh += burner.pilotW * (to - from)));
  const fanWh = dispatch.baseFanW * (to - from) + dispatch.calledFanWh;
  return { burners: years, heatPumpWh, heatPumpRunHours, fanWh, unmetWh, unmetHours };
}

class Dispatch {
  readonly burners: readonly Burner[];
  readonly years: BurnerYear[];
  readonly baseFanW: number;
  heatPumpWh = 0;
  heatPumpRunHours = 0;
  calledFanWh = 0;
  unmetWh = 0;
  unmetHours = 0;
  private remainingW = 0;
  /** What the fan would add if it were called for the rest of this hour. */
  private spareFanW = 0;

  constructor(private readonly plant: HeatingPlant) {
    this.burners = [...plant.leading, ...plant.following];
    this.years = this.burners.map(() => ({ outputWh: 0, inputWh: 0, auxiliaryWh: 0, pumpWh: 0 }));
    this.baseFanW = plant.fan.powerW * plant.fan.baseDuty;
  }

  meet(loadW: Float64Array, outdoorC: Float64Array, hour: number): void {
    const { leading, heatPump, fan } = this.plant;
    this.remainingW = loadW[hour]! - this.baseFanW;
    this.spareFanW = fan.powerW - this.baseFanW;
    for (let i = 0; i <= this.burners.length; i++) {
      if (i === leading.length && heatPump && outdoorC[hour]! >= heatPump.cutoffC) this.pump(heatPump, hour);
      const burner = this.burners[i];
      if (burner && this.remainingW > 0 && outdoorC[hour]! <= burner.lockoutAboveC) this.fire(burner, this.years[i]!);
    }
    if (this.remainingW > 0) this.unmetWh += this.remainingW;
    if (this.remainingW > NOTICEABLE_W) this.unmetHours++;
  }

  private fire(burner: Burner, year: BurnerYear): void {
    const fanW = burner.ducted ? this.spareFanW : 0;
    const suppliedW = Math.min(this.remainingW * burner.share, burner.capacityW + burner.pumpW + fanW);
    const run = Math.min(1, suppliedW / burner.capacityW);
    const outputW = Math.max(0, suppliedW - run * (burner.pumpW + fanW));
    year.outputWh += outputW;
    if (outputW > 0) year.inputWh += outputW / (burner.efficiency * burner.partLoad.at(outputW / burner.capacityW));
    year.auxiliaryWh += run * burner.auxiliaryW;
    year.pumpWh += run * burner.pumpW;
    this.calledFanWh += run * fanW;
    this.spareFanW -= run * fanW;
    this.remainingW -= suppliedW;
  }

  private pump(unit: HeatPumpUnit, hour: number): void {
    const sourceC = unit.sourceC[hour]!;
    const capacityW = unit.capacityW * unit.performance.capacity.at(sourceC);
    const fanW = unit.ducted ? this.spareFanW : 0;
    if (unit.stopsAtBalancePoint && this.remainingW > capacityW + fanW) return;
    const suppliedW = Math.min(this.remainingW, capacityW + fanW);
    const run = Math.min(1, suppliedW / capacityW);
    const outputW = Math.max(0, suppliedW - run * fanW);
    this.heatPumpWh += outputW / (unit.cop * unit.performance.cop.at(sourceC) * unit.partLoad.at(run));
    this.heatPumpRunHours += run;
    this.calledFanWh += run * fanW;
    this.spareFanW -= run * fanW;
    this.remainingW -= suppliedW;
  }
}
