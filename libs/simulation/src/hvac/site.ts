import type { Outdoors } from '../outdoors';
import { Meter } from './meter';
import { enthalpy, moistAirOf, type MoistAir } from './moist-air';

export const HOURS_PER_WEEK = 168;

/** A coil as its loop sees it. */
export interface Draw {
  readonly copies: number;
  readonly loadW: number;
  /** Holds it to this share of what it now takes. */
  ration(share: number): void;
}

/** Where equipment meets a loop: what is asked of the loop in this hour, and the temperature of its water. */
export class Header {
  readonly coils: Draw[] = [];
  /** For a water loop, heat rejected into it less heat taken from it. Its owner clears it. */
  loadW = 0;
  /** Heat that a chiller has handed it. */
  recoveredW = 0;
  /** For a water loop, the heat moved in either direction. */
  movedW = 0;
  waterC = 20.5;
}

/** What all the equipment of a building shares: the present hour, the meter and the loops. */
export class Site {
  readonly meter = new Meter();
  readonly air: MoistAir;
  hour = 0;
  hourOfWeek = 0;
  outdoorC = 0.5;
  outdoorRatio = 0.5;
  outdoorEnthalpy = 0.5;
  wetBulbC = 0.5;
  private readonly headers = new Map<string, Header>();

  constructor(readonly outdoors: Outdoors) {
    this.air = moistAirOf(outdoors);
  }

  begin(hour: number): void {
    this.hour = hour;
    this.hourOfWeek = hour % HOURS_PER_WEEK;
    this.outdoorC = this.outdoors.airC[hour]!;
    this.outdoorRatio = this.air.outdoorRatio[hour]!;
    this.outdoorEnthalpy = enthalpy(this.outdoorC, this.outdoorRatio);
    this.wetBulbC = this.air.wetBulbC.at(this.outdoorEnthalpy);
  }

  header(loop: string): Header {
    const header = this.headers.get(loop) ?? new Header();
    this.headers.set(loop, header);
    return header;
  }
}
