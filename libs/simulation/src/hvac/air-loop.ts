import { AirHandler } from './air-handler';
import type { Account } from './meter';
import type { AirSystem } from './model';
import { LATENT_HEAT } from './moist-air';
import { Outlet } from './outlet';
import type { Room } from './room';
import type { Site } from './site';

/** What every air system does, whatever its control. */
export abstract class AirLoop {
  readonly handler: AirHandler;
  protected readonly outlets: Outlet[];
  protected readonly designKgS: number;
  protected scheduledOn = false;
  private ventilating = false;
  private readonly designOutdoorKgS: number;
  private readonly humidifier: Account | undefined;

  constructor(
    protected readonly system: AirSystem,
    rooms: ReadonlyMap<string, Room>,
    protected readonly site: Site,
  ) {
    this.outlets = system.terminals.map((terminal) => new Outlet(rooms.get(terminal.zone)!, terminal, system, site));
    this.designKgS = this.outlets.reduce((sum, { designKgS, count }) => sum + designKgS * count, 0);
    this.designOutdoorKgS = this.outlets.reduce((sum, { outdoorKgS, count }) => sum + outdoorKgS * count, 0);
    this.handler = new AirHandler(system, this.designKgS, site);
    this.humidifier = system.humidifier && site.meter.account(system.id, 'humidification', system.humidifier.fuel);
    if (system.ventilatesOnly) return;
    for (const { room, designKgS, reheat } of this.outlets) {
      const share = designKgS > 0 ? designKgS / this.designKgS : 0;
      room.heatingCapacityW +=
        reheat.capacityW +
        (system.control.kind === 'load' || system.hotDeck ? share * this.handler.heaters.capacityW : 0);
      room.coolingCapacityW += share * (system.cooling ? system.cooling.capacityW * system.cooling.sensibleShare : 0);
    }
  }

  /** Adds its air and heat to the balance of each of its rooms. */
  abstract solve(): void;

  begin(): void {
    const { outlets } = this;
    this.scheduledOn = this.system.running[this.site.hourOfWeek]! > 0;
    this.ventilating = this.scheduledOn && (this.system.ventilating?.[this.site.hourOfWeek] ?? 1) > 0;
    this.handler.begin();
    for (let i = 0; i < outlets.length; i++) {
      const { reheat, room } = outlets[i]!;
      if (reheat.capacityW > 0) reheat.begin();
      if (this.scheduledOn) room.scheduledOn = true;
    }
    if (this.system.changeover) this.changeOver(this.system.changeover);
  }

  share(): void {
    this.handler.share();
    for (let i = 0; i < this.outlets.length; i++) this.outlets[i]!.reheat.share();
  }

  recount(): void {
    this.handler.recount();
    for (let i = 0; i < this.outlets.length; i++) this.outlets[i]!.reheat.recount();
  }

  finish(): void {
    const { outlets, handler } = this;
    if (handler.flowKgS === 0) return;
    handler.finish();
    const addedRatio = this.humidify();
    for (let i = 0; i < outlets.length; i++) {
      const { room, reheat, flowKgS } = outlets[i]!;
      reheat.finish();
      room.terminalHeat.sum += room.copies * reheat.loadW;
      room.waterGainKgS += flowKgS * (handler.supplyRatio + addedRatio - room.ratio);
      room.supplyKgS += flowKgS;
    }
  }

  protected stop(): void {
    const { outlets } = this;
    this.handler.stop();
    for (let i = 0; i < outlets.length; i++) outlets[i]!.flowKgS = outlets[i]!.reheat.loadW = 0;
  }

  /** The outdoor air that a room must get in this hour. */
  protected outdoorKgS({ outdoorKgS, room }: Outlet): number {
    if (!this.ventilating) return 0;
    const least = this.system.leastOutdoorAirShare ?? 1;
    return outdoorKgS * (least + (1 - least) * room.occupancy);
  }

  /** The least outdoor air of a system that has a rule of its own for it. Its rooms need `neededKgS`. */
  protected ruledOutdoorKgS(rule: NonNullable<AirSystem['outdoorAir']>, neededKgS: number, flowKgS: number): number {
    if (rule === 'all') return flowKgS;
    if (!this.ventilating) return 0;
    const demand = this.designOutdoorKgS > 0 ? neededKgS / this.designOutdoorKgS : 1;
    return Math.min(flowKgS, demand * (rule.flowM3s * this.site.outdoors.airDensityKgM3 + rule.share * flowKgS));
  }

  private changeOver({ coolingFromHour, heatingFromHour, atTerminals }: NonNullable<AirSystem['changeover']>): void {
    const { handler, site } = this;
    const [chilled, heated] = [site.hour >= coolingFromHour, site.hour >= heatingFromHour];
    const cooling = coolingFromHour < heatingFromHour ? chilled && !heated : chilled || !heated;
    if (atTerminals) for (const { reheat, room } of this.outlets) (cooling ? reheat : room.cooler)?.shutWater();
    else (cooling ? handler.heaters : handler.coil)?.shutWater();
  }

  /** Steam, which brings the supply up to the humidity that the return air should have, less what the rooms add. */
  private humidify(): number {
    const { handler, humidifier, system } = this;
    if (!humidifier || !this.scheduledOn) return 0;
    const targetRatio = system.humidifier!.relativeHumidity * this.site.air.saturated.at(handler.returnC);
    let roomsKgS = 0;
    for (let i = 0; i < this.outlets.length; i++) {
      const { room, count } = this.outlets[i]!;
      const leakageKgS = room.node.outdoorAirM3s * this.site.outdoors.airDensityKgM3;
      const gainKgS = room.zone.latentGainW[this.site.hourOfWeek]! / LATENT_HEAT;
      roomsKgS += count * (gainKgS + leakageKgS * (this.site.outdoorRatio - targetRatio));
    }
    const addedRatio = Math.max(0, targetRatio - roomsKgS / handler.flowKgS - handler.supplyRatio);
    humidifier.draw((system.copies * addedRatio * handler.flowKgS * LATENT_HEAT) / system.humidifier!.efficiency);
    return addedRatio;
  }
}
