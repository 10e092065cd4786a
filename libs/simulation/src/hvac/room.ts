import { WARM_UP_DAYS } from '../fabric/stepper';
import type { ZoneNode } from '../fabric/zone-node';
import { SECONDS_PER_HOUR } from '../series';
import { HeatSources } from './heaters';
import { monthlyMeans, type Tally } from './meter';
import type { ServicedZone } from './model';
import { leakageM3s } from './leakage';
import { LATENT_HEAT } from './moist-air';
import { RoomCooler, RoomFan, type Plenum } from './room-parts';
import type { Site } from './site';
import type { ServicedZoneYear, Shortfall } from './year';

const TOLERANCE_K = 0.02;
/** A load counts as unmet when the air is more than this outside the throttling range: 1 °F, as in DOE-2. */
const UNMET_TOLERANCE_K = 0.56;

class Unmet implements Shortfall {
  hours = 0;
  airLimitedHours = 0;
  peakW = 0;

  count(lackingW: number, airLimited: boolean): void {
    this.hours++;
    if (airLimited) this.airLimitedHours++;
    if (lackingW > this.peakW) this.peakW = lackingW;
  }
}

/** A zone as its equipment sees it: conductance·air = source, to which each system adds its air and its heat. */
export class Room {
  conductance = 0;
  source = 0;
  /** The temperatures that the thermostat now holds, within its throttling range. */
  lowC = 0;
  highC = 0;
  occupancy = 0;
  returnGainW = 0;
  ratio: number;
  /** Set by the air systems in each hour. */
  scheduledOn = false;
  airLimited = false;
  waterGainKgS = 0;
  supplyKgS = 0;
  /** All that can heat and cool it, for the throttling range. */
  heatingCapacityW = 0;
  coolingCapacityW = 0;

  /** With the heater of a terminal fan, which comes first. */
  readonly baseboards: HeatSources;
  readonly cooler: RoomCooler | undefined;
  readonly fan: RoomFan | undefined;
  plenum: Plenum | undefined = undefined;
  readonly terminalHeat: Tally;
  readonly copies: number;
  /** Most rooms have no cooler or fan, and take a shorter way through each hour. */
  private readonly hasParts: boolean;
  private heatingC = 0;
  private coolingC = 0;
  private suppliedW = 0;
  private removedW = 0;
  private heating = new Unmet();
  private cooling = new Unmet();
  private readonly airKgS: number;
  private readonly temperatures: Tally;
  private readonly ratios: Tally;

  constructor(
    readonly node: ZoneNode,
    readonly zone: ServicedZone,
    private readonly site: Site,
  ) {
    const { id, baseboards, cooler, fan, volumeM3 } = zone;
    this.copies = node.copies;
    this.ratio = site.air.outdoorRatio[24 * (365 - WARM_UP_DAYS)]!;
    this.baseboards = new HeatSources(
      [fan?.heater, baseboards].flatMap((heater) => heater ?? []),
      site,
      {
        id,
        use: 'heating',
        copies: node.copies,
      },
    );
    this.heatingCapacityW = this.baseboards.capacityW;
    this.cooler = cooler && new RoomCooler(cooler, node.copies, site);
    this.coolingCapacityW = cooler?.capacityW ?? 0;
    this.fan = fan && new RoomFan(fan, this, site);
    this.hasParts = (cooler ?? fan) !== undefined;
    this.airKgS = (volumeM3 * site.outdoors.airDensityKgM3) / SECONDS_PER_HOUR;
    this.terminalHeat = site.meter.tally();
    this.temperatures = site.meter.tally();
    this.ratios = site.meter.tally();
  }

  /** The air that a change of its moisture is spread over in this hour, kg/s. */
  get bufferKgS(): number {
    return this.airKgS + this.supplyKgS + this.node.outdoorAirM3s * this.site.outdoors.airDensityKgM3;
  }

  startYear(): void {
    this.node.startYear();
    this.suppliedW = this.removedW = 0;
    this.heating = new Unmet();
    this.cooling = new Unmet();
  }

  begin(): void {
    const { node, zone } = this;
    const { hour, hourOfWeek, outdoors } = this.site;
    node.convectiveGainW = zone.convectiveGainW[hourOfWeek]!;
    node.radiantGainW = zone.radiantGainW[hourOfWeek]!;
    node.outdoorAirM3s = leakageM3s(zone, node, outdoors, hour, hourOfWeek);
    node.begin(hour);
    this.occupancy = zone.occupancy[hourOfWeek]!;
    this.heatingC = zone.heatingC[hourOfWeek]!;
    this.coolingC = zone.coolingC[hourOfWeek]!;
    this.scheduledOn = false;
    this.waterGainKgS = this.supplyKgS = 0;
    this.baseboards.begin();
    this.cooler?.begin();
  }

  open(): void {
    const { node, heatingC, coolingC } = this;
    const { throttlingK, returnGainW } = this.zone;
    node.reduceToAir();
    const { conductance, source } = node;
    this.conductance = conductance;
    this.source = source;
    if (this.hasParts) this.openParts();
    this.returnGainW = returnGainW[this.site.hourOfWeek]!;
    this.airLimited = false;
    let lowC = heatingC;
    let highC = coolingC;
    if (throttlingK > 0) {
      lowC += throttlingK * (1 - 2 * duty(conductance * heatingC - source, this.heatingCapacityW));
      highC -= throttlingK * (1 - 2 * duty(source - conductance * coolingC, this.coolingCapacityW));
    }
    // Ranges that overlap meet halfway between the set points.
    if (lowC > highC) lowC = highC = Math.min(lowC, Math.max(highC, (heatingC + coolingC) / 2));
    this.lowC = lowC;
    this.highC = highC;
  }

  /** The cooler or the baseboards make up what is still lacking. Returns whether the zone or its fan moved. */
  settle(): boolean {
    const { baseboards, node } = this;
    if (this.hasParts) this.cool();
    const source = this.source + this.returnGainW;
    baseboards.loadW = Math.max(0, Math.min(baseboards.availableW, this.conductance * this.lowC - source));
    node.nextAirC = (source + baseboards.loadW) / this.conductance;
    const moved = node.settle(TOLERANCE_K);
    return this.fan?.settle() === true || moved;
  }

  /** Its load over all that can heat or cool it. */
  demand(): number {
    const { conductance, source } = this.node;
    return Math.max(
      duty(conductance * this.lowC - source, this.heatingCapacityW),
      duty(source - conductance * this.highC, this.coolingCapacityW),
    );
  }

  finish(): void {
    const { node, zone, site } = this;
    const { airC } = node;
    const heatW = node.conductance * airC - node.source;
    if (heatW > 0) this.suppliedW += heatW;
    else this.removedW -= heatW;
    this.baseboards.finish();
    this.cooler?.finish();
    this.fan?.finish();
    this.terminalHeat.sum += this.copies * this.baseboards.loadW;

    // The hours in which the fans bring an empty building up to temperature do not count.
    const marginK = zone.throttlingK + UNMET_TOLERANCE_K;
    const startingUp = this.scheduledOn && this.occupancy === 0 && this.hasOccupantsSoon();
    if (airC < this.heatingC - marginK && !startingUp) {
      this.heating.count(this.conductance * (this.heatingC - zone.throttlingK - airC), this.airLimited);
    } else if (airC > this.coolingC + marginK && !startingUp) {
      this.cooling.count(this.conductance * (airC - this.coolingC - zone.throttlingK), this.airLimited);
    }

    const leakageKgS = node.outdoorAirM3s * site.outdoors.airDensityKgM3;
    const gainKgS =
      this.waterGainKgS +
      zone.latentGainW[site.hourOfWeek]! / LATENT_HEAT +
      leakageKgS * (site.outdoorRatio - this.ratio);
    this.ratio = Math.max(0, Math.min(site.air.saturated.at(airC), this.ratio + gainKgS / this.bufferKgS));
    this.temperatures.sum += airC;
    this.ratios.sum += this.ratio;
    node.finish(site.hour);
  }

  result(): ServicedZoneYear {
    const { node } = this;
    const joules = (wattHours: number): number => wattHours * SECONDS_PER_HOUR;
    return {
      id: this.zone.id,
      heating: { ...this.heating },
      cooling: { ...this.cooling },
      meanAirC: monthlyMeans(this.temperatures),
      meanHumidityRatio: monthlyMeans(this.ratios),
      terminalHeatWh: this.terminalHeat.monthly,
      ...(this.cooler && { terminalCoolingWh: this.cooler.removed.monthly }),
      transmittedSolarJ: joules(node.transmittedW),
      balanceJ: {
        supplied: joules(this.suppliedW),
        removed: joules(-this.removedW),
        internal: joules(node.internalW),
        solar: joules(node.absorbedSunW),
        outdoorAir: joules(node.outdoorAirW),
        surfaces: joules(-node.conductedW),
        couplings: joules(node.coupledW),
        stored: joules(node.releasedW),
      },
    };
  }

  private openParts(): void {
    if (this.fan) this.source += this.fan.open();
    this.cooler?.blow(0);
  }

  private cool(): void {
    const { cooler } = this;
    if (!cooler) return;
    const surplusW = this.source + this.returnGainW - this.conductance * this.highC;
    cooler.loadW = Math.max(0, Math.min(cooler.availableW, surplusW));
    this.source -= cooler.loadW;
  }

  private hasOccupantsSoon(): boolean {
    const { occupancy } = this.zone;
    const now = this.site.hourOfWeek;
    return occupancy[(now + 1) % occupancy.length]! > 0 || occupancy[(now + 2) % occupancy.length]! > 0;
  }
}

function duty(loadW: number, capacityW: number): number {
  return loadW <= 0 ? 0 : loadW >= capacityW ? 1 : loadW / capacityW;
}
