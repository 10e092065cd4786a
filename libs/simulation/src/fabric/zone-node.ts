import { HOURS_PER_YEAR } from '@lintel/climate';
import type { Terrain, Zone, ZoneYear } from '../model';
import { AIR_SPECIFIC_HEAT, STEFAN_BOLTZMANN, windFactor, ZERO_CELSIUS_K, type Outdoors } from '../outdoors';
import { cycleOf, SECONDS_PER_HOUR, total, valueAt } from '../series';
import { WIND_ON_GLASS } from './convection';

const START_C = 18.5;
/** Keeps the radiant node solvable in a zone where nothing radiates. */
const RADIANT_TIE_WK = 1e-9;

/** The air of a zone and its mean radiant node (Carroll 1980), with the thermostat that acts on the air. */
export class ZoneNode {
  airC = START_C;
  radiantC = START_C;

  /** What this hour brings to the zone's elements. */
  sunlit = false;
  beamSunW = 0;
  diffuseSunW = 0;
  radiantGainW = 0;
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

  /** Summed over the hours since `startYear`, so in Wh. */
  absorbedSunW = 0;
  conductedW = 0;
  coupledW = 0;
  private transmittedW = 0;
  private internalW = 0;
  private outdoorAirW = 0;
  private ventedW = 0;
  private firstC = 0;

  private suppliedW = 0;
  private outdoorAirWK = 0;
  private lowC = 0;
  private highC = 0;
  private venting = false;

  private readonly volumetricHeat: number;
  private readonly storageWK: number;
  private readonly windFactor: number;
  private readonly capacityW: number;
  private readonly inputs: Readonly<
    Record<'air' | 'convective' | 'radiant' | 'heating' | 'cooling' | 'vent', Float64Array>
  >;
  private readonly year = {
    airC: new Float64Array(HOURS_PER_YEAR),
    heatingW: new Float64Array(HOURS_PER_YEAR),
    coolingW: new Float64Array(HOURS_PER_YEAR),
  };

  constructor(
    readonly zone: Zone,
    terrain: Terrain,
    private readonly outdoors: Outdoors,
  ) {
    this.volumetricHeat = outdoors.airDensityKgM3 * AIR_SPECIFIC_HEAT;
    this.storageWK = (this.volumetricHeat * zone.volumeM3) / SECONDS_PER_HOUR;
    this.windFactor = windFactor(terrain, zone.midHeightM);
    this.capacityW = zone.heatingCapacityW ?? Infinity;
    this.inputs = {
      air: cycleOf(zone.outdoorAirM3s),
      convective: cycleOf(zone.convectiveGainW),
      radiant: cycleOf(zone.radiantGainW),
      heating: cycleOf(zone.heatingC ?? -Infinity),
      cooling: cycleOf(zone.coolingC ?? Infinity),
      vent: cycleOf(zone.ventAboveC ?? Infinity),
    };
  }

  startYear(): void {
    this.absorbedSunW = this.conductedW = this.coupledW = 0;
    this.transmittedW = this.internalW = this.outdoorAirW = this.ventedW = 0;
    this.firstC = this.airC;
  }

  begin(hour: number): void {
    const { air, convective, radiant, heating, cooling, vent } = this.inputs;
    const { airC, windMs, sky } = this.outdoors;
    const outdoorC = airC[hour]!;
    const radiantK = this.radiantC + ZERO_CELSIUS_K;
    const convectiveW = valueAt(convective, hour);
    this.sunlit = sky.global[hour]! > 0 || sky.beam[hour]! > 0;
    this.blackRadiation = 4 * STEFAN_BOLTZMANN * radiantK * radiantK * radiantK;
    this.windOnGlass = WIND_ON_GLASS.at(windMs[hour]! * this.windFactor);
    this.radiantGainW = valueAt(radiant, hour);
    this.internalW += convectiveW + this.radiantGainW;
    this.outdoorAirWK = this.volumetricHeat * valueAt(air, hour);

    this.airSelf = this.storageWK + this.outdoorAirWK + this.couplingWK + RADIANT_TIE_WK;
    this.radiantSelf = this.mutual = RADIANT_TIE_WK;
    this.airSource = this.storageWK * this.airC + this.outdoorAirWK * outdoorC + convectiveW;
    this.radiantSource = 0;

    const coolingC = valueAt(cooling, hour);
    const ventC = Math.max(valueAt(vent, hour), outdoorC);
    this.lowC = valueAt(heating, hour);
    this.venting = ventC < coolingC;
    this.highC = Math.max(this.lowC, this.venting ? ventC : coolingC);
  }

  /** Solves both nodes for what the other zones now pass in. Returns whether they moved by more than the tolerance. */
  solve(toleranceK: number): boolean {
    const radiantSource = (this.radiantSource + this.radiantFromOthers) / this.radiantSelf;
    const follows = this.mutual / this.radiantSelf;
    const conductance = this.airSelf - this.mutual * follows;
    const source = this.airSource + this.airFromOthers + this.mutual * radiantSource;
    let airC = source / conductance;
    this.suppliedW = 0;
    if (airC < this.lowC) {
      this.suppliedW = conductance * this.lowC - source;
      airC = this.lowC;
      if (this.suppliedW > this.capacityW) {
        this.suppliedW = this.capacityW;
        airC = (source + this.capacityW) / conductance;
      }
    } else if (airC > this.highC) {
      this.suppliedW = conductance * this.highC - source;
      airC = this.highC;
    }
    const radiantC = radiantSource + follows * airC;
    const moved = Math.abs(airC - this.airC) > toleranceK || Math.abs(radiantC - this.radiantC) > toleranceK;
    this.airC = airC;
    this.radiantC = radiantC;
    this.airFromOthers = this.radiantFromOthers = 0;
    return moved;
  }

  finish(hour: number): void {
    const { year, suppliedW } = this;
    const removedW = suppliedW < 0 ? -suppliedW : 0;
    year.airC[hour] = this.airC;
    year.heatingW[hour] = suppliedW > 0 ? suppliedW : 0;
    year.coolingW[hour] = this.venting ? 0 : removedW;
    if (this.venting) this.ventedW += removedW;
    this.outdoorAirW += this.outdoorAirWK * (this.outdoors.airC[hour]! - this.airC);
    this.transmittedW += this.beamSunW + this.diffuseSunW;
    this.beamSunW = this.diffuseSunW = 0;
  }

  result(): ZoneYear {
    const joules = (wattHours: number): number => wattHours * SECONDS_PER_HOUR;
    return {
      id: this.zone.id,
      ...this.year,
      transmittedSolarJ: joules(this.transmittedW),
      balanceJ: {
        heating: joules(total(this.year.heatingW)),
        cooling: joules(-total(this.year.coolingW)),
        vented: joules(-this.ventedW),
        internal: joules(this.internalW),
        solar: joules(this.absorbedSunW),
        outdoorAir: joules(this.outdoorAirW),
        surfaces: joules(-this.conductedW),
        couplings: joules(this.coupledW),
        stored: joules(this.storageWK * (this.firstC - this.airC)),
      },
    };
  }
}
