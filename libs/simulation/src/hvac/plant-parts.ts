import type { Account, Tally } from './meter';
import type { Pump, Tower } from './model';
import { bisect } from './moist-air';
import type { Header, Site } from './site';
import type { PlantYear } from './year';

const BINS = 10;
/** Of a loop's capacity. What rounding leaves of a load that something else has met starts no pump. */
const NO_LOAD = 1e-9;
const LEAST_APPROACH_K = 1;
const WIDEST_APPROACH_K = 25;

export class Pumps {
  /** What they put into the water in the last `run`. */
  heatW = 0;
  private readonly account: Account | undefined;

  constructor(
    private readonly pumps: readonly Pump[],
    site: Site,
    owner: string,
  ) {
    this.account = pumps.length > 0 ? site.meter.account(owner, 'pumps') : undefined;
  }

  /** For this load over the loop's capacity. */
  run(load: number): void {
    this.heatW = 0;
    for (let i = 0; i < this.pumps.length; i++) {
      const { powerW, curve, always, heatShare } = this.pumps[i]!;
      if (load < NO_LOAD && !always) continue;
      const drawnW = powerW * curve(Math.min(1, load));
      this.account!.draw(drawnW);
      this.heatW += heatShare * drawnW;
    }
  }
}

/** A cooling tower whose fans hold the leaving water at its set point for as long as they can. */
export class CoolingTower {
  leavingC: number;
  private readonly fans: Account;
  private readonly pumps: Pumps;

  constructor(
    private readonly tower: Tower,
    private readonly site: Site,
    owner: string,
  ) {
    this.leavingC = tower.leavingC;
    this.fans = site.meter.account(owner, 'heatRejection');
    this.pumps = new Pumps(tower.pumps, site, owner);
  }

  reject(heatW: number, targetC: number = this.tower.leavingC): void {
    const { capacityW, capacity, dropK, fan } = this.tower;
    const { wetBulbC } = this.site;
    const load = heatW > 0 && capacityW > 0 ? heatW / capacityW : 0;
    this.pumps.run(load);
    this.leavingC = targetC;
    if (load === 0) return;
    const rangeK = dropK * load;
    const able = targetC - wetBulbC < LEAST_APPROACH_K ? 0 : capacity(rangeK, targetC - wetBulbC, wetBulbC);
    this.fans.draw(fan.powerW * fan.curve(able > load ? load / able : 1));
    if (able >= load) return;
    const approachK = bisect(
      LEAST_APPROACH_K,
      WIDEST_APPROACH_K,
      (kelvins) => capacity(rangeK, kelvins, wetBulbC) >= load,
      8,
    );
    this.leavingC = Math.max(targetC, wetBulbC + approachK);
  }
}

/** The record of a plant's load through the year. */
export class PlantLog {
  private peakLoadW = 0;
  private unmetHours = 0;
  private readonly partLoadHours = new Array<number>(BINS).fill(0);
  private readonly load: Tally;

  constructor(
    private readonly id: string,
    private readonly capacityW: number,
    site: Site,
  ) {
    this.load = site.meter.tally();
  }

  startYear(): void {
    this.peakLoadW = this.unmetHours = 0;
    this.partLoadHours.fill(0);
  }

  record(loadW: number, unmet: boolean): void {
    if (unmet) this.unmetHours++;
    if (loadW <= 0) return;
    this.load.sum += loadW;
    if (loadW > this.peakLoadW) this.peakLoadW = loadW;
    this.partLoadHours[Math.min(BINS - 1, Math.floor((BINS * loadW) / this.capacityW))]!++;
  }

  result(): PlantYear {
    const { id, peakLoadW, unmetHours, partLoadHours } = this;
    return { id, loadWh: this.load.monthly, peakLoadW, partLoadHours, unmetHours };
  }
}

/** When the coils ask for more than a plant has, each is held to the same share. Returns whether they were. */
export function ration({ coils }: Header, availableW: number): boolean {
  let askedW = 0;
  for (let i = 0; i < coils.length; i++) askedW += coils[i]!.copies * coils[i]!.loadW;
  if (askedW <= availableW * (1 + 1e-6)) return false;
  for (let i = 0; i < coils.length; i++) coils[i]!.ration(Math.max(0, availableW) / askedW);
  return true;
}
