import { AIR_SPECIFIC_HEAT } from '../outdoors';
import type { AirHandler } from './air-handler';
import type { AirSystem } from './model';
import type { Outlet } from './outlet';
import type { Site } from './site';

/** Decks closer than this are one supply. */
const LEAST_SPREAD_K = 1e-6;

/** 1 in cold weather, 0 in warm, and in proportion between. */
export function resetShare({ coldC, warmC }: { coldC: number; warmC: number }, outdoorC: number): number {
  return Math.min(1, Math.max(0, (warmC - outdoorC) / (warmC - coldC)));
}

/** The hot and cold decks of a multizone or dual-duct system, and the dampers that mix them for each room. */
export class Decks {
  private hotC = 0.5;
  private coldC = 0.5;
  private hotToC = 0.5;
  private scheduledOn = false;
  private runShare = 1;

  constructor(
    private readonly system: AirSystem,
    private readonly outlets: readonly Outlet[],
    private readonly handler: AirHandler,
    private readonly site: Site,
  ) {}

  /** Sets what each deck aims at. Within the schedule, the handler's `toC` is already the cold deck's. */
  choose(scheduledOn: boolean, runShare: number): void {
    const { outlets, handler, system } = this;
    const { warmestC, coldestC } = system;
    const control = system.hotDeck!;
    this.scheduledOn = scheduledOn;
    this.runShare = runShare;
    let warmsAllC = -Infinity;
    let coolsAllC = Infinity;
    for (let i = 0; i < outlets.length; i++) {
      const outlet = outlets[i]!;
      const { conductance, source, lowC, highC } = outlet.room;
      const perKgS = runShare * AIR_SPECIFIC_HEAT;
      if (lowC > -Infinity && outlet.hotDesignKgS > 0)
        warmsAllC = Math.max(warmsAllC, lowC + this.heatW(outlet) / (perKgS * outlet.hotDesignKgS));
      if (highC < Infinity && outlet.designKgS > 0)
        coolsAllC = Math.min(coolsAllC, highC - (source - conductance * highC) / (perKgS * outlet.designKgS));
    }
    if (!scheduledOn) {
      this.hotToC = Math.min(warmestC, warmsAllC);
      handler.toC = system.cyclesFor ? Infinity : Math.max(coldestC, coolsAllC);
    } else if (control.kind === 'constant') this.hotToC = warmestC;
    else if (control.kind === 'coldest-zone') this.hotToC = Math.min(warmestC, Math.max(control.bottomC, warmsAllC));
    else this.hotToC = control.bottomC + (warmestC - control.bottomC) * resetShare(control, this.site.outdoorC);
    // A deck that fell short a moment ago will be near where it was.
    const returnC = outlets[0]!.room.node.airC;
    if (!handler.heatingShort || this.hotC > this.hotToC) this.hotC = Math.max(this.hotToC, returnC);
    if (!handler.coolingShort || this.coldC < handler.toC) this.coldC = Math.min(handler.toC, returnC);
  }

  /** Sets a room's share of hot air, and returns its flow. Between its set points it is given air as warm as itself. */
  mix(outlet: Outlet, outdoorKgS: number): number {
    const { room } = outlet;
    const { hotC, coldC, runShare } = this;
    const freeC = room.source / room.conductance;
    const heating = freeC < room.lowC;
    const roomC = Math.min(room.highC, Math.max(room.lowC, freeC));
    const heatW = heating ? Math.max(0, this.heatW(outlet)) : room.conductance * (roomC - freeC);
    let flowKgS = runShare * (heating ? outlet.hotDesignKgS : outlet.designKgS);
    if (outlet.variable) {
      const minimumKgS = heating ? outlet.hotMinimumKgS : outlet.minimumKgS;
      const leastKgS = this.scheduledOn && room.occupancy > 0 ? Math.max(minimumKgS, outdoorKgS) : 0;
      const deckK = heating ? hotC - roomC : roomC - coldC;
      // Air from a deck that cannot warm the room would only chill it.
      const uselessKgS = heating ? 0 : flowKgS;
      const wantedKgS = heatW === 0 ? 0 : deckK > 0 ? Math.abs(heatW) / (AIR_SPECIFIC_HEAT * deckK) : uselessKgS;
      flowKgS = Math.min(flowKgS, Math.max(leastKgS, wantedKgS));
    }
    if (flowKgS === 0) return (outlet.hotShare = 0);
    const wantedC = roomC + heatW / (flowKgS * AIR_SPECIFIC_HEAT);
    outlet.hotShare = Math.min(1, Math.max(0, (wantedC - coldC) / Math.max(LEAST_SPREAD_K, hotC - coldC)));
    return flowKgS;
  }

  supplyC({ hotShare }: Outlet): number {
    return this.coldC + hotShare * (this.hotC - this.coldC);
  }

  /** Makes both decks for the flows that are set. Returns how far they lie from what was expected. */
  treat(): number {
    const { outlets, handler } = this;
    let hotKgS = 0;
    for (let i = 0; i < outlets.length; i++) hotKgS += outlets[i]!.count * outlets[i]!.flowKgS * outlets[i]!.hotShare;
    handler.treatDecks(hotKgS / handler.flowKgS, this.hotToC);
    const offK = Math.max(Math.abs(handler.hotC - this.hotC), Math.abs(handler.supplyC - this.coldC));
    this.hotC = handler.hotC;
    this.coldC = handler.supplyC;
    return offK;
  }

  /** What the air must give to hold the heating set point. Outside the schedule the baseboards heat first. */
  private heatW(outlet: Outlet): number {
    const { room } = outlet;
    return this.scheduledOn ? room.conductance * room.lowC - room.source : outlet.lackingW();
  }
}
