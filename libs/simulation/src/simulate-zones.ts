import { HOURS_PER_YEAR } from '@lintel/climate';
import type { Element, Hour } from './fabric/element';
import { Network } from './fabric/network';
import type { Model, ZoneYear } from './model';
import type { Outdoors } from './outdoors';
import { waveOnDay } from './series';

/** The end of December is run first, so that the year starts from its own temperatures. */
const WARM_UP_DAYS = 21;
const TOLERANCE_K = 0.0002;
const MAX_SWEEPS = 200;

/** A year of the heat balance of every zone, hour by hour, with ideal control of the air temperature. */
export function simulateZones(model: Model, outdoors: Outdoors): ZoneYear[] {
  const stepper = new Stepper(new Network(model, outdoors), outdoors);
  for (let day = 365 - WARM_UP_DAYS; day < 365; day++) stepper.runDay(day);
  for (const zone of stepper.network.zones) zone.startYear();
  for (let day = 0; day < HOURS_PER_YEAR / 24; day++) stepper.runDay(day);
  return stepper.network.zones.map((zone) => zone.result());
}

class Stepper {
  private readonly partitions: Element[];
  private readonly grounded: Element[];
  private readonly weather: Hour = { airC: 0.5, skyDeficitWm2: 0.5 };

  constructor(
    readonly network: Network,
    private readonly outdoors: Outdoors,
  ) {
    this.partitions = network.elements.filter((element) => element.twin);
    this.grounded = network.elements.filter((element) => element.groundWave);
  }

  runDay(day: number): void {
    for (const element of this.grounded) element.groundC = waveOnDay(element.groundWave!, day);
    for (let hour = 24 * day; hour < 24 * (day + 1); hour++) {
      this.assemble(hour);
      this.solve();
      this.finish(hour);
    }
  }

  private assemble(hour: number): void {
    const { zones, elements, sunlight } = this.network;
    const { weather } = this;
    weather.airC = this.outdoors.airC[hour]!;
    weather.skyDeficitWm2 = this.outdoors.skyDeficitWm2[hour]!;
    sunlight.shine(hour);
    for (let i = 0; i < zones.length; i++) zones[i]!.begin(hour);
    for (let i = 0; i < elements.length; i++) elements[i]!.takeFilms(weather);
    for (let i = 0; i < elements.length; i++) elements[i]!.reduce();
  }

  /** Every zone is solved from the others' last estimate (Jacobi), so their order does not matter. */
  private solve(): void {
    const { zones, links } = this.network;
    const { partitions } = this;
    const coupled = links.length + partitions.length > 0;
    for (let sweep = 0; sweep < MAX_SWEEPS; sweep++) {
      for (let i = 0; i < partitions.length; i++) partitions[i]!.passAcross();
      for (let i = 0; i < links.length; i++) {
        const link = links[i]!;
        link.to.airFromOthers += link.conductanceWK * link.from.airC;
      }
      let moved = false;
      for (let i = 0; i < zones.length; i++) if (zones[i]!.solve(TOLERANCE_K)) moved = true;
      if (!moved || !coupled) return;
    }
  }

  private finish(hour: number): void {
    const { zones, elements, links } = this.network;
    for (let i = 0; i < elements.length; i++) elements[i]!.finish();
    for (let i = 0; i < links.length; i++) {
      const { from, to, conductanceWK } = links[i]!;
      to.coupledW += conductanceWK * (from.airC - to.airC);
    }
    for (let i = 0; i < zones.length; i++) zones[i]!.finish(hour);
  }
}

/** The gap in a zone's annual balance, as a share of the heat that passed through it. */
export function balanceError({ balanceJ }: ZoneYear): number {
  const flows = Object.values(balanceJ);
  const through = flows.reduce((sum, flow) => sum + Math.abs(flow), 0) / 2;
  return through > 1 ? Math.abs(flows.reduce((sum, flow) => sum + flow, 0)) / through : 0;
}
