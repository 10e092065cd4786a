import type { AirSystem, Building, Notice } from '@lintel/design';
import { coolingCop, designIdOf, fanPowerKw, heatingCop, running, thermalEfficiency } from '../../building';
import { named } from '../../collections';

/** One warning for all the elements, or none. */
export function listing(code: string, elements: readonly { id: string }[]): Notice[] {
  return elements.length > 0 ? [{ code, figures: named(elements.map(({ id }) => designIdOf(id))) }] : [];
}

/** What the model supplies because the design leaves it out. */
export function assumptions({ airSystems, blocks, heatingPlants, coolingPlants, waterLoops }: Building): Notice[] {
  const unrated = (heater: AirSystem['heating']): boolean =>
    heater?.source === 'furnace' && thermalEfficiency(heater, 'furnace') === undefined;
  const towers = [...coolingPlants, ...waterLoops].flatMap(({ tower }) => tower ?? []);
  return [
    ...listing('necb-equipment-assumed', [
      ...airSystems.filter(
        ({ supplyFan, returnFan, preheat, heating, cooling, heatPump }) =>
          [supplyFan, returnFan].some((fan) => fan && fanPowerKw(fan, 1) === undefined) ||
          [preheat, heating].some(unrated) ||
          (cooling?.source === 'direct-expansion' && coolingCop(cooling) === undefined) ||
          (heatPump && heatingCop(heatPump) === undefined),
      ),
      ...blocks.filter(({ hvac }) => [hvac.baseboards, hvac.reheat].some(unrated)),
      ...heatingPlants
        .flatMap(({ boilers }) => running(boilers))
        .filter((boiler) =>
          boiler.source === 'fuel'
            ? thermalEfficiency(boiler, 'boiler') === undefined
            : boiler.source === 'heat-pump' && boiler.cop === undefined,
        ),
      ...coolingPlants
        .flatMap(({ chillers }) => running(chillers))
        .filter(({ type, cop }) => type !== 'purchased' && cop === undefined),
    ]),
    ...listing(
      'necb-pumps-assumed',
      [...heatingPlants, ...coolingPlants, ...waterLoops, ...towers].filter(({ pumps }) => pumps.length === 0),
    ),
    ...listing(
      'necb-rough-ins',
      blocks.filter(({ hvac }) => hvac.roughIn),
    ),
  ];
}
