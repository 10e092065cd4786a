import { DAYS_IN_MONTH } from '@lintel/climate';
import { Network } from '../fabric/network';
import { Stepper, WARM_UP_DAYS } from '../fabric/stepper';
import type { Outdoors } from '../outdoors';
import type { AirLoop } from './air-loop';
import { CoolingPlant } from './cooling-loops';
import { HeatingPlant, WaterHeating } from './heating-loops';
import type { Account } from './meter';
import type { AirSystem, ScheduledLoad, ServicedModel } from './model';
import { MultiZoneSystem } from './multi-zone';
import type { PlantLog } from './plant-parts';
import { Room } from './room';
import { Plenum } from './room-parts';
import { SingleZoneUnit } from './single-zone';
import { Site } from './site';
import { SourceLoop } from './water-loop';
import type { ServicedYear } from './year';

const MAX_SWEEPS = 12;

/** A year of the zones with their air systems and plant, hour by hour. `onMonth` hears of each month as it ends. */
export function simulateServiced(
  model: ServicedModel,
  outdoors: Outdoors,
  onMonth?: (month: number) => void,
): ServicedYear {
  const stepper = new ServicedStepper(model, outdoors);
  const { meter } = stepper.site;
  for (let day = 365 - WARM_UP_DAYS; day < 365; day++) stepper.runDay(day);
  meter.closeMonth(11);
  stepper.startYear();
  let day = 0;
  for (const [month, days] of DAYS_IN_MONTH.entries()) {
    for (const end = day + days; day < end; day++) stepper.runDay(day);
    meter.closeMonth(month);
    onMonth?.(month);
  }
  return { ...meter.result(), ...stepper.result() };
}

class ServicedStepper extends Stepper {
  readonly site: Site;
  private readonly rooms: Room[];
  /** Those that only ventilate come first. */
  private readonly systems: AirLoop[];
  private readonly heating: HeatingPlant[];
  private readonly cooling: CoolingPlant[];
  private readonly sources: SourceLoop[];
  private readonly water: WaterHeating[];
  private readonly loads: { readonly load: ScheduledLoad; readonly account: Account }[];

  constructor(model: ServicedModel, outdoors: Outdoors) {
    super(new Network(model, outdoors), outdoors);
    const site = (this.site = new Site(outdoors));
    this.rooms = model.zones.map((zone, i) => new Room(this.network.zones[i]!, zone, site));
    const rooms = new Map(this.rooms.map((room) => [room.zone.id, room]));
    for (const room of this.rooms)
      if (room.zone.plenum !== undefined) room.plenum = new Plenum(rooms.get(room.zone.plenum)!);
    this.systems = [...model.airSystems]
      .sort((a, b) => Number(b.ventilatesOnly) - Number(a.ventilatesOnly))
      .map((system) => new (isSingleZone(system, rooms) ? SingleZoneUnit : MultiZoneSystem)(system, rooms, site));
    this.heating = model.heatingLoops.map((loop) => new HeatingPlant(loop, site));
    this.cooling = model.coolingLoops.map((loop) => new CoolingPlant(loop, site));
    this.sources = model.waterLoops.map((loop) => new SourceLoop(loop, site));
    this.water = model.serviceWater.map((water) => new WaterHeating(water, site));
    this.loads = model.scheduledLoads.map((load) => ({ load, account: site.meter.account('', load.use, load.fuel) }));
  }

  startYear(): void {
    for (const part of [...this.rooms, ...this.systems.map(({ handler }) => handler), ...this.logs()]) part.startYear();
  }

  result(): Pick<ServicedYear, 'zones' | 'airSystems' | 'plants'> {
    return {
      zones: this.rooms.map((room) => room.result()),
      airSystems: this.systems.map(({ handler }) => handler.result()),
      plants: this.logs().map((log) => log.result()),
    };
  }

  protected begin(hour: number): void {
    const { rooms, systems, heating, cooling, sources, water } = this;
    this.site.begin(hour);
    for (let i = 0; i < sources.length; i++) sources[i]!.begin();
    for (let i = 0; i < heating.length; i++) heating[i]!.begin();
    for (let i = 0; i < cooling.length; i++) cooling[i]!.begin();
    for (let i = 0; i < water.length; i++) water[i]!.begin();
    for (let i = 0; i < rooms.length; i++) rooms[i]!.begin();
    for (let i = 0; i < systems.length; i++) systems[i]!.begin();
  }

  /** A plant that cannot meet its coils rations them, and the hour is solved again. */
  protected override solve(): void {
    const { rooms, systems, heating, cooling } = this;
    super.solve(MAX_SWEEPS);
    let rationed = false;
    if (heating.length > 0) {
      for (let i = 0; i < rooms.length; i++) rooms[i]!.baseboards.share();
      for (let i = 0; i < systems.length; i++) systems[i]!.share();
    }
    for (let i = 0; i < heating.length; i++) if (heating[i]!.ration()) rationed = true;
    for (let i = 0; i < cooling.length; i++) if (cooling[i]!.ration()) rationed = true;
    if (!rationed) return;
    for (let i = 0; i < rooms.length; i++) rooms[i]!.baseboards.recount();
    for (let i = 0; i < systems.length; i++) systems[i]!.recount();
    super.solve(MAX_SWEEPS);
  }

  protected sweep(): boolean {
    const { rooms, systems } = this;
    for (let i = 0; i < rooms.length; i++) rooms[i]!.open();
    for (let i = 0; i < systems.length; i++) systems[i]!.solve();
    let moved = false;
    for (let i = 0; i < rooms.length; i++) if (rooms[i]!.settle()) moved = true;
    return moved;
  }

  /** Each plant comes after those that draw on it. */
  protected finish(hour: number): void {
    const { rooms, systems, heating, cooling, sources, water, loads, site } = this;
    for (let i = 0; i < systems.length; i++) systems[i]!.finish();
    for (let i = 0; i < rooms.length; i++) rooms[i]!.finish();
    for (let i = 0; i < cooling.length; i++) cooling[i]!.finish();
    for (let i = 0; i < water.length; i++) water[i]!.finish();
    for (let i = 0; i < sources.length; i++) sources[i]!.finish();
    for (let i = 0; i < heating.length; i++) heating[i]!.finish();
    const dark = this.outdoors.sky.up[hour]! <= 0;
    for (let i = 0; i < loads.length; i++) {
      const { load, account } = loads[i]!;
      if (dark || !load.afterDark) account.draw(load.powerW[site.hourOfWeek]!);
    }
    site.meter.finish(hour);
  }

  private logs(): PlantLog[] {
    return [...this.heating, ...this.cooling, ...this.sources, ...this.water].map(({ log }) => log);
  }
}

function isSingleZone(
  { terminals, control, ventilatesOnly, hotDeck }: AirSystem,
  rooms: ReadonlyMap<string, Room>,
): boolean {
  if (terminals.length !== 1 || control.kind !== 'load' || ventilatesOnly || hotDeck) return false;
  const { zone, minimumM3s } = terminals[0]!;
  return minimumM3s === undefined && !rooms.get(zone)!.zone.cooler?.needsAir;
}
