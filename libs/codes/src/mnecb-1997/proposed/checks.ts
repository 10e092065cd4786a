import { isVariableVolume, blockAreaM2, type Fan } from '@lintel/design';
import {
  coolingCop,
  fanPowerKw,
  heatingCop,
  outdoorAirLps,
  running,
  servedOf,
  serviceOf,
  thermalEfficiency,
  waterHeaterEfficiency,
  type ModelledBuilding,
} from '../../building';
import { named, sumOf } from '../../collections';
import { atMost, exact, lacking } from '../../judging';
import { envelopeGaps } from '../../necb/envelope/gaps';
import { takeOff } from '../../necb/envelope/take-off';
import { cite, type Context } from '../context';
import { CURVES } from '../curves';
import { isMultipleZone, isStarved } from '../outdoor-air';
import { directBlocks } from '../use/classification';

const ABSORPTANCE = { least: 0.2, most: 0.9 };
export const LEAST_LPS_PER_M2 = 2;

/** The checks on entry and of consistency (3.4.), on a design that has its loads. */
export function checkInputs(building: ModelledBuilding, context: Context): void {
  requireInputs(building, context);
  const { blocks, assemblies } = building;
  const sunlit = new Set(
    takeOff(building).flatMap(({ exposure, role, assembly }) =>
      exposure === 'outdoors' && role !== 'floor' ? [assembly] : [],
    ),
  );
  context.refuse(
    'mnecb-absorptance',
    '4.3.5.1.(8)',
    assemblies.filter(
      (each) =>
        sunlit.has(each) &&
        each.absorptance !== undefined &&
        (each.absorptance < ABSORPTANCE.least || each.absorptance > ABSORPTANCE.most),
    ),
  );
  const linked = new Set(
    blocks.flatMap(({ id, surfaces }) => surfaces.flatMap(({ block }) => (block ? [id, block] : []))),
  );
  context.refuse(
    'mnecb-indirect-unlinked',
    '4.3.7.(3)',
    blocks.filter(({ id, conditioning }) => conditioning === 'plenum' && !linked.has(id)),
  );

  const exhaustLps = sumOf(
    blocks,
    ({ multiplier, hvac }) => multiplier * sumOf(hvac.exhaustFans, ({ flowLps }) => flowLps),
  );
  const suppliedLps = sumOf(blocks, (block) => block.multiplier * outdoorAirLps(block));
  if (exhaustLps > 0)
    context.findings.push(
      atMost({ rule: 'mnecb-make-up-air', unit: 'L/s', ...cite('4.4.7.') }, exhaustLps, suppliedLps),
    );
}

/** What has no default (4.1.1.). */
function requireInputs(building: ModelledBuilding, context: Context): void {
  const lacks = (missing: string, clause: string, ids: readonly { id: string }[]): void => {
    const [first] = ids;
    if (!first) return;
    const finding = lacking({ rule: 'mnecb-input', element: first.id, ...cite(clause) }, missing);
    context.findings.push({
      ...finding,
      requirement: 'mnecb-input',
      figures: named(ids.map(({ id }) => id)),
    });
  };
  const gaps = envelopeGaps(building);
  const buried = new Set(
    building.blocks.flatMap(({ surfaces }) => surfaces.filter(({ beyond }) => beyond === 'ground').map(({ id }) => id)),
  );
  for (const kind of ['assembly', 'uValue', 'openingType', 'shgc'])
    lacks(
      `model-${kind}`,
      '4.3.5.',
      gaps
        .filter(({ missing, element }) => missing === kind && !buried.has(element))
        .map(({ element }) => ({ id: element })),
    );

  const service = serviceOf(building);
  const direct = directBlocks(building);
  lacks(
    'mnecb-heating',
    '4.4.9.',
    direct.filter((block) => !service(block).heated),
  );
  lacks(
    'mnecb-air-system',
    '4.6.3.1.',
    direct.filter(({ hvac }) => !hvac.system && !hvac.ventilation),
  );

  const systems = servedOf(building).map(({ system }) => system);
  const unrated = (heater: ModelledBuilding['airSystems'][number]['heating']): boolean =>
    heater?.source === 'furnace' && thermalEfficiency(heater, 'furnace') === undefined;
  const chillers = building.coolingPlants
    .flatMap((plant) => running(plant.chillers))
    .filter(({ type }) => type !== 'purchased');
  lacks('mnecb-efficiency', '4.6., 4.7.', [
    ...systems.filter(
      ({ preheat, heating, cooling, heatPump }) =>
        [preheat, heating].some(unrated) ||
        (cooling?.source === 'direct-expansion' && coolingCop(cooling) === undefined) ||
        (heatPump && heatingCop(heatPump) === undefined),
    ),
    ...direct.filter(({ hvac }) => [hvac.baseboards, hvac.reheat].some(unrated)),
    ...building.heatingPlants
      .flatMap(({ boilers }) => running(boilers))
      .filter((boiler) =>
        boiler.source === 'fuel'
          ? thermalEfficiency(boiler, 'boiler') === undefined
          : boiler.source === 'heat-pump' && boiler.cop === undefined,
      ),
    ...chillers.filter(({ cop }) => cop === undefined),
    ...building.serviceWater
      .flatMap(({ heaters }) => running(heaters))
      .filter((heater) => waterHeaterEfficiency(heater) === undefined),
  ]);
  const powerless = (fan: Fan | undefined): boolean => fan !== undefined && fanPowerKw(fan, 1) === undefined;
  lacks('mnecb-fan-power', '4.6.4.', [
    ...systems.filter(({ supplyFan, returnFan }) => [supplyFan, returnFan].some(powerless)),
    ...direct.flatMap(({ hvac }) => hvac.exhaustFans).filter(powerless),
  ]);
  lacks(
    'model-chiller-curves',
    'A.8',
    chillers.filter((chiller) => {
      const { capacity, inputRatio, partLoad } = CURVES.chiller(chiller) ?? {};
      return [
        chiller.capacityCurve ?? capacity,
        chiller.inputCurve ?? inputRatio,
        chiller.partLoad ?? partLoad,
      ].includes(undefined);
    }),
  );
  const none = (machines: readonly { capacityKw?: number; standby: boolean }[]): boolean =>
    running(machines).every(({ capacityKw }) => capacityKw === 0);
  lacks('model-plant-capacity', '4.4.9.', [
    ...building.heatingPlants.filter(({ boilers }) => none(boilers)),
    ...building.serviceWater.filter(({ heaters }) => running(heaters).every(({ inputKw }) => inputKw === 0)),
    ...[...building.waterLoops, ...building.coolingPlants].flatMap(({ tower }) =>
      tower?.capacityKw === 0 ? [tower] : [],
    ),
  ]);
}

/** The advisory checks of a design that has its airflows. */
export function adviseOnAirflows(sized: ModelledBuilding, context: Context): void {
  const multiple = servedOf(sized).filter(isMultipleZone);
  const variable = multiple.filter(({ system }) => isVariableVolume(system));
  context.warnOf(
    'mnecb-low-minimum-air',
    variable
      .flatMap(({ blocks }) => blocks)
      .filter((block) => exact(block.hvac.minimumAirLps ?? 0) < exact(LEAST_LPS_PER_M2 * blockAreaM2(block))),
  );
  context.warnOf(
    'mnecb-critical-zone',
    multiple.flatMap((served) => served.blocks.filter((block) => isStarved(served, block))),
  );
}
