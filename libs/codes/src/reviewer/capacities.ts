import { hasUnitPerBlock, type AirHeater, type Block, type HeatingPlant } from '@lintel/design';
import { running } from '../building';
import { sumOf } from '../collections';
import { each, over, total, under, WHOLE, type Check, type Facts, type Hit } from './check';

const MOST_OVERSIZING = 1.3;
const UNDER_COOLED_HOURS = 1000;
/** From 1 June to 15 September, and a week at each end. */
const MOST_COOLING_DAYS = 106 + 14;
const DAYS_BEFORE = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334];

const dayOf = ({ month, day }: { month: number; day: number }): number => (DAYS_BEFORE[month - 1] ?? 0) + day;

export const CAPACITIES: readonly Check[] = [
  {
    code: 'reviewer-heating-undersized',
    section: '1.5',
    severity: 'blocks',
    anyCode: true,
    saidBy: ['necb-proposed-enlarged', 'necb-capacity-unusual'],
    unit: 'kW',
    find: (facts) => [
      ...facts.blocks.flatMap((block) => under(block.id, mostHeatKw(block, facts), peakHeatingKw(block, facts))),
      ...facts.building.heatingPlants.flatMap((plant) =>
        facts.proposed ? under(plant.id, statedKw(plant.boilers), soleLoadKw(plant, facts)) : [],
      ),
    ],
  },
  {
    code: 'reviewer-plant-oversized',
    section: '1.5',
    severity: 'warns',
    anyCode: true,
    find: (facts: Facts): Hit[] => {
      const { heatingPlants, coolingPlants } = facts.building;
      const oversized = (id: string, capacityKw: number | undefined, designKw: number): Hit[] => {
        const peakKw = facts.plantResults.get(id)?.peakLoadKw;
        return peakKw === undefined ? [] : over(id, capacityKw, MOST_OVERSIZING * Math.max(peakKw, designKw));
      };
      return [
        // A boiler beside a heat pump backs it up, so each kind may carry the load alone.
        ...heatingPlants.flatMap((plant) =>
          [true, false].flatMap((pumped) => {
            const kind = plant.boilers.filter(({ source }) => (source === 'heat-pump') === pumped);
            return oversized(plant.id, statedKw(kind), soleLoadKw(plant, facts));
          }),
        ),
        ...coolingPlants.flatMap(({ id, chillers }) => {
          const cooled = facts.blocks.filter(({ hvac }) => facts.systems.get(hvac.system)?.cooling?.plant === id);
          const designKw = sumOf(
            cooled,
            (one) => one.multiplier * (facts.blockResults.get(one.id)?.peakCoolingKw ?? 0),
          );
          return oversized(id, statedKw(chillers), designKw);
        }),
      ];
    },
  },
  {
    code: 'reviewer-shared-plant-short',
    section: '6.4.5',
    severity: 'blocks',
    unit: 'kW',
    find: (facts) =>
      facts.building.heatingPlants.flatMap((plant) => {
        const waterKw = sumOf(facts.building.serviceWater, ({ heaters, designLoadKw = 0 }) =>
          running(heaters).every(({ source, plant: id }) => source === 'indirect' && id === plant.id)
            ? designLoadKw
            : 0,
        );
        return waterKw > 0 ? under(plant.id, statedKw(plant.boilers), waterKw + soleLoadKw(plant, facts)) : [];
      }),
  },
  {
    code: 'reviewer-service-water-none',
    section: '4.1',
    severity: 'warns',
    saidBy: ['necb-water-none'],
    find: ({ building }) => (building.serviceWater.length === 0 ? [{ element: WHOLE }] : []),
  },
  {
    code: 'reviewer-service-water-short',
    section: '4.1',
    severity: 'warns',
    // A tank rides through a peak, so only the load of the whole year is certain to be missed.
    find: ({ building, plantResults }) =>
      building.serviceWater.flatMap(({ id, heaters }) => {
        const inputKw = total(running(heaters), (one) => one.inputKw && one.inputKw * one.count * (one.cop ?? 1));
        const loadGJ = plantResults.get(id)?.loadGJ;
        return under(id, inputKw, loadGJ && (loadGJ * 1e6) / 3600 / 8760);
      }),
  },
  {
    code: 'reviewer-heat-pump-alone',
    section: '5.2',
    severity: 'warns',
    anyCode: true,
    find: ({ building, served }) =>
      each([
        ...building.airSystems.filter(
          ({ id, heatPump, heating }) =>
            heatPump &&
            !heatPump.waterLoop &&
            !heating &&
            served.get(id)?.some(({ hvac }) => hvac.system === id && !hvac.baseboards && !hvac.reheat),
        ),
        ...building.heatingPlants.filter(({ boilers }) =>
          running(boilers).every(({ source, waterLoop }) => source === 'heat-pump' && !waterLoop),
        ),
      ]),
  },
  {
    code: 'reviewer-night-unheated',
    section: '10',
    severity: 'warns',
    anyCode: true,
    find: ({ blocks, systems }) =>
      each(
        blocks.filter(
          ({ hvac, surfaces }) =>
            systems.get(hvac.system)?.offHours === 'stays-off' &&
            !hvac.baseboards &&
            !(hvac.terminalFan && hvac.reheat) &&
            surfaces.some(({ beyond }) => beyond === 'outdoors'),
        ),
      ),
  },
  {
    code: 'reviewer-cooling-season-long',
    section: '10',
    severity: 'warns',
    find: ({ building }) =>
      building.airSystems.flatMap(({ id, changeover }) =>
        changeover
          ? over(id, (dayOf(changeover.heatingFrom) - dayOf(changeover.coolingFrom) + 365) % 365, MOST_COOLING_DAYS)
          : [],
      ),
  },
  {
    code: 'reviewer-under-cooled',
    section: '4.8.2',
    severity: 'warns',
    anyCode: true,
    find: ({ blockResults }) =>
      [...blockResults.values()]
        .filter(({ cooled, unmetCoolingHours }) => cooled && unmetCoolingHours >= UNDER_COOLED_HOURS)
        .map(({ id, unmetCoolingHours }) => ({ element: id, actual: unmetCoolingHours, limit: UNDER_COOLED_HOURS })),
  },
  {
    code: 'reviewer-no-energy',
    section: '10',
    severity: 'blocks',
    find: ({ proposed, reference }) =>
      [proposed, reference].some((year) => year && !(year.energyGJ.total > 0)) ? [{ element: WHOLE }] : [],
  },
];

function statedKw(
  machines: readonly { readonly standby: boolean; readonly capacityKw?: number }[],
): number | undefined {
  return total(running(machines), ({ capacityKw }) => capacityKw);
}

function peakHeatingKw({ id }: Block, { blockResults }: Facts): number | undefined {
  return blockResults.get(id)?.peakHeatingKw;
}

function heatersOf({ hvac }: Block, { systems }: Facts): Pick<AirHeater, 'capacityKw' | 'plant'>[] {
  const { heating, heatPump } = systems.get(hvac.system) ?? {};
  return [hvac.baseboards, hvac.reheat, heating, heatPump].filter((heater) => heater !== undefined);
}

/** As if the block had its system to itself. Undefined where any heater is left to be sized, or it has none. */
function mostHeatKw(block: Block, facts: Facts): number | undefined {
  const system = facts.systems.get(block.hvac.system);
  const units = system && hasUnitPerBlock(system) ? block.hvac.units : 1;
  const heaters = heatersOf(block, facts);
  return heaters.length > 0 ? total(heaters, ({ capacityKw }) => capacityKw && units * capacityKw) : undefined;
}

/** Of the blocks that nothing else heats, without their outdoor air: the least that the plant must give. */
function soleLoadKw({ id }: HeatingPlant, facts: Facts): number {
  return sumOf(facts.blocks, (block) => {
    const heaters = heatersOf(block, facts);
    const sole = heaters.length > 0 && heaters.every(({ plant }) => plant === id);
    return sole ? block.multiplier * (peakHeatingKw(block, facts) ?? 0) : 0;
  });
}
