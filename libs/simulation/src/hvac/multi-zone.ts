import { AIR_SPECIFIC_HEAT } from '../outdoors';
import { AirLoop } from './air-loop';
import type { Outlet } from './outlet';
import { Decks, resetShare } from './two-decks';

/** The supply is made again when it misses what the terminals were set for by more than this. */
const SETTLED_K = 0.05;
const MAX_PASSES = 3;
const MAX_DECK_PASSES = 8;
const LEAST_FAN_FLOW = 0.2;

/** One supply for several rooms, or a hot and a cold one: constant or variable volume, induction, or outdoor air alone. */
export class MultiZoneSystem extends AirLoop {
  private runShare = 1;
  /** The supply temperature for which the terminals are set. */
  private expectedC = 0.5;
  private readonly decks = this.system.hotDeck && new Decks(this.system, this.outlets, this.handler, this.site);
  private readonly coolers = this.outlets.flatMap(({ room }) => room.cooler ?? []);

  solve(): void {
    const { handler } = this;
    this.runShare = this.scheduledOn ? 1 : this.cycleShare();
    if (this.runShare <= 0) return this.stop();
    const mayCool = this.scheduledOn || !this.system.cyclesFor;
    if (mayCool && !this.system.ventilatesOnly)
      for (let i = 0; i < this.coolers.length; i++) this.coolers[i]!.blow(this.runShare);
    this.chooseSupply();
    if (this.decks) return this.solveDecks(this.decks);
    if (!mayCool) handler.toC = Infinity;
    this.expectedC = Math.min(handler.toC, Math.max(handler.fromC, handler.supplyC));
    for (let pass = 0; pass < MAX_PASSES; pass++) {
      this.setTerminals();
      if (handler.flowKgS === 0) return this.stop();
      handler.treat();
      if (Math.abs(handler.supplyC - this.expectedC) < SETTLED_K) break;
      this.expectedC = handler.supplyC;
    }
    this.deliver();
  }

  private solveDecks(decks: Decks): void {
    decks.choose(this.scheduledOn, this.runShare);
    for (let pass = 0; pass < MAX_DECK_PASSES; pass++) {
      this.setTerminals();
      if (this.handler.flowKgS === 0) return this.stop();
      if (decks.treat() < SETTLED_K) break;
    }
    this.deliver();
  }

  /** Outside its schedule it runs for the room that needs it most. */
  private cycleShare(): number {
    const { outlets, handler, system } = this;
    if (system.ventilatesOnly || system.cyclesFor === 'nothing') return 0;
    let share = 0;
    for (let i = 0; i < outlets.length; i++) {
      const outlet = outlets[i]!;
      const { room, designKgS, reheat } = outlet;
      const flowWK = designKgS * AIR_SPECIFIC_HEAT;
      const heatersW = reheat.availableW + (handler.heaters.availableW * designKgS) / this.designKgS;
      const lackingW = outlet.lackingW();
      const coilWK = handler.coil && !handler.coil.shut ? flowWK : 0;
      const coolerW = room.cooler ? room.cooler.withAirW : 0;
      const cools = coilWK + coolerW > 0 && !system.cyclesFor;
      const surplusW = cools
        ? room.source + room.returnGainW - room.conductance * room.highC - (room.cooler?.withoutAirW ?? 0)
        : 0;
      if (lackingW > 0 && heatersW > 0) {
        const carriedWK = outlet.hotDesignKgS * AIR_SPECIFIC_HEAT * (1 + outlet.inductionRatio);
        share = Math.max(share, lackingW / Math.min(heatersW, carriedWK * (system.warmestC - room.lowC)));
      } else if (surplusW > 0) {
        share = Math.max(share, surplusW / (coilWK * Math.max(1, room.highC - system.coldestC) + coolerW));
      }
    }
    return Math.min(1, share);
  }

  /** Sets the band in which the supply should lie. */
  private chooseSupply(): void {
    const { outlets, handler, system, scheduledOn } = this;
    const { control, coldestC, warmestC } = system;
    if (scheduledOn && control.kind === 'band') {
      handler.fromC = control.fromC;
      handler.toC = control.toC;
      return;
    }
    if (scheduledOn && control.kind === 'outdoor-reset') {
      handler.fromC = handler.toC = coldestC + (control.topC - coldestC) * resetShare(control, this.site.outdoorC);
      return;
    }
    let coolsAllC = Infinity;
    let warmsOneC = Infinity;
    let warmsHelplessC = -Infinity;
    for (let i = 0; i < outlets.length; i++) {
      const outlet = outlets[i]!;
      const { room, designKgS, reheat } = outlet;
      if (designKgS === 0) continue;
      const { conductance, source, lowC, highC } = room;
      const flowWK = this.runShare * designKgS * AIR_SPECIFIC_HEAT;
      if (highC < Infinity) coolsAllC = Math.min(coolsAllC, highC - (source - conductance * highC) / flowWK);
      if (lowC === -Infinity) continue;
      warmsOneC = Math.min(warmsOneC, lowC + (conductance * lowC - source) / flowWK);
      warmsHelplessC = Math.max(warmsHelplessC, lowC + (outlet.lackingW() - reheat.availableW) / flowWK);
    }
    if (scheduledOn && control.kind === 'warmest-zone') {
      handler.fromC = handler.toC = Math.min(control.topC, Math.max(coldestC, coolsAllC));
      return;
    }
    // A room with too little heat of its own comes before one that is too warm.
    const leastC = Math.max(
      warmsHelplessC,
      scheduledOn && warmsOneC < Infinity ? Math.min(warmsOneC, coolsAllC) : -Infinity,
    );
    handler.fromC = Math.min(warmestC, Math.max(coldestC, leastC));
    handler.toC = Math.max(handler.fromC, coolsAllC);
  }

  /** Sets each flow for the expected supply, and tells the handler what returns. */
  private setTerminals(): void {
    const { outlets, handler, system, expectedC, runShare, decks } = this;
    let flowKgS = 0;
    let outdoorKgS = 0;
    let returned = 0;
    let returnedWater = 0;
    for (let i = 0; i < outlets.length; i++) {
      const outlet = outlets[i]!;
      const { room, count } = outlet;
      const needsKgS = this.outdoorKgS(outlet);
      outlet.flowKgS = system.ventilatesOnly
        ? needsKgS
        : decks
          ? decks.mix(outlet, needsKgS)
          : outlet.variable
            ? this.throttle(outlet, needsKgS)
            : runShare * outlet.designKgS;
      if (outlet.flowKgS === 0) continue;
      // Another system may yet act on a room that this one only ventilates.
      const roomC = system.ventilatesOnly ? room.node.airC : outlet.settledC(decks ? decks.supplyC(outlet) : expectedC);
      let gainW = system.ventilatesOnly ? 0 : room.returnGainW;
      if (room.plenum && !system.ventilatesOnly) {
        outlet.roomC = roomC;
        gainW = room.plenum.gainW(outlet.flowKgS * AIR_SPECIFIC_HEAT, roomC);
      }
      flowKgS += count * outlet.flowKgS;
      outdoorKgS += count * needsKgS;
      returned += count * (outlet.flowKgS * roomC + gainW / AIR_SPECIFIC_HEAT);
      returnedWater += count * outlet.flowKgS * room.ratio;
    }
    handler.flowKgS = flowKgS;
    if (flowKgS === 0) return;
    const load = flowKgS / (runShare * this.designKgS);
    handler.runShare = runShare;
    handler.leastOutdoorKgS = system.outdoorAir
      ? this.ruledOutdoorKgS(system.outdoorAir, outdoorKgS, flowKgS)
      : Math.min(flowKgS, outdoorKgS);
    handler.returnC = returned / flowKgS;
    handler.returnRatio = returnedWater / flowKgS;
    const { supplyFan, returnFan } = system;
    // A fan that cannot turn down so far cycles, or it would cook the little air that it moves.
    const on = runShare * Math.min(1, load / LEAST_FAN_FLOW);
    handler.supplyFanW = on * supplyFan.powerW * supplyFan.curve(load);
    handler.returnFanW = returnFan ? on * returnFan.powerW * returnFan.curve(load) : 0;
  }

  /** The flow of a variable-volume terminal. */
  private throttle(outlet: Outlet, outdoorKgS: number): number {
    const { room, reheat } = outlet;
    const { expectedC } = this;
    const mostKgS = this.runShare * outlet.designKgS;
    const leastKgS = this.scheduledOn && room.occupancy > 0 ? Math.max(outlet.minimumKgS, outdoorKgS) : 0;
    const surplusW = room.source - room.conductance * room.highC;
    if (surplusW > 0) {
      const wantedKgS = expectedC < room.highC ? surplusW / (AIR_SPECIFIC_HEAT * (room.highC - expectedC)) : mostKgS;
      return Math.min(mostKgS, Math.max(leastKgS, wantedKgS));
    }
    const lackingW = outlet.lackingW();
    const hottestC = reheat.availableW > 0 ? this.system.warmestC : expectedC;
    if (lackingW <= 0 || hottestC <= room.lowC) return Math.min(mostKgS, leastKgS);
    const usefulW =
      expectedC >= room.lowC
        ? lackingW
        : Math.min(lackingW, (reheat.availableW * (hottestC - room.lowC)) / (hottestC - expectedC));
    return Math.min(mostKgS, Math.max(leastKgS, usefulW / (AIR_SPECIFIC_HEAT * (hottestC - room.lowC))));
  }

  private deliver(): void {
    const { outlets, system, handler, decks } = this;
    for (let i = 0; i < outlets.length; i++) {
      const outlet = outlets[i]!;
      const { room, reheat, flowKgS, inductionRatio } = outlet;
      const supplyC = decks ? decks.supplyC(outlet) : handler.supplyC;
      const flowWK = flowKgS * AIR_SPECIFIC_HEAT;
      room.conductance += flowWK;
      room.source += flowWK * supplyC;
      if (system.ventilatesOnly) continue;
      const wantedW = room.conductance * room.lowC - room.source - (this.scheduledOn ? 0 : room.baseboards.availableW);
      let carriedW = flowWK * (system.warmestC - supplyC);
      if (inductionRatio > 0 && wantedW > 0) carriedW += inductionRatio * flowWK * (system.warmestC - room.lowC);
      reheat.loadW = Math.max(0, Math.min(wantedW, reheat.availableW, carriedW));
      room.source += reheat.loadW;
      room.airLimited =
        wantedW <= 0
          ? !handler.coolingShort
          : decks && reheat.capacityW === 0
            ? !handler.heatingShort
            : carriedW < Math.min(wantedW, reheat.availableW);
      if (flowKgS > 0) room.returnGainW = 0;
      if (room.fan) room.fan.supplyKgS = flowKgS;
      room.plenum?.pass(flowWK, outlet.roomC);
    }
  }
}
