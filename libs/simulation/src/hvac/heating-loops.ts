import { HeatSources } from './heaters';
import type { HeatingLoop, ServiceWater } from './model';
import { PlantLog, Pumps, ration } from './plant-parts';
import type { Header, Site } from './site';

/** Boilers and heat pumps on a hot-water loop. */
export class HeatingPlant {
  readonly log: PlantLog;
  private rationed = false;
  private readonly header: Header;
  private readonly heaters: HeatSources;
  private readonly pumps: Pumps;
  private readonly startsAtW: readonly number[] | undefined;

  constructor(
    private readonly loop: HeatingLoop,
    private readonly site: Site,
  ) {
    this.header = site.header(loop.id);
    this.heaters = new HeatSources(loop.heaters, site, { id: loop.id, use: 'heating', copies: 1 });
    this.startsAtW = loop.startsAtW?.filter((_, i) => loop.heaters[i]!.capacityW > 0);
    this.pumps = new Pumps(loop.pumps, site, loop.id);
    this.log = new PlantLog(loop.id, this.heaters.capacityW, site);
  }

  begin(): void {
    this.header.waterC = this.loop.supplyC(this.site.outdoorC);
    this.heaters.begin(this.header.waterC);
  }

  ration(): boolean {
    return (this.rationed = ration(this.header, this.heaters.availableW));
  }

  finish(): void {
    const { header, heaters, pumps } = this;
    pumps.run(header.loadW > 0 ? header.loadW / heaters.capacityW : 0);
    heaters.loadW = Math.max(0, header.loadW - header.recoveredW - pumps.heatW);
    if (this.startsAtW) heaters.finishTogether(this.startsAtW);
    else heaters.finish();
    this.log.record(header.loadW, this.rationed || heaters.loadW > 1.001 * heaters.availableW);
    header.loadW = header.recoveredW = 0;
  }
}

/** Water heaters behind their tanks. A load beyond them is charged all the same, and counts as unmet once the tanks are empty. */
export class WaterHeating {
  readonly log: PlantLog;
  private drawnDownWh = 0;
  private readonly header: Header;
  private readonly heaters: HeatSources;
  private readonly pumps: Pumps;

  constructor(
    private readonly water: ServiceWater,
    private readonly site: Site,
  ) {
    this.header = site.header(water.id);
    this.heaters = new HeatSources(water.heaters, site, { id: water.id, use: 'hotWater', copies: 1 });
    this.pumps = new Pumps(water.pumps, site, water.id);
    this.log = new PlantLog(water.id, this.heaters.capacityW, site);
  }

  begin(): void {
    this.header.loadW = this.water.loadW[this.site.hourOfWeek]! + this.water.lossW;
    this.header.recoveredW = 0;
  }

  finish(): void {
    const { water, heaters, header } = this;
    const usedW = water.loadW[this.site.hourOfWeek]!;
    this.pumps.run(usedW > 0 ? 1 : 0);
    heaters.begin(water.supplyC);
    heaters.loadW = Math.max(0, header.loadW - header.recoveredW);
    heaters.finish();
    const drawnDownWh = Math.max(0, this.drawnDownWh + heaters.loadW - 1.001 * heaters.availableW);
    this.drawnDownWh = Math.min(drawnDownWh, water.storageWh);
    this.log.record(usedW, drawnDownWh > water.storageWh);
  }
}
