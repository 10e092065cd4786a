import { ELECTRICITY, type Account } from './meter';
import type { Heater, Use } from './model';
import { inputShare } from './part-load';
import type { Draw, Header, Site } from './site';

/** The air that a heat pump warms, for its curves. */
const ROOM_C = 21;

export interface Owner {
  readonly id: string;
  readonly use: Use;
  readonly copies: number;
}

/** A burner, an element, a hot-water coil or a heat pump. They share a class so that the hourly loop sees one shape. */
class HeatSource implements Draw {
  availableW = 0;
  loadW = 0;
  readonly copies: number;
  readonly capacityW: number;
  readonly isHeatPump: boolean;
  readonly isWaterCoil: boolean;
  private supplyC = ROOM_C;
  private readonly account: Account | undefined;
  private readonly header: Header | undefined;

  constructor(
    private readonly heater: Heater,
    private readonly site: Site,
    { id, use, copies }: Owner,
  ) {
    this.copies = copies;
    this.isHeatPump = heater.kind === 'heat-pump';
    this.isWaterCoil = heater.kind === 'hot-water';
    const loop = heater.kind === 'hot-water' ? heater.loop : heater.kind === 'heat-pump' ? heater.waterLoop : undefined;
    this.header = loop === undefined ? undefined : site.header(loop);
    const fuel = heater.kind === 'burner' ? heater.fuel : ELECTRICITY;
    this.account = heater.kind === 'hot-water' ? undefined : site.meter.account(id, use, fuel);
    this.capacityW = heater.capacityW;
    if (heater.kind === 'hot-water' && use === 'heating') this.header?.coils.push(this);
  }

  /** `supplyC` is the water that a plant's heat pump must make. */
  begin(supplyC: number = ROOM_C): void {
    this.loadW = 0;
    this.availableW = this.capacityW;
    if (!this.isHeatPump || this.heater.kind !== 'heat-pump') return;
    this.supplyC = supplyC;
    const stopped = !this.header && this.site.outdoorC < this.heater.cutoffC;
    this.availableW = stopped ? 0 : this.capacityW * Math.max(0, this.heater.capacity(supplyC, this.sourceC()));
  }

  ration(share: number): void {
    this.availableW = share * this.loadW;
  }

  /** Draws what `loadW` takes. */
  finish(): void {
    const { heater, loadW, copies, header } = this;
    if (loadW <= 0) return;
    let inputW = loadW;
    if (heater.kind === 'burner') {
      inputW = (this.capacityW / heater.efficiency) * inputShare(heater.partLoad, loadW / this.capacityW);
    } else if (heater.kind === 'heat-pump' && this.availableW > 0) {
      const fullW =
        (this.availableW * heater.inputW * heater.inputRatio(this.supplyC, this.sourceC())) / this.capacityW;
      inputW = fullW * inputShare(heater.partLoad, loadW / this.availableW);
      if (header) {
        header.loadW -= copies * Math.max(0, loadW - inputW);
        header.movedW += copies * loadW;
      }
    } else if (heater.kind === 'hot-water') {
      header!.loadW += copies * loadW;
    }
    this.account?.draw(copies * inputW);
  }

  private sourceC(): number {
    return this.header ? this.header.waterC : this.site.outdoorC;
  }
}

/** Heaters that are loaded one after another. */
export class HeatSources {
  availableW = 0;
  loadW = 0;
  readonly capacityW: number;
  private readonly sources: HeatSource[];

  constructor(heaters: readonly Heater[], site: Site, owner: Owner) {
    this.sources = heaters
      .filter(({ capacityW }) => capacityW > 0)
      .map((heater) => new HeatSource(heater, site, owner));
    this.capacityW = this.sources.reduce((sum, { capacityW }) => sum + capacityW, 0);
  }

  get heatPumpW(): number {
    let watts = 0;
    for (let i = 0; i < this.sources.length; i++) if (this.sources[i]!.isHeatPump) watts += this.sources[i]!.loadW;
    return watts;
  }

  begin(supplyC?: number): void {
    const { sources } = this;
    this.loadW = 0;
    for (let i = 0; i < sources.length; i++) sources[i]!.begin(supplyC);
    this.recount();
  }

  /** After a loop has rationed its coils. */
  recount(): void {
    const { sources } = this;
    this.availableW = 0;
    for (let i = 0; i < sources.length; i++) this.availableW += sources[i]!.availableW;
  }

  /** For the rest of the hour, its water coils get no heat. */
  shutWater(): void {
    for (const source of this.sources) if (source.isWaterCoil) source.availableW = 0;
    this.recount();
  }

  /** Runs as many as `loadW` needs or has started, each at the same share of what it has. */
  finishTogether(startsAtW: readonly number[]): void {
    const { sources, loadW } = this;
    if (loadW <= 0) return;
    let running = 0;
    let runningW = 0;
    while (running < sources.length && (runningW < loadW || startsAtW[running]! <= loadW))
      runningW += sources[running++]!.availableW;
    if (runningW === 0) return this.finish();
    for (let i = 0; i < running; i++) {
      sources[i]!.loadW = (loadW * sources[i]!.availableW) / runningW;
      sources[i]!.finish();
    }
  }

  /** Shares out `loadW`. The last source takes whatever is beyond them all. */
  share(): void {
    const { sources } = this;
    let leftW = this.loadW;
    for (let i = 0; i < sources.length; i++) {
      const source = sources[i]!;
      source.loadW = i === sources.length - 1 || leftW < source.availableW ? leftW : source.availableW;
      leftW -= source.loadW;
    }
  }

  finish(): void {
    if (this.loadW <= 0) return;
    this.share();
    for (let i = 0; i < this.sources.length; i++) this.sources[i]!.finish();
  }
}
