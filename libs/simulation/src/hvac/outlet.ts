import { AIR_SPECIFIC_HEAT } from '../outdoors';
import { HeatSources } from './heaters';
import type { AirSystem, Terminal } from './model';
import type { Room } from './room';
import type { Site } from './site';

/** A terminal in the hourly loop. Flows are for one copy of its room. */
export class Outlet {
  flowKgS = 0;
  /** Of its flow, that comes from a hot deck. */
  hotShare = 0;
  /** The air that it was taken to return. */
  roomC = 0.5;
  readonly designKgS: number;
  readonly minimumKgS: number;
  readonly outdoorKgS: number;
  readonly variable: boolean;
  readonly inductionRatio: number;
  readonly hotDesignKgS: number;
  readonly hotMinimumKgS: number;
  /** Copies of the room on one copy of the system. */
  readonly count: number;
  readonly reheat: HeatSources;

  constructor(
    readonly room: Room,
    { supplyM3s, minimumM3s, outdoorAirM3s, reheat, inductionRatio = 0, hotDeck }: Terminal,
    { id, copies }: AirSystem,
    site: Site,
  ) {
    const { airDensityKgM3 } = site.outdoors;
    this.designKgS = supplyM3s * airDensityKgM3;
    this.outdoorKgS = Math.min(outdoorAirM3s, supplyM3s) * airDensityKgM3;
    this.minimumKgS = Math.min(this.designKgS, (minimumM3s ?? supplyM3s) * airDensityKgM3);
    this.variable = minimumM3s !== undefined;
    this.inductionRatio = inductionRatio;
    this.hotDesignKgS = hotDeck ? hotDeck.supplyM3s * airDensityKgM3 : this.designKgS;
    this.hotMinimumKgS = Math.min(this.hotDesignKgS, hotDeck ? hotDeck.minimumM3s * airDensityKgM3 : this.minimumKgS);
    this.count = room.copies / copies;
    this.reheat = new HeatSources(reheat ? [reheat] : [], site, { id, use: 'heating', copies: room.copies });
  }

  /** The heat that its room needs beyond what its baseboards can give, with no supply air. */
  lackingW(): number {
    const { room } = this;
    return room.conductance * room.lowC - room.source - room.baseboards.availableW;
  }

  /** Where its room settles with this supply and its own coils. */
  settledC(supplyC: number): number {
    const { room, reheat, flowKgS } = this;
    const flowWK = flowKgS * AIR_SPECIFIC_HEAT;
    const conductance = room.conductance + flowWK;
    const source = room.source + flowWK * supplyC;
    const heatedC = (source + reheat.availableW + room.baseboards.availableW) / conductance;
    const warmedC = Math.max(source / conductance, Math.min(room.lowC, heatedC));
    if (!room.cooler) return warmedC;
    return Math.min(warmedC, Math.max(room.highC, (source - room.cooler.availableW) / conductance));
  }
}
