import { cycleOf, valueAt } from '../series';
import type { WaterLoop } from './model';
import { CoolingTower, PlantLog, Pumps } from './plant-parts';
import type { Header, Site } from './site';

/** The loop that heat pumps draw on. Its temperature follows the load of the hour before. */
export class SourceLoop {
  readonly log: PlantLog;
  private lastNetW = 0;
  private readonly header: Header;
  private readonly backup: Header | undefined;
  private readonly tower: CoolingTower | undefined;
  private readonly pumps: Pumps;
  private readonly sourceC: Float64Array | undefined;

  constructor(
    private readonly loop: WaterLoop,
    private readonly site: Site,
  ) {
    this.header = site.header(loop.id);
    this.backup = loop.backup && site.header(loop.backup.loop);
    this.tower = loop.tower && new CoolingTower(loop.tower, site, loop.id);
    this.pumps = new Pumps(loop.pumps, site, loop.id);
    this.sourceC = loop.source && cycleOf(loop.source.temperatureC);
    this.log = new PlantLog(loop.id, loop.capacityW, site);
  }

  begin(): void {
    const { loop, tower, lastNetW } = this;
    const lowestC = loop.backup?.lowestC ?? -Infinity;
    const highestC = tower?.leavingC ?? Infinity;
    const freeC = this.sourceC ? this.naturalC(lastNetW) : lastNetW > 0 ? highestC : lowestC;
    this.header.waterC = Math.max(lowestC, Math.min(highestC, freeC));
  }

  finish(): void {
    const { header, pumps, loop, backup } = this;
    pumps.run(header.movedW > 0 ? header.movedW / loop.capacityW : 0);
    const netW = header.loadW + pumps.heatW;
    if (backup && netW < 0) backup.loadW += Math.max(0, -netW + Math.min(0, this.carriedW(loop.backup!.lowestC)));
    this.tower?.reject(Math.max(0, netW - Math.max(0, this.carriedW(loop.tower!.leavingC))));
    this.log.record(Math.abs(netW), false);
    this.lastNetW = netW;
    header.loadW = header.movedW = 0;
  }

  private naturalC(netW: number): number {
    const { source, capacityW } = this.loop;
    return valueAt(this.sourceC!, this.site.hour) + (capacityW > 0 ? (source!.riseK * netW) / capacityW : 0);
  }

  /** What the ground or water takes from a loop at this temperature. */
  private carriedW(loopC: number): number {
    const { source, capacityW } = this.loop;
    if (!source) return 0;
    const aboveK = loopC - valueAt(this.sourceC!, this.site.hour);
    return aboveK === 0 ? 0 : source.riseK > 0 ? (aboveK * capacityW) / source.riseK : aboveK * Infinity;
  }
}
