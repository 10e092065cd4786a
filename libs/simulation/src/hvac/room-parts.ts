import type { Account, Tally } from './meter';
import type { ServicedZone, TerminalFan } from './model';
import type { Room } from './room';
import type { Draw, Header, Site } from './site';

/** The hour is solved again when a fan's share of it moves by more than this. */
const SETTLED_SHARE = 0.01;

/** A dry chilled-water coil on the thermostat of one room. */
export class RoomCooler implements Draw {
  loadW = 0;
  availableW = 0;
  readonly capacityW: number;
  readonly removed: Tally;
  private limitW = 0;
  private readonly needsAir: boolean;
  private readonly header: Header;

  constructor(
    { capacityW, loop, needsAir }: NonNullable<ServicedZone['cooler']>,
    readonly copies: number,
    site: Site,
  ) {
    this.capacityW = capacityW;
    this.needsAir = needsAir;
    this.header = site.header(loop);
    this.header.coils.push(this);
    this.removed = site.meter.tally();
  }

  /** What it can remove while its system is off, and what the system's air adds to that. */
  get withoutAirW(): number {
    return this.needsAir ? 0 : this.limitW;
  }

  get withAirW(): number {
    return this.limitW - this.withoutAirW;
  }

  begin(): void {
    this.limitW = this.capacityW;
  }

  shutWater(): void {
    this.limitW = 0;
  }

  ration(share: number): void {
    this.limitW = share * this.loadW;
  }

  /** Its system runs for this share of the hour. */
  blow(runShare: number): void {
    this.availableW = this.needsAir ? Math.min(this.limitW, runShare * this.capacityW) : this.limitW;
  }

  finish(): void {
    this.header.loadW += this.copies * this.loadW;
    this.removed.sum += this.copies * this.loadW;
  }
}

/** A terminal fan, all of whose power warms its room. */
export class RoomFan {
  /** Set by the room's system. */
  supplyKgS = 0;
  private share = 0;
  private nextShare = 0;
  private readonly upToKgS: number;
  private readonly account: Account;

  constructor(
    private readonly fan: TerminalFan,
    private readonly room: Room,
    private readonly site: Site,
  ) {
    this.upToKgS = (1 + 1e-9) * (fan.upToM3s ?? Infinity) * site.outdoors.airDensityKgM3;
    this.account = site.meter.account(room.zone.id, 'fans');
  }

  /** Returns its heat, for the share of the hour that was last found. */
  open(): number {
    this.share = this.nextShare;
    this.supplyKgS = 0;
    return this.share * this.fan.powerW;
  }

  /** Returns whether its share of the hour moved. */
  settle(): boolean {
    const { running, heater } = this.fan;
    const { baseboards, cooler } = this.room;
    const controlled = running
      ? Number(running[this.site.hourOfWeek]! > 0 && this.supplyKgS <= this.upToKgS)
      : this.room.demand();
    this.nextShare = Math.max(
      controlled,
      heater?.capacityW ? Math.min(1, baseboards.loadW / heater.capacityW) : 0,
      cooler?.capacityW ? cooler.loadW / cooler.capacityW : 0,
    );
    return Math.abs(this.nextShare - this.share) > SETTLED_SHARE;
  }

  finish(): void {
    this.account.draw(this.room.copies * this.share * this.fan.powerW);
  }
}

/** A zone as the return air that passes through it sees it. The air leaves at the zone's temperature. */
export class Plenum {
  constructor(private readonly room: Room) {}

  /** With no air passing. */
  get freeC(): number {
    return this.room.source / this.room.conductance;
  }

  /** The heat that the air takes up, for each kelvin by which it enters below `freeC`. */
  exchangeWK(flowWK: number): number {
    return (flowWK * this.room.conductance) / (flowWK + this.room.conductance);
  }

  gainW(flowWK: number, enteringC: number): number {
    return this.exchangeWK(flowWK) * (this.freeC - enteringC);
  }

  pass(flowWK: number, enteringC: number): void {
    this.room.conductance += flowWK;
    this.room.source += flowWK * enteringC;
  }
}
