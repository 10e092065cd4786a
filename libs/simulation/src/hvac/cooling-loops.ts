import { cycleOf, valueAt } from '../series';
import type { Account } from './meter';
import type { Chiller, CoolingLoop } from './model';
import { inputShare } from './part-load';
import { CoolingTower, PlantLog, Pumps, ration } from './plant-parts';
import type { Header, Site } from './site';

const FREE_COOLING_APPROACH_K = 3;

const headerOf = (site: Site, id: string | undefined): Header | undefined =>
  id === undefined ? undefined : site.header(id);

class ChillerUnit {
  availableW = 0;
  loadW = 0;
  /** After `finish`, the heat that goes to the tower. */
  towerW = 0;
  readonly startsAtW: number;
  private condenserC = 0.5;
  private readonly account: Account | undefined;
  private readonly steam: Header | undefined;
  private readonly waterLoop: Header | undefined;
  private readonly takers: Header[];

  constructor(
    private readonly chiller: Chiller,
    private readonly supplyC: number,
    private readonly site: Site,
    owner: string,
  ) {
    const { drive, waterLoop, recovery } = chiller;
    this.startsAtW = chiller.startsAtW ?? Infinity;
    this.account = 'fuel' in drive ? site.meter.account(owner, 'cooling', drive.fuel) : undefined;
    this.steam = 'loop' in drive ? site.header(drive.loop) : undefined;
    this.waterLoop = headerOf(site, waterLoop);
    this.takers = [recovery?.serviceWater, recovery?.loop].flatMap((id) => headerOf(site, id) ?? []);
  }

  begin(tower: CoolingTower | undefined): void {
    const { chiller } = this;
    this.condenserC = this.waterLoop?.waterC ?? (chiller.onTower ? tower!.leavingC : this.site.outdoorC);
    this.availableW = chiller.capacityW * chiller.capacity(this.supplyC, this.condenserC);
  }

  finish(): void {
    const { chiller, loadW, availableW, waterLoop, takers } = this;
    this.towerW = 0;
    if (loadW <= 0) return;
    const fullW = (availableW * chiller.inputW * chiller.inputRatio(this.supplyC, this.condenserC)) / chiller.capacityW;
    const inputW = fullW * inputShare(chiller.partLoad, loadW / availableW);
    this.account?.draw(inputW);
    if (this.steam) this.steam.loadW += inputW;

    let rejectedW = loadW + inputW;
    let offeredW = rejectedW * (chiller.recovery?.share ?? 0);
    for (let i = 0; i < takers.length; i++) {
      const taker = takers[i]!;
      const takenW = Math.max(0, Math.min(offeredW, taker.loadW - taker.recoveredW));
      taker.recoveredW += takenW;
      offeredW -= takenW;
      rejectedW -= takenW;
    }
    if (chiller.onTower) this.towerW = rejectedW;
    if (!waterLoop) return;
    waterLoop.loadW += rejectedW;
    waterLoop.movedW += rejectedW;
  }
}

/** Chillers on a chilled-water loop, with their tower. As few run as the load and their sequence allow, and they share it evenly. */
export class CoolingPlant {
  readonly log: PlantLog;
  private availableW = 0;
  private processW = 0;
  private rationed = false;
  private readonly capacityW: number;
  private readonly header: Header;
  private readonly chillers: ChillerUnit[];
  private readonly tower: CoolingTower | undefined;
  private readonly pumps: Pumps;
  private readonly process: Float64Array;

  constructor(
    private readonly loop: CoolingLoop,
    private readonly site: Site,
  ) {
    const chillers = loop.chillers.filter(({ capacityW }) => capacityW > 0);
    this.header = site.header(loop.id);
    this.header.waterC = loop.supplyC;
    this.chillers = chillers.map((chiller) => new ChillerUnit(chiller, loop.supplyC, site, loop.id));
    this.capacityW = chillers.reduce((sum, { capacityW }) => sum + capacityW, 0);
    this.tower = loop.tower && new CoolingTower(loop.tower, site, loop.id);
    this.pumps = new Pumps(loop.pumps, site, loop.id);
    this.process = cycleOf(loop.processLoadW ?? 0);
    this.log = new PlantLog(loop.id, this.capacityW, site);
  }

  begin(): void {
    const { chillers } = this;
    this.processW = valueAt(this.process, this.site.hour);
    this.availableW = 0;
    for (let i = 0; i < chillers.length; i++) {
      chillers[i]!.begin(this.tower);
      this.availableW += chillers[i]!.availableW;
    }
  }

  ration(): boolean {
    return (this.rationed = ration(this.header, this.availableW - this.processW));
  }

  finish(): void {
    const { header, pumps, loop } = this;
    const askedW = header.loadW + this.processW;
    header.loadW = 0;
    pumps.run(askedW > 0 ? askedW / this.capacityW : 0);
    this.log.record(askedW, this.rationed);
    const loadW = askedW > 0 ? askedW + pumps.heatW : 0;
    if (this.tower && this.site.wetBulbC <= (loop.freeCoolingToC ?? -Infinity)) {
      this.tower.reject(loadW, Math.max(loop.supplyC, this.site.wetBulbC + FREE_COOLING_APPROACH_K));
    } else {
      const rejectedW = this.chill(loadW);
      this.tower?.reject(rejectedW);
    }
  }

  /** Returns the heat for the tower. */
  private chill(loadW: number): number {
    const { chillers } = this;
    let running = 0;
    let runningW = 0;
    while (running < chillers.length && (runningW < loadW || chillers[running]!.startsAtW <= loadW))
      runningW += chillers[running++]!.availableW;
    let towerW = 0;
    for (let i = 0; i < running; i++) {
      const chiller = chillers[i]!;
      chiller.loadW = (loadW * chiller.availableW) / runningW;
      chiller.finish();
      towerW += chiller.towerW;
    }
    return towerW;
  }
}
