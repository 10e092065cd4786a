import { HOURS_PER_YEAR } from '@lintel/climate';
import { Polyline } from '../curve';
import type { Outdoors } from '../outdoors';
import { valueAt } from '../series';
import type { Leakage } from './leakage';

type ByOutdoorC = readonly (readonly [outdoorC: number, value: number])[];

/** Fans that run together, for the same share of every hour. */
export interface FanGroup {
  readonly duty: number;
  readonly fans: readonly {
    readonly supplyM3s: number;
    readonly exhaustM3s: number;
    readonly powerW: ByOutdoorC;
    /** Sensible recovery efficiency, which by CAN/CSA-C439 leaves out the heat of the fans. */
    readonly recovery: ByOutdoorC;
  }[];
}

export interface AirHour {
  /** The flow of unwarmed outdoor air that would take the same heat. */
  effectiveM3s: number;
  totalM3s: number;
  fanW: number;
  /** The part of `fanW` that is spent in the supply air, and so warms the rooms. */
  fanHeatW: number;
}

/** Leakage and fans together. Balanced flow adds to the leakage; unbalanced flow adds in quadrature (ASHRAE). */
export class Ventilation {
  private readonly imbalances: { duty: number; flowM3s: number }[];
  private readonly fans: {
    balancedM3s: number;
    duty: number;
    heatShare: number;
    power: Polyline;
    recovery: Polyline;
  }[];
  private readonly balancedM3s: number;
  private readonly hour: AirHour = { effectiveM3s: 0.5, totalM3s: 0.5, fanW: 0.5, fanHeatW: 0.5 };

  constructor(groups: readonly FanGroup[]) {
    const sum = (values: number[]): number => values.reduce((a, b) => a + b, 0);
    const flows = groups.map(({ duty, fans }) => ({
      duty,
      supply: sum(fans.map((fan) => fan.supplyM3s)),
      exhaust: sum(fans.map((fan) => fan.exhaustM3s)),
    }));
    this.imbalances = flows.map(({ duty, supply, exhaust }) => ({ duty, flowM3s: Math.abs(supply - exhaust) }));
    this.balancedM3s = sum(flows.map(({ duty, supply, exhaust }) => duty * Math.min(supply, exhaust)));
    this.fans = groups.flatMap(({ duty, fans }) =>
      fans.map(({ supplyM3s, exhaustM3s, powerW, recovery }) => ({
        duty,
        balancedM3s: Math.min(supplyM3s, exhaustM3s),
        heatShare: supplyM3s > 0 ? supplyM3s / (supplyM3s + exhaustM3s) : 0,
        power: new Polyline(powerW),
        recovery: new Polyline(recovery.length > 0 ? recovery : [[0, 0]]),
      })),
    );
  }

  /** The result is overwritten by the next call. */
  at(leakageM3s: number, outdoorC: number): Readonly<AirHour> {
    const { hour, imbalances, fans } = this;
    hour.totalM3s = leakageM3s + this.balancedM3s;
    for (let i = 0; i < imbalances.length; i++) {
      const { duty, flowM3s } = imbalances[i]!;
      hour.totalM3s += duty * (Math.sqrt(leakageM3s * leakageM3s + flowM3s * flowM3s) - leakageM3s);
    }
    hour.effectiveM3s = hour.totalM3s;
    hour.fanW = hour.fanHeatW = 0;
    for (let i = 0; i < fans.length; i++) {
      const fan = fans[i]!;
      const powerW = fan.duty * fan.power.at(outdoorC);
      hour.effectiveM3s -= fan.duty * fan.balancedM3s * fan.recovery.at(outdoorC);
      hour.fanW += powerW;
      hour.fanHeatW += powerW * fan.heatShare;
    }
    return hour;
  }
}

export interface AirYear {
  readonly effectiveM3s: Float64Array;
  readonly fanHeatW: Float64Array;
  readonly fanWh: number;
  readonly meanLeakageM3s: number;
  readonly meanTotalM3s: number;
}

/** The stack is driven by `indoorC`, a cycle of set points, so the flows are known before the heat balance. */
export function airExchange(
  leakage: Leakage,
  ventilation: Ventilation,
  indoorC: Float64Array,
  outdoors: Outdoors,
): AirYear {
  const effectiveM3s = new Float64Array(HOURS_PER_YEAR);
  const fanHeatW = new Float64Array(HOURS_PER_YEAR);
  let fanWh = 0;
  let leaked = 0;
  let moved = 0;
  for (let hour = 0; hour < HOURS_PER_YEAR; hour++) {
    const outdoorC = outdoors.airC[hour]!;
    const leakageM3s = leakage.flowM3s(valueAt(indoorC, hour), outdoorC, outdoors.windMs[hour]!);
    const air = ventilation.at(leakageM3s, outdoorC);
    effectiveM3s[hour] = air.effectiveM3s;
    fanHeatW[hour] = air.fanHeatW;
    fanWh += air.fanW;
    leaked += leakageM3s;
    moved += air.totalM3s;
  }
  return {
    effectiveM3s,
    fanHeatW,
    fanWh,
    meanLeakageM3s: leaked / HOURS_PER_YEAR,
    meanTotalM3s: moved / HOURS_PER_YEAR,
  };
}
