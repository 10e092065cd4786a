import { DAYS_IN_MONTH } from '@lintel/climate';
import type { AirSystem, OnSiteEnergy } from '@lintel/design';
import {
  designIdOf,
  heatingCop,
  outdoorAirFrom,
  perSystem,
  running,
  servedOf,
  waterHeaterEfficiency,
  type EnergyUse,
  type Shell,
} from '../../building';
import { at, weighted } from '../../building/model/weeks';
import { byId, sumOf } from '../../collections';
import type { Simulated } from '../../necb/performance/compare';
import { AIR_W_PER_LPS_K, CODED, MJ_PER_KWH, sheet, type Refusal, type Row, type Working } from '../guide';
import { NOT_REGULATED } from '../energy';

const KWH_PER_GJ = 1000 / MJ_PER_KWH;
/** The 65 °F to which the guide's example warms its outdoor air. */
const DELIVERED_AIR_C = (65 - 32) / 1.8;

const HEATS: readonly OnSiteEnergy['kind'][] = ['solar-water', 'solar-air'];

export interface OnSite extends Working {
  readonly savedMJ: number;
  readonly savedByFuelMJ: ReadonlyMap<string, number>;
}

/** What it can stand in for: a use that others may share, how much of that there is, and the COP of the rival. */
interface Outlet {
  readonly key: string;
  readonly usableKwh: readonly number[];
  readonly cop: number;
  /** The purchases that it can lower. */
  readonly offsets: (use: EnergyUse) => boolean;
}

/** Section 5.7.5: collectors can give only what the heat recovery leaves to do. */
export function solarAirNeedKwh(flowLps: number, degreeHours: number, effectiveness: number): number {
  return (AIR_W_PER_LPS_K * flowLps * degreeHours * (1 - effectiveness)) / 1000;
}

/** The yields come from other software. None counts for more than the proposed building can use. */
export function onSiteOf(proposed: Simulated): OnSite {
  const { building: model, result } = proposed;
  const [rows, refusals]: [Row[], Refusal[]] = [[], []];
  const unused = new Map<string, number[]>();
  const bought = result.building.endUses
    .filter(({ use }) => !NOT_REGULATED.includes(use))
    .map((each) => ({ ...each, leftMJ: 1000 * each.energyGJ }));
  const savedByFuelMJ = new Map<string, number>();
  // Heat goes first, since the electricity that it saves cannot be saved again.
  const sources = (model.onSiteEnergy ?? []).toSorted(
    (a, b) => Number(HEATS.includes(b.kind)) - Number(HEATS.includes(a.kind)),
  );
  const savedMJ = sumOf(sources, (source) => {
    const { id, kind, offSite, annualKwh, monthlyKwh = [], calculatedWith } = source;
    if (offSite) {
      refusals.push({ element: id, reason: 'off-site', section: kind === 'cogeneration' ? '4.8.3' : '8.2.2' });
      return 0;
    }
    const yieldKwh = annualKwh ?? sumOf(monthlyKwh, Number);
    const { key, usableKwh, cop, offsets } = outletOf(source, proposed);
    const left = unused.get(key) ?? [...usableKwh];
    const used = left.map((kwh, i) => Math.min(kwh, kind === 'solar-air' ? (monthlyKwh[i] ?? 0) : yieldKwh));
    unused.set(
      key,
      left.map((kwh, i) => kwh - (used[i] ?? 0)),
    );
    const lowered = bought.filter((each) => each.leftMJ > 0 && offsets(each));
    const mostMJ = sumOf(lowered, ({ leftMJ }) => leftMJ);
    const mj = Math.min((MJ_PER_KWH * sumOf(used, Number)) / cop, mostMJ);
    for (const each of lowered) {
      const ownMJ = (mj * each.leftMJ) / mostMJ;
      savedByFuelMJ.set(each.fuel, (savedByFuelMJ.get(each.fuel) ?? 0) + ownMJ);
      each.leftMJ -= ownMJ;
    }
    rows.push([id, kind, calculatedWith, yieldKwh, (mj * cop) / MJ_PER_KWH, cop, mj]);
    return mj;
  });
  const figures = [['yield', 'kWh/year'], ['usable', 'kWh/year'], 'cop', ['saving', 'MJ/year']] as const;
  const columns = ['element', ['kind', CODED], 'calculated-with', ...figures] as const;
  return { savedMJ, savedByFuelMJ, refusals, sheets: sheet('on-site', '4.1.9, 4.8.3, 5.7.5, 8.2.2', columns, rows) };
}

/** By month: how far the outdoors is below the delivered air while any of these schedules runs the fans, in K·h. */
function degreeHours({ weeks, climate }: Shell, schedules: ReadonlySet<string>): number[] {
  const fans = weighted([...schedules].map((id) => [1, weeks(id, 'fans')]));
  const { dryBulbC } = climate.outdoors.weather;
  let hour = 0;
  return DAYS_IN_MONTH.map((days) => {
    let sum = 0;
    for (const end = hour + 24 * days; hour < end; hour++)
      if (at(fans, hour % fans.length) > 0) sum += Math.max(0, DELIVERED_AIR_C - (dryBulbC[hour] ?? NaN));
    return sum;
  });
}

function outletOf(source: OnSiteEnergy, { building: model, result, shell }: Simulated): Outlet {
  const { kind, plant, system, serviceWater = model.serviceWater[0]?.id } = source;
  const run = (id: string | undefined) => result.building.plants.find((each) => each.id === id);
  const plantCop = (id: string | undefined): number[] =>
    running(model.heatingPlants.find((each) => each.id === id)?.boilers ?? []).map(({ cop = 1 }) => cop);
  const electric: Outlet['offsets'] = ({ fuel }) => fuel === 'electricity';
  if (kind === 'cogeneration') {
    // It cannot make more electricity than its fuel leaves beside the heat.
    const fuelGJ = sumOf(run(plant)?.energy ?? [], (each) => (each.fuel === 'electricity' ? 0 : each.energyGJ));
    return {
      key: `plant ${plant}`,
      usableKwh: [KWH_PER_GJ * Math.max(0, fuelGJ - (run(plant)?.loadGJ ?? 0))],
      cop: 1,
      offsets: electric,
    };
  }
  if (kind === 'solar-water') {
    const heaters = running(model.serviceWater.find(({ id }) => id === serviceWater)?.heaters ?? []);
    const cops = heaters.flatMap((heater) => [waterHeaterEfficiency(heater) ?? 1, ...plantCop(heater.plant)]);
    const usableKwh = [KWH_PER_GJ * (run(serviceWater)?.loadGJ ?? 0)];
    // The fuel of a boiler counts as heating, even where it warms a tank.
    const indirect = heaters.some((heater) => heater.source === 'indirect');
    const offsets: Outlet['offsets'] = ({ use }) => use === 'hotWater' || (indirect && use === 'heating');
    return { key: `water ${serviceWater}`, usableKwh, cop: Math.max(1, ...cops), offsets };
  }
  if (kind !== 'solar-air') return { key: 'electricity', usableKwh: [Infinity], cop: 1, offsets: electric };
  const units = servedOf(model).filter((served) => designIdOf(served.system.id) === system);
  const needs = units.map((served) => {
    const flowLps = served.copies * perSystem(served, (block) => outdoorAirFrom(served, block));
    const effectiveness = served.system.heatRecovery?.sensibleEffectiveness ?? 0;
    const months = degreeHours(shell, new Set(served.blocks.map(({ schedule }) => schedule)));
    return months.map((each) => solarAirNeedKwh(flowLps, each, effectiveness));
  });
  // Air that its own unit does not heat is heated in the rooms.
  const systems = byId(model.airSystems);
  const heaters = units.flatMap(({ system: own, blocks }): Pick<AirSystem, 'heatPump' | 'heating'>[] =>
    (own.heatPump ?? own.heating)
      ? [own]
      : blocks.flatMap(({ hvac }) => [systems.get(hvac.system) ?? {}, { heating: hvac.baseboards }]),
  );
  const cops = heaters.flatMap(({ heatPump, heating }) => [
    (heatPump && heatingCop(heatPump)) ?? 1,
    ...plantCop(heating?.plant),
  ]);
  const usableKwh = Array.from({ length: 12 }, (_, month) => sumOf(needs, (months) => months[month] ?? 0));
  return { key: `air ${system}`, usableKwh, cop: Math.max(1, ...cops), offsets: ({ use }) => use === 'heating' };
}
