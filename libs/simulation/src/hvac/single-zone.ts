import { AIR_SPECIFIC_HEAT } from '../outdoors';
import { AirLoop } from './air-loop';
import type { Outlet } from './outlet';

const STRAY_K = 0.005;
const MAX_PASSES = 3;

/** A unit of constant volume on the thermostat of its one room: a rooftop unit, a fan coil, a packaged terminal. */
export class SingleZoneUnit extends AirLoop {
  private heating = false;
  private cooling = false;
  private targetC = 0.5;
  private roomC = 0.5;

  solve(): void {
    const outlet = this.outlets[0]!;
    const runShare = this.scheduledOn ? 1 : this.cycleShare(outlet);
    if (runShare <= 0 || outlet.designKgS === 0) this.stop();
    else this.run(outlet, runShare);
  }

  /** A fan that cycles runs for as long as the room needs its full output. */
  private cycleShare({ room, designKgS, count, reheat }: Outlet): number {
    const { handler, system } = this;
    if (system.cyclesFor === 'nothing') return 0;
    const { conductance, lowC, highC } = room;
    const source = room.source + room.returnGainW;
    const flowWK = designKgS * AIR_SPECIFIC_HEAT;
    const fanW = (handler.fanHeatShare * system.supplyFan.powerW + (system.returnFan?.powerW ?? 0)) / count;
    const lackingW = conductance * lowC - source - room.baseboards.availableW;
    if (lackingW > 0) {
      const heatersW = handler.heaters.availableW / count + reheat.availableW;
      return heatersW > 0 ? Math.min(1, lackingW / Math.min(heatersW + fanW, flowWK * (system.warmestC - lowC))) : 0;
    }
    const surplusW = source - conductance * highC;
    const { coil } = handler;
    if (surplusW <= 0 || !coil || coil.shut || system.cyclesFor) return 0;
    coil.enteringC = highC;
    coil.enteringRatio = room.ratio;
    coil.flowKgS = designKgS * count;
    coil.prepare();
    const netW = Math.min(coil.availableW / count - fanW, flowWK * (highC - system.coldestC));
    if (netW <= surplusW) return 1;
    coil.sensibleW = count * surplusW * (1 + fanW / netW);
    return Math.max(surplusW / netW, coil.runShare);
  }

  private run(outlet: Outlet, runShare: number): void {
    const { handler, system, site } = this;
    const { room, count, reheat } = outlet;
    const { conductance, source, lowC, highC, returnGainW } = room;
    outlet.flowKgS = runShare * outlet.designKgS;
    const flowWK = outlet.flowKgS * AIR_SPECIFIC_HEAT;
    let outdoorKgS = this.outdoorKgS(outlet);
    if (system.outdoorAir)
      outdoorKgS = this.ruledOutdoorKgS(system.outdoorAir, count * outdoorKgS, count * outlet.flowKgS) / count;
    handler.flowKgS = outlet.flowKgS * count;
    handler.runShare = runShare;
    handler.leastOutdoorKgS = outdoorKgS * count;
    handler.supplyFanW = runShare * system.supplyFan.powerW;
    handler.returnFanW = runShare * (system.returnFan?.powerW ?? 0);
    handler.returnRatio = room.ratio;

    // Where the room would settle with no coil at work tells what it returns.
    const gainW = returnGainW + (handler.fanHeatShare * handler.supplyFanW + handler.returnFanW) / count;
    const outdoorWK = outdoorKgS * AIR_SPECIFIC_HEAT * (1 - (system.recovery?.sensible ?? 0));
    let freeC = (source + gainW + outdoorWK * site.outdoorC) / (conductance + outdoorWK);
    if (room.plenum) {
      const plenumWK = room.plenum.exchangeWK(flowWK) * (1 - outdoorWK / flowWK);
      freeC += ((room.plenum.freeC - freeC) * plenumWK) / (conductance + outdoorWK + plenumWK);
    }
    this.heating = freeC < lowC;
    this.cooling = freeC > highC;
    this.targetC = this.roomC = Math.min(highC, Math.max(lowC, freeC));
    this.supply(outlet);
    for (let pass = 0; pass < MAX_PASSES && this.strays(outlet); pass++) this.supply(outlet);

    // The return air goes round again, so a room that strays from `roomC` feels only the outdoor air.
    const untreatedWK = (handler.untreatedKgS / count) * AIR_SPECIFIC_HEAT;
    room.conductance += untreatedWK;
    room.source += flowWK * (handler.supplyC - this.roomC) + untreatedWK * this.roomC + reheat.loadW;
    room.returnGainW = 0;
    room.plenum?.pass(flowWK, this.roomC);
  }

  /** Makes the supply that would bring the room to its target, from air that returns at `roomC`. */
  private supply({ room, reheat, flowKgS, count }: Outlet): void {
    const { handler, system, heating, cooling, targetC, roomC } = this;
    const flowWK = flowKgS * AIR_SPECIFIC_HEAT;
    // Outside the schedule the baseboards heat first, and the fan runs only for the rest.
    const baseboardsW = heating && !this.scheduledOn ? room.baseboards.availableW : 0;
    const strayW = roomC === targetC ? 0 : (handler.untreatedKgS / count) * AIR_SPECIFIC_HEAT * (targetC - roomC);
    const wantedC = roomC + (room.conductance * targetC - room.source - baseboardsW + strayW) / flowWK;
    handler.returnC = roomC + (room.plenum ? room.plenum.gainW(flowWK, roomC) : room.returnGainW) / flowWK;
    handler.fromC = heating ? Math.min(wantedC, system.warmestC) : -Infinity;
    handler.toC = cooling ? Math.max(wantedC, system.coldestC) : Infinity;
    handler.treat();

    const shortW = heating ? flowWK * (handler.fromC - handler.supplyC) : 0;
    reheat.loadW = Math.max(0, Math.min(reheat.availableW, shortW));
    if (heating) room.airLimited = wantedC > system.warmestC && shortW - reheat.loadW < 1e-6 * flowWK;
    else if (cooling) room.airLimited = wantedC < system.coldestC && !handler.coolingShort;
  }

  /** A room that misses its target returns other air to the coils. This moves `roomC` towards it, and never past it. */
  private strays({ room, reheat, flowKgS }: Outlet): boolean {
    const { handler, roomC } = this;
    if (!(this.cooling && handler.coil) && !room.airLimited) return false;
    const flowWK = flowKgS * AIR_SPECIFIC_HEAT;
    const ownW = this.heating ? reheat.loadW + room.baseboards.availableW : 0;
    const offK = (room.source + ownW + flowWK * handler.supplyC) / (room.conductance + flowWK) - roomC;
    if (this.heating ? offK > -STRAY_K : offK < STRAY_K) return false;
    this.roomC += offK;
    return true;
  }
}
