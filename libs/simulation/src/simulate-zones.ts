import { HOURS_PER_YEAR } from '@lintel/climate';
import { Network } from './fabric/network';
import { Stepper, WARM_UP_DAYS } from './fabric/stepper';
import { IdealZone } from './ideal-zone';
import type { Model, ZoneYear } from './model';
import type { Outdoors } from './outdoors';

/** A year of the heat balance of every zone, hour by hour, with ideal control of the air temperature. */
export function simulateZones(model: Model, outdoors: Outdoors): ZoneYear[] {
  const stepper = new IdealStepper(model, outdoors);
  for (let day = 365 - WARM_UP_DAYS; day < 365; day++) stepper.runDay(day);
  for (const zone of stepper.zones) zone.startYear();
  for (let day = 0; day < HOURS_PER_YEAR / 24; day++) stepper.runDay(day);
  return stepper.zones.map((zone) => zone.result());
}

class IdealStepper extends Stepper {
  readonly zones: IdealZone[];

  constructor(model: Model, outdoors: Outdoors) {
    super(new Network(model, outdoors), outdoors);
    this.zones = model.zones.map((zone, i) => new IdealZone(this.network.zones[i]!, zone, outdoors));
  }

  protected begin(hour: number): void {
    const { zones } = this;
    for (let i = 0; i < zones.length; i++) zones[i]!.begin(hour);
  }

  protected sweep(): boolean {
    const { zones } = this;
    let moved = false;
    for (let i = 0; i < zones.length; i++) if (zones[i]!.solve()) moved = true;
    return moved;
  }

  protected finish(hour: number): void {
    const { zones } = this;
    for (let i = 0; i < zones.length; i++) zones[i]!.finish(hour);
  }
}

/** The gap in a zone's annual balance, as a share of the heat that passed through it. */
export function balanceError({ balanceJ }: { readonly balanceJ: Readonly<Record<string, number>> }): number {
  const flows = Object.values(balanceJ);
  const through = flows.reduce((sum, flow) => sum + Math.abs(flow), 0) / 2;
  return through > 1 ? Math.abs(flows.reduce((sum, flow) => sum + flow, 0)) / through : 0;
}
