import type { Hvac } from '@lintel/simulation';
import { need, type ModelledBuilding } from '../modelled';
import { fanPowerKw } from '../ratings';
import { weekOf, weighted, type Weeks } from './weeks';

/** Lights, plugs, processes and exhaust fans, summed by use and fuel. */
export function scheduledLoadsOf({ blocks, conditions }: ModelledBuilding, weeks: Weeks): Hvac.ScheduledLoad[] {
  const groups = new Map<string, { use: Hvac.Use; fuel: string; watts: Map<Hvac.Week, number> }>();
  const add = (use: Hvac.Use, watts: number, week: Hvac.Week, fuel = 'electricity'): void => {
    const group = groups.get(`${use} ${fuel}`) ?? { use, fuel, watts: new Map<Hvac.Week, number>() };
    group.watts.set(week, (group.watts.get(week) ?? 0) + watts);
    groups.set(`${use} ${fuel}`, group);
  };
  for (const { spaces, hvac, multiplier, schedule } of blocks) {
    for (const { loads, processLoads } of spaces) {
      add('lighting', multiplier * loads.lightingW * loads.lightingFactor, weeks(loads.schedule, 'lighting'));
      add('receptacles', multiplier * loads.equipmentW, weeks(loads.schedule, 'equipment'));
      for (const load of processLoads)
        add(load.use, 1000 * multiplier * load.powerKw, weeks(load.schedule ?? loads.schedule, 'equipment'), load.fuel);
    }
    for (const fan of hvac.exhaustFans) {
      add(
        'fans',
        1000 * multiplier * need(fanPowerKw(fan, fan.flowLps), `the power of ${fan.id}`),
        weeks(fan.schedule ?? schedule, 'fans'),
      );
    }
  }
  return [
    ...[...groups.values()].map(({ use, fuel, watts }) => ({
      use,
      fuel,
      powerW: weighted([...watts].map(([week, factor]) => [factor, week])),
    })),
    {
      use: 'exteriorLighting',
      fuel: 'electricity',
      powerW: weekOf(() => 1000 * conditions.exteriorLightingKw),
      afterDark: true,
    },
  ];
}
