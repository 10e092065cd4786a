import type { Terrain, ZoneFabric } from '../model';
import { AIR_SPECIFIC_HEAT, STEFAN_BOLTZMANN, windFactor, ZERO_CELSIUS_K, type Outdoors } from '../outdoors';
import { SECONDS_PER_HOUR } from '../series';
import { WIND_ON_GLASS } from './convection';

const START_C = 18.5;
/** Keeps the radiant node solvable in a zone where nothing radiates. */
const RADIANT_TIE_WK = 1e-9;

/** The air of a zone and its mean radiant node (Carroll 1980). What heats and cools the air lies outside it. */
export class ZoneNode {
  airC = START_C;
  radiantC = START_C;

  /** Set before `begin`. */
  convectiveGainW = 0;
  radiantGainW = 0;
  outdoorAirM3s = 0;

  /** What this hour brings to the zone's elements. */
  sunlit = false;
  beamSunW = 0;
  diffuseSunW = 0;
  blackRadiation = 0;
  windOnGlass = 0;

  /** airSelf·air − mutual·radiant = airSource + airFromOthers + supplied, and likewise for the radiant node. */
  airSelf = 0;
  radiantSelf = 0;
  mutual = 0;
  airSource = 0;
  radiantSource = 0;
  airFromOthers = 0;
  radiantFromOthers = 0;
  couplingWK = 0;

  /** After `reduceToAir`: conductance·air = source + supplied. Whoever supplies the heat then sets `nextAirC`. */
  conductance = 0;
  source = 0;
  nextAirC = START_C;
  private radiantAtZeroC = 0;
  private follows = 0;

  /** Summed over the hours since `startYear`, so in Wh. */
  absorbedSunW = 0;
  conductedW = 0;
  coupledW = 0;
  transmittedW = 0;
  internalW = 0;
  outdoorAirW = 0;
  private firstC = 0;

  readonly copies: number;
  readonly windFactor: number;
  private outdoorAirWK = 0;
  private readonly volumetricHeat: number;
  private readonly storageWK: number;

  constructor(
    readonly zone: ZoneFabric,
    terrain: Terrain,
    private readonly outdoors: Outdoors,
  ) {
    this.copies = zone.copies ?? 1;
    this.volumetricHeat = outdoors.airDensityKgM3 * AIR_SPECIFIC_HEAT;
    this.storageWK = (this.volumetricHeat * zone.volumeM3) / SECONDS_PER_HOUR;
    this.windFactor = windFactor(terrain, zone.midHeightM);
  }

  /** What the air has given up since `startYear`, Wh. */
  get releasedW(): number {
    return this.storageWK * (this.firstC - this.airC);
  }

  startYear(): void {
    this.absorbedSunW = this.conductedW = this.coupledW = 0;
    this.transmittedW = this.internalW = this.outdoorAirW = 0;
    this.firstC = this.airC;
  }

  begin(hour: number): void {
    const { airC, windMs, sky } = this.outdoors;
    const radiantK = this.radiantC + ZERO_CELSIUS_K;
    this.sunlit = sky.global[hour]! > 0 || sky.beam[hour]! > 0;
    this.blackRadiation = 4 * STEFAN_BOLTZMANN * radiantK * radiantK * radiantK;
    this.windOnGlass = WIND_ON_GLASS.at(windMs[hour]! * this.windFactor);
    this.internalW += this.convectiveGainW + this.radiantGainW;
    this.outdoorAirWK = this.volumetricHeat * this.outdoorAirM3s;

    this.airSelf = this.storageWK + this.outdoorAirWK + this.couplingWK + RADIANT_TIE_WK;
    this.radiantSelf = this.mutual = RADIANT_TIE_WK;
    this.airSource = this.storageWK * this.airC + this.outdoorAirWK * airC[hour]! + this.convectiveGainW;
    this.radiantSource = 0;
  }

  /** Eliminates the radiant node, for what the other zones now pass in. */
  reduceToAir(): void {
    this.radiantAtZeroC = (this.radiantSource + this.radiantFromOthers) / this.radiantSelf;
    this.follows = this.mutual / this.radiantSelf;
    this.conductance = this.airSelf - this.mutual * this.follows;
    this.source = this.airSource + this.airFromOthers + this.mutual * this.radiantAtZeroC;
    this.airFromOthers = this.radiantFromOthers = 0;
  }

  /** Takes `nextAirC`. Returns whether either node moved by more than the tolerance. */
  settle(toleranceK: number): boolean {
    const airC = this.nextAirC;
    const radiantC = this.radiantAtZeroC + this.follows * airC;
    const moved = Math.abs(airC - this.airC) > toleranceK || Math.abs(radiantC - this.radiantC) > toleranceK;
    this.airC = airC;
    this.radiantC = radiantC;
    return moved;
  }

  finish(hour: number): void {
    this.outdoorAirW += this.outdoorAirWK * (this.outdoors.airC[hour]! - this.airC);
    this.transmittedW += this.beamSunW + this.diffuseSunW;
    this.beamSunW = this.diffuseSunW = 0;
  }
}
