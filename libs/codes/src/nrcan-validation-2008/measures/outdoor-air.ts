import { outdoorAirLpsOf, type Notice } from '@lintel/design';
import {
  outdoorAirFrom,
  perSystem,
  servedOf,
  type ModelledBlock,
  type ModelledBuilding,
  type ModelledSpace,
} from '../../building';
import { byId, groupBy, sumOf } from '../../collections';
import { exact } from '../../judging';
import { isMultipleZone } from '../../mnecb-1997/outdoor-air';
import { bySection, noticeOf, sheet, withLoads, type Adjusted } from '../guide';
import { isParking, isSuite, ventilatorOf } from '../uses';
import { fanHoursOf } from './schedules';

const MOST_OVER_STANDARD = 1.2;
/** ASHRAE 62-1999 lets an averaged occupancy fall to half of the peak. */
const LEAST_OF_TABLE = 0.5;
const SUITE = { airChanges: 0.35, lpsPerPerson: 7.5, bathroomLps: 20, kitchenLps: 12, intermittentShare: 0.25 };
const GARAGE_SENSOR_HOURS = 6;

/** For one copy of a space, from the code's table. */
export type TableLps = (space: ModelledSpace) => number;

export interface OutdoorAir extends Adjusted {
  /** The same building at the standard's rates, where the design is too far over them for the reference to follow. */
  readonly atStandard?: ModelledBuilding;
  readonly standardLps: number;
  readonly designLps: number;
}

interface Rates {
  readonly standard: number;
  readonly drawn: number;
}

/** Section 5.5, for a building whose units are split. `building` has the design's outdoor air. */
export function outdoorAirOf(model: ModelledBuilding, tableLps: TableLps): OutdoorAir {
  const blocks = model.blocks.filter(
    ({ conditioning, hvac }) => conditioning === 'conditioned' && !hvac.naturallyVentilated,
  );
  const fanHours = fanHoursOf(model);
  const rates = new Map(blocks.flatMap((block) => ratesOf(block, tableLps, fanHours(block))));
  const ofBlock = (block: ModelledBlock, kind: keyof Rates): number =>
    sumOf(block.spaces, (space) => rates.get(space)?.[kind] ?? 0);
  const total = (some: readonly ModelledBlock[], of: (block: ModelledBlock) => number): number =>
    sumOf(some, (block) => block.multiplier * of(block));

  const systems = byId(servedOf(model).map((served) => ({ id: served.system.id, ...served })));
  const design = new Map<ModelledBlock, number>();
  const short: string[] = [];
  for (const [id, group] of groupBy(blocks, (block) => ventilatorOf(block) ?? block.id)) {
    const served = systems.get(id);
    const standard = total(group, (block) => ofBlock(block, 'standard'));
    const bySpace = total(group, (block) => ofBlock(block, 'drawn'));
    // All that an outdoor air unit moves is outdoor air, whatever its spaces claim. An existing one serves others too.
    const byFan =
      served?.ventilatesOnly && !served.system.existing ? served.copies * (served.system.supplyAirLps ?? 0) : 0;
    const drawn = Math.max(bySpace, byFan);
    if (exact(drawn) < exact(standard)) short.push(id);
    const transferred =
      drawn > bySpace || group.some((b) => exact(ofBlock(b, 'drawn')) < exact(ofBlock(b, 'standard')));
    for (const block of group) {
      const share = standard > 0 ? ofBlock(block, 'standard') / standard : 1 / total(group, () => 1);
      design.set(block, transferred ? share * Math.max(drawn, standard) : ofBlock(block, 'drawn'));
    }
  }

  const aired = (section: string, lpsOf: (block: ModelledBlock) => number): ModelledBuilding => {
    const flows = new Map(blocks.flatMap((block) => spread(block, lpsOf(block), rates)));
    return withLoads(model, section, (space) => (flows.has(space) ? { outdoorAirLps: flows.get(space) } : undefined));
  };
  const [standardOf, designOf] = [
    (b: ModelledBlock) => ofBlock(b, 'standard'),
    (b: ModelledBlock) => design.get(b) ?? 0,
  ];
  const [standardLps, designLps] = [total(blocks, standardOf), total(blocks, designOf)];
  const excessive = exact(designLps) > exact(MOST_OVER_STANDARD * standardLps);
  const rows = blocks.map((block) => {
    const people = sumOf(block.spaces, ({ loads }) => loads.occupants);
    const [standard, modelled] = [standardOf(block), designOf(block)];
    const flows = [standard, ofBlock(block, 'drawn'), modelled, excessive ? standard : modelled];
    return [block.id, block.multiplier, people, ...flows, people > 0 ? modelled / people : null];
  });
  const flowColumns = ['standard-air', 'drawn-air', 'proposed', 'reference', 'per-person'].map(
    (name) => [name, 'L/s'] as const,
  );
  const overPercent = standardLps > 0 ? 100 * (designLps / standardLps - 1) : null;
  return {
    building: aired('5.5.3', designOf),
    ...(excessive && { atStandard: aired('5.5.2', standardOf) }),
    standardLps,
    designLps,
    sheets: [
      ...sheet(
        'excess-air',
        '5.5.2',
        [
          ['standard-air', 'L/s'],
          ['proposed', 'L/s'],
          ['over-standard', '%'],
          ['reference', 'L/s'],
        ],
        [[standardLps, designLps, overPercent, excessive ? standardLps : designLps]],
      ),
      ...sheet('outdoor-air', '5.5.1', ['block', 'copies', 'occupants', ...flowColumns], rows),
    ],
    notices: [
      ...(excessive ? [{ code: 'nrcan-air-excessive', figures: { designLps, standardLps } }] : []),
      ...noticeOf('nrcan-air-short', short),
      ...doubts(blocks, tableLps, designLps > standardLps),
    ],
  };
}

/**
 * Each system takes in the sum of its blocks' air. The MNECB's correction for a critical block would give a
 * reference of variable volume more outdoor air than the design, and past the limit of section 5.5.
 */
export function withSummedAir(model: ModelledBuilding): ModelledBuilding {
  const summed = servedOf(model).flatMap((served) => {
    const { system } = served;
    if (!isMultipleZone(served) || (system.outdoorAirControl ?? 'fixed-flow') !== 'fixed-flow') return [];
    const flowLps = perSystem(served, (block) => outdoorAirFrom(served, block));
    return [bySection('5.5', system, { leastOutdoorAir: { flowLps } })];
  });
  const changed = byId(summed);
  return { ...model, airSystems: model.airSystems.map((system) => changed.get(system.id) ?? system) };
}

/** Exhaust is set against supply for the block, since its rooms pass air to each other (5.5.7, 5.6). */
function ratesOf(block: ModelledBlock, tableLps: TableLps, fanHours: number): [ModelledSpace, Rates][] {
  const running = (hours: number): number => Math.min(1, hours / (fanHours || 24));
  const supply = (space: ModelledSpace): number => supplyLps(space, block, tableLps);
  const lackingLps = Math.max(0, sumOf(block.spaces, exhaustLps) - sumOf(block.spaces, supply));
  return block.spaces.map((space) => {
    const { intermittentAir, ventilationSensor, designOutdoorAirLps } = space;
    const steady = supply(space) + (lackingLps && (lackingLps * exhaustLps(space)) / sumOf(block.spaces, exhaustLps));
    const share = isParking(space) && ventilationSensor === 'carbon-monoxide' ? running(GARAGE_SENSOR_HOURS) : 1;
    const further = intermittentAir ? intermittentAir.flowLps * running(intermittentAir.dailyHours) : 0;
    return [space, { standard: share * steady + further, drawn: share * (designOutdoorAirLps ?? steady) + further }];
  });
}

function supplyLps(space: ModelledSpace, block: ModelledBlock, tableLps: TableLps): number {
  const { occupants } = space.loads;
  const stated = outdoorAirLpsOf(space, occupants);
  if (!isSuite(space)) return stated ?? tableLps(space);
  const byVolume = (SUITE.airChanges * volumeM3(space, block)) / 3.6;
  return Math.max(byVolume, SUITE.lpsPerPerson * occupants, stated ?? 0);
}

export function volumeM3({ areaM2, heightM }: ModelledSpace, block: ModelledBlock): number {
  return areaM2 * (heightM ?? block.volumeM3 / sumOf(block.spaces, (space) => space.areaM2));
}

function exhaustLps({ requiredExhaust }: ModelledSpace): number {
  const { flowLps = 0, bathrooms = 0, kitchens = 0, intermittentLps = 0 } = requiredExhaust ?? {};
  return (
    flowLps + SUITE.bathroomLps * bathrooms + SUITE.kitchenLps * kitchens + SUITE.intermittentShare * intermittentLps
  );
}

/** Each space gets what the standard asks. The rest stays where it is delivered, or else follows the floor area. */
function spread(block: ModelledBlock, flowLps: number, rates: Map<ModelledSpace, Rates>): [ModelledSpace, number][] {
  const standard = (space: ModelledSpace): number => rates.get(space)?.standard ?? 0;
  const surplus = (space: ModelledSpace): number => Math.max(0, (rates.get(space)?.drawn ?? 0) - standard(space));
  const weight = sumOf(block.spaces, surplus) > 0 ? surplus : ({ areaM2 }: ModelledSpace): number => areaM2;
  const each = (flowLps - sumOf(block.spaces, standard)) / sumOf(block.spaces, weight);
  return block.spaces.map((space) => [space, standard(space) + each * weight(space)]);
}

/** The rule can be dodged by stating a high standard, or by leaving the drawn flows out. */
function doubts(blocks: readonly ModelledBlock[], tableLps: TableLps, isOver: boolean): Notice[] {
  const total = (of: TableLps): number =>
    sumOf(
      blocks,
      ({ multiplier, spaces }) => multiplier * sumOf(spaces, (space) => (isParking(space) ? 0 : of(space))),
    );
  const table = total(tableLps);
  const stated = total((space) => outdoorAirLpsOf(space, space.loads.occupants) ?? tableLps(space));
  const unusual = exact(stated) > exact(MOST_OVER_STANDARD * table) || exact(stated) < exact(LEAST_OF_TABLE * table);
  const drawn = isOver || blocks.some(({ spaces }) => spaces.some((space) => space.designOutdoorAirLps !== undefined));
  return [
    ...(unusual ? [{ code: 'nrcan-air-standard-unusual', figures: { statedLps: stated, tableLps: table } }] : []),
    ...(drawn ? [] : [{ code: 'nrcan-air-not-drawn', figures: {} }]),
  ];
}
