import { HOURS_PER_YEAR } from '@lintel/climate';
import type { ZoneNode } from './fabric/zone-node';
import type { Zone, ZoneYear } from './model';
import type { Outdoors } from './outdoors';
import { cycleOf, SECONDS_PER_HOUR, total, valueAt } from './series';

const TOLERANCE_K = 0.0002;

/** A zone with a thermostat that holds its air exactly, and the record of its year. */
export class IdealZone {
  private suppliedW = 0;
  private ventedW = 0;
  private lowC = 0;
  private highC = 0;
  private venting = false;

  private readonly capacityW: number;
  private readonly coolingCapacityW: number;
  private readonly inputs: Readonly<
    Record<'air' | 'convective' | 'radiant' | 'heating' | 'cooling' | 'vent', Float64Array>
  >;
  private readonly year = {
    airC: new Float64Array(HOURS_PER_YEAR),
    heatingW: new Float64Array(HOURS_PER_YEAR),
    coolingW: new Float64Array(HOURS_PER_YEAR),
  };

  constructor(
    private readonly node: ZoneNode,
    zone: Zone,
    private readonly outdoors: Outdoors,
  ) {
    this.capacityW = zone.heatingCapacityW ?? Infinity;
    this.coolingCapacityW = zone.coolingCapacityW ?? Infinity;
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
    this.node.startYear();
    this.ventedW = 0;
  }

  begin(hour: number): void {
    const { air, convective, radiant, heating, cooling, vent } = this.inputs;
    const { node } = this;
    node.convectiveGainW = valueAt(convective, hour);
    node.radiantGainW = valueAt(radiant, hour);
    node.outdoorAirM3s = valueAt(air, hour);
    node.begin(hour);

    const coolingC = valueAt(cooling, hour);
    const ventC = Math.max(valueAt(vent, hour), this.outdoors.airC[hour]!);
    this.lowC = valueAt(heating, hour);
    this.venting = ventC < coolingC;
    this.highC = Math.max(this.lowC, this.venting ? ventC : coolingC);
  }

  /** Returns whether the zone moved. */
  solve(): boolean {
    const { node } = this;
    node.reduceToAir();
    const { conductance, source } = node;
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
      if (!this.venting && -this.suppliedW > this.coolingCapacityW) {
        this.suppliedW = -this.coolingCapacityW;
        airC = (source - this.coolingCapacityW) / conductance;
      }
    }
    node.nextAirC = airC;
    return node.settle(TOLERANCE_K);
  }

  finish(hour: number): void {
    const { year, suppliedW, node } = this;
    const removedW = suppliedW < 0 ? -suppliedW : 0;
    year.airC[hour] = node.airC;
    year.heatingW[hour] = suppliedW > 0 ? suppliedW : 0;
    year.coolingW[hour] = this.venting ? 0 : removedW;
    if (this.venting) this.ventedW += removedW;
    node.finish(hour);
  }

  result(): ZoneYear {
    const { node } = this;
    const joules = (wattHours: number): number => wattHours * SECONDS_PER_HOUR;
    return {
      id: node.zone.id,
      ...this.year,
      transmittedSolarJ: joules(node.transmittedW),
      balanceJ: {
        heating: joules(total(this.year.heatingW)),
        cooling: joules(-total(this.year.coolingW)),
        vented: joules(-this.ventedW),
        internal: joules(node.internalW),
        solar: joules(node.absorbedSunW),
        outdoorAir: joules(node.outdoorAirW),
        surfaces: joules(-node.conductedW),
        couplings: joules(node.coupledW),
        stored: joules(node.releasedW),
      },
    };
  }
}
