import type { Outdoors } from '../outdoors';
import { waveOnDay } from '../series';
import type { Element, Hour } from './element';
import type { Network } from './network';

/** The end of December is run first, so that the year starts from its own temperatures. */
export const WARM_UP_DAYS = 21;
const MAX_SWEEPS = 200;

/** Steps the heat balance through an hour. What heats and cools the zones is left to a subclass. */
export abstract class Stepper {
  private readonly partitions: Element[];
  private readonly grounded: Element[];
  private readonly weather: Hour = { airC: 0.5, skyDeficitWm2: 0.5 };
  private readonly coupled: boolean;

  constructor(
    protected readonly network: Network,
    protected readonly outdoors: Outdoors,
  ) {
    this.partitions = network.elements.filter((element) => element.twin);
    this.grounded = network.elements.filter((element) => element.groundWave);
    this.coupled = network.links.length + this.partitions.length > 0;
  }

  /** Gives each zone its gains and outdoor air, and begins its hour. */
  protected abstract begin(hour: number): void;
  /** Solves every zone once. Returns whether any moved. */
  protected abstract sweep(): boolean;
  protected abstract finish(hour: number): void;

  runDay(day: number): void {
    for (const element of this.grounded) element.groundC = waveOnDay(element.groundWave!, day);
    for (let hour = 24 * day; hour < 24 * (day + 1); hour++) {
      this.assemble(hour);
      this.solve();
      this.conduct();
      this.finish(hour);
    }
  }

  /** Every zone is solved from the others' last estimate (Jacobi), so their order does not matter. */
  protected solve(maxSweeps = MAX_SWEEPS): void {
    const { links } = this.network;
    const { partitions } = this;
    for (let sweep = 0; sweep < maxSweeps; sweep++) {
      for (let i = 0; i < partitions.length; i++) partitions[i]!.passAcross();
      for (let i = 0; i < links.length; i++) {
        const link = links[i]!;
        link.to.airFromOthers += link.conductanceWK * link.from.airC;
      }
      if (!this.sweep() || !this.coupled) return;
    }
  }

  private assemble(hour: number): void {
    const { elements, sunlight } = this.network;
    const { weather } = this;
    weather.airC = this.outdoors.airC[hour]!;
    weather.skyDeficitWm2 = this.outdoors.skyDeficitWm2[hour]!;
    sunlight.shine(hour);
    this.begin(hour);
    for (let i = 0; i < elements.length; i++) elements[i]!.takeFilms(weather);
    for (let i = 0; i < elements.length; i++) elements[i]!.reduce();
  }

  private conduct(): void {
    const { elements, links } = this.network;
    for (let i = 0; i < elements.length; i++) elements[i]!.finish();
    for (let i = 0; i < links.length; i++) {
      const { from, to, conductanceWK } = links[i]!;
      to.coupledW += conductanceWK * (from.airC - to.airC);
    }
  }
}
