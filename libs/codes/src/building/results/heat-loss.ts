import { HOURS_PER_YEAR } from '@lintel/climate';
import { envelopeOf, filmsRsi, opaqueAreaM2, uValueOf } from '@lintel/design';
import { HOURS_PER_WEEK, waveOnDay, type Hvac } from '@lintel/simulation';
import { byId } from '../../collections';
import type { LossComponent } from '../../house/house-result';
import { resistanceOf } from '../model/layers';
import { at } from '../model/weeks';
import { leakageM3s } from '../model/zones';
import type { ModelledBlock, ModelledBuilding } from '../modelled';
import type { Shell } from '../shell';
import { wattsPerLpsK } from '../sizing/airflows';

export const GJ_PER_WH = 3.6e-6;
const OPAQUE = { wall: 'walls', roof: 'ceilings', floor: 'exposedFloors' } as const;

/** What would be lost with every block at its heating set point, and no sun or gains. A plenum follows its schedule too. */
export function heatLossGJ(
  building: ModelledBuilding,
  shell: Shell,
  { airSystems }: Hvac.ServicedModel,
): Record<LossComponent, number> {
  const { airC, windMs } = shell.climate.outdoors;
  const loss = { ceilings: 0, walls: 0, windows: 0, doors: 0, exposedFloors: 0, foundations: 0, air: 0 };
  const known = new Map<string, number>();
  const gjPerWK = (
    { schedule }: ModelledBlock,
    key: string,
    beyondC: (hour: number) => number,
    share: (hour: number) => number = () => 1,
  ): number => {
    const setPoints = shell.weeks(schedule, 'heating');
    let sum = known.get(`${schedule} ${key}`);
    if (sum === undefined) {
      sum = 0;
      for (let hour = 0; hour < HOURS_PER_YEAR; hour++)
        sum += share(hour) * Math.max(0, at(setPoints, hour % HOURS_PER_WEEK) - beyondC(hour));
      known.set(`${schedule} ${key}`, sum);
    }
    return sum * GJ_PER_WH;
  };
  const outdoorC = (hour: number): number => at(airC, hour);
  const assemblies = byId(building.assemblies);
  const types = byId(building.openingTypes);

  for (const { surface, listedIn, encloses, role } of envelopeOf(building)) {
    const buried = shell.fabric.buried.get(surface);
    const areaM2 = listedIn.multiplier * opaqueAreaM2(surface);
    if (buried) {
      const perWK = gjPerWK(encloses, JSON.stringify(buried.temperature), (hour) =>
        waveOnDay(buried.temperature, Math.floor(hour / 24)),
      );
      loss.foundations += (perWK * areaM2) / (resistanceOf(buried.layers) + filmsRsi(surface));
      continue;
    }
    const perWK = gjPerWK(encloses, 'air', outdoorC);
    loss[OPAQUE[role]] += perWK * areaM2 * (uValueOf(assemblies.get(surface.assembly) ?? {}, surface) ?? 0);
    for (const { kind, type, areaM2: openingM2 } of surface.openings) {
      loss[kind === 'door' ? 'doors' : 'windows'] +=
        perWK * listedIn.multiplier * openingM2 * (types.get(type)?.uValue ?? 0);
    }
  }

  const wattsPerM3sK = 1000 * wattsPerLpsK(shell);
  const { leakageWindFactor } = building.conditions;
  for (const [block, m3s] of leakageM3s(building)) {
    if (block.conditioning === 'unconditioned') continue;
    const perWK = gjPerWK(block, 'leakage', outdoorC, (hour) =>
      leakageWindFactor ? leakageWindFactor * at(windMs, hour) : 1,
    );
    loss.air += perWK * block.multiplier * m3s * wattsPerM3sK;
  }
  const blocks = byId(building.blocks);
  for (const { terminals, recovery } of airSystems) {
    for (const { zone, outdoorAirM3s } of terminals) {
      const block = blocks.get(zone);
      if (!block) continue;
      const [fans, dampers] = [shell.weeks(block.schedule, 'fans'), shell.weeks(block.schedule, 'outdoorAir')];
      const perWK = gjPerWK(block, 'fans', outdoorC, (hour) =>
        Math.sign(at(fans, hour % HOURS_PER_WEEK) * at(dampers, hour % HOURS_PER_WEEK)),
      );
      loss.air += perWK * block.multiplier * outdoorAirM3s * wattsPerM3sK * (1 - (recovery?.sensible ?? 0));
    }
  }
  return loss;
}
