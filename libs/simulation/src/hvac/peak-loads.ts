import { Network } from '../fabric/network';
import { Stepper } from '../fabric/stepper';
import type { Model } from '../model';
import type { DesignDays } from './design-days';
import { leakageM3s } from './leakage';
import type { ServicedZone, Week } from './model';

/** A design day is repeated until the building's mass has settled into it. */
const REPEATS = 5;
const TOLERANCE_K = 0.01;
const MAX_SWEEPS = 20;

/** The sensible heat that holds one copy of a zone at its set points, without any outdoor air but leakage. */
export interface PeakLoads {
  readonly id: string;
  /** In each hour of the winter day, with no gains. It includes warming up from a set-back. */
  readonly heatingW: Float64Array;
  /** In each hour of the summer days, one after the other. */
  readonly coolingW: Float64Array;
  /** The heat of lights that goes to the return air, and the latent gain, in the same hours. */
  readonly returnGainW: Float64Array;
  readonly latentW: Float64Array;
}

/** The sizing runs. Each zone keeps the schedules of its busiest day of the week. */
export function peakLoads(model: Model<ServicedZone>, days: DesignDays): PeakLoads[] {
  const stepper = new SizingStepper(model, days);
  const run = (day: number): Float64Array[] => {
    for (let repeat = 0; repeat < REPEATS; repeat++) stepper.runDay(day);
    return stepper.suppliedW.map((hours) => hours.slice());
  };
  const winter = run(days.winter);
  stepper.withGains = true;
  const summer = days.summer.map(run);
  return model.zones.map((zone, i) => {
    const busiest = (week: Week): Float64Array =>
      Float64Array.from({ length: 24 * summer.length }, (_, hour) => week[stepper.firstHours[i]! + (hour % 24)]!);
    return {
      id: zone.id,
      heatingW: winter[i]!.map((watts) => Math.max(0, watts)),
      coolingW: Float64Array.from(
        summer.flatMap((day) => [...day[i]!]),
        (watts) => Math.max(0, -watts),
      ),
      returnGainW: busiest(zone.returnGainW),
      latentW: busiest(zone.latentGainW),
    };
  });
}

class SizingStepper extends Stepper {
  withGains = false;
  readonly suppliedW: Float64Array[];
  readonly firstHours: number[];
  private hourOfDay = 0;
  private readonly zones: readonly ServicedZone[];

  constructor(model: Model<ServicedZone>, { outdoors }: DesignDays) {
    super(new Network(model, outdoors), outdoors);
    this.zones = model.zones;
    this.suppliedW = model.zones.map(() => new Float64Array(24));
    this.firstHours = model.zones.map(busiestDayStart);
  }

  protected begin(hour: number): void {
    this.hourOfDay = hour % 24;
    for (let i = 0; i < this.zones.length; i++) {
      const zone = this.zones[i]!;
      const node = this.network.zones[i]!;
      const now = this.firstHours[i]! + this.hourOfDay;
      node.convectiveGainW = this.withGains ? zone.convectiveGainW[now]! : 0;
      node.radiantGainW = this.withGains ? zone.radiantGainW[now]! : 0;
      node.outdoorAirM3s = leakageM3s(zone, node, this.outdoors, hour, now);
      node.begin(hour);
    }
  }

  protected override solve(): void {
    super.solve(MAX_SWEEPS);
  }

  protected sweep(): boolean {
    let moved = false;
    for (let i = 0; i < this.zones.length; i++) {
      const { heatingC, coolingC } = this.zones[i]!;
      const node = this.network.zones[i]!;
      const now = this.firstHours[i]! + this.hourOfDay;
      node.reduceToAir();
      const freeC = node.source / node.conductance;
      node.nextAirC = Math.max(heatingC[now]!, Math.min(coolingC[now]!, freeC));
      this.suppliedW[i]![this.hourOfDay] = node.conductance * (node.nextAirC - freeC);
      if (node.settle(TOLERANCE_K)) moved = true;
    }
    return moved;
  }

  protected finish(hour: number): void {
    for (const node of this.network.zones) node.finish(hour);
  }
}

/** The day with the most gains, and among equals the warmest. */
function busiestDayStart({ convectiveGainW, radiantGainW, heatingC }: ServicedZone): number {
  const sum = (week: Week, start: number): number =>
    week.subarray(start, start + 24).reduce((all, each) => all + Math.max(0, each), 0);
  const starts = [0, 24, 48, 72, 96, 120, 144];
  const gainsW = (start: number): number => sum(convectiveGainW, start) + sum(radiantGainW, start);
  return starts.sort((a, b) => gainsW(b) - gainsW(a) || sum(heatingC, b) - sum(heatingC, a) || a - b)[0]!;
}
