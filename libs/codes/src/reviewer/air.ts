import { hasUnitPerBlock, type AirSystem, type Block, type Fan } from '@lintel/design';
import { sumOf } from '../collections';
import { each, outdoorAirOf, outside, over, total, under, WHOLE } from './check';
import type { Check, Facts, Hit } from './check';

const COIL_APPROACH_K = 3.3;
// No source gives these bounds. They only decide when a reviewer is asked to look.
const TOLERANCE = 0.1;
const LEAST_PA = { central: 250, other: 20 };
const MOST = { fanEfficiency: 0.8, recovery: 0.9 };
const CENTRAL: readonly string[] = [
  'constant-volume',
  'variable-volume',
  'multizone',
  'dual-duct',
  'variable-dual-duct',
  'induction',
];

/** A fume hood brings its own make-up air. */
const exhaustLps = ({ hvac }: Block): number =>
  sumOf(hvac.exhaustFans, ({ flowLps, fumeHood }) => (fumeHood ? 0 : flowLps));
const forCopies = (blocks: readonly Block[], of: (block: Block) => number | undefined): number | undefined =>
  total(blocks, (block) => {
    const value = of(block);
    return value && block.multiplier * value;
  });

export const AIR: readonly Check[] = [
  {
    code: 'reviewer-volume-never-varies',
    section: '6.3.4',
    severity: 'warns',
    anyCode: true,
    find: (facts) =>
      each(
        variableVolume(facts).filter((system) =>
          blocksOf(system, facts).every(({ hvac }) => hvac.supplyAirLps && hvac.minimumAirLps === hvac.supplyAirLps),
        ),
      ),
  },
  {
    code: 'reviewer-exhaust-over-outdoor-air',
    section: '5.4.1',
    severity: 'blocks',
    anyCode: true,
    unit: 'L/s',
    find: (facts) =>
      over(
        WHOLE,
        forCopies(facts.blocks, exhaustLps),
        forCopies(facts.blocks, (block) => outdoorAirOf(block, facts)),
      ),
  },
  {
    code: 'reviewer-supply-unbalanced',
    section: '5.4.1',
    severity: 'warns',
    anyCode: true,
    find: (facts) =>
      facts.building.airSystems.flatMap((system) => {
        if (hasUnitPerBlock(system) || system.type === 'dedicated-outdoor-air') return [];
        const lps = forCopies(blocksOf(system, facts), ({ hvac }) => hvac.supplyAirLps);
        // The blocks of a variable-volume system do not peak together.
        const least = system.type.startsWith('variable') ? 0.5 : 1 - TOLERANCE;
        return lps ? outside(system.id, system.supplyAirLps, least * lps, (1 + TOLERANCE) * lps) : [];
      }),
  },
  {
    code: 'reviewer-supply-under-outdoor-air',
    section: '5.4.2',
    severity: 'blocks',
    anyCode: true,
    unit: 'L/s',
    find: (facts) => facts.building.airSystems.flatMap((system) => shortOfOutdoorAir(system, facts)),
  },
  {
    code: 'reviewer-perimeter-unheated',
    section: '6.3.5',
    severity: 'blocks',
    anyCode: true,
    find: (facts) =>
      variableVolume(facts).flatMap((system) => {
        const blocks = hasUnitPerBlock(system) ? [] : blocksOf(system, facts);
        const cold = ({ hvac, surfaces }: Block): boolean =>
          !hvac.reheat && !hvac.baseboards && surfaces.some((one) => one.kind === 'wall' && one.beyond === 'outdoors');
        return blocks.length > 1 ? each(blocks.filter(cold)) : [];
      }),
  },
  {
    code: 'reviewer-supply-temperature',
    section: '5.1.2',
    severity: 'warns',
    saidBy: ['necb-supply-temperature-unusual'],
    find: ({ building }) =>
      building.airSystems.flatMap(({ id, supplyTemperature: { coldestC, warmestC } }) => [
        ...outside(id, coldestC, 10, 18),
        ...outside(id, warmestC, 30, 55),
      ]),
  },
  {
    code: 'reviewer-coil-approach',
    section: '10',
    severity: 'blocks',
    anyCode: true,
    unit: 'K',
    find: ({ building }: Facts): Hit[] => {
      const waterC = new Map(building.coolingPlants.map(({ id, supplyC }) => [id, supplyC]));
      return building.airSystems.flatMap(({ id, type, cooling, supplyTemperature: { coldestC, temperedToC } }) => {
        const entering = cooling?.source === 'chilled-water' ? waterC.get(cooling.plant ?? '') : undefined;
        const leaving = type === 'dedicated-outdoor-air' ? temperedToC : coldestC;
        return entering === undefined ? [] : under(id, leaving - entering, COIL_APPROACH_K);
      });
    },
  },
  {
    code: 'reviewer-fan-without-power',
    section: '5.4.1',
    severity: 'warns',
    anyCode: true,
    saidBy: ['necb-power-unusual'],
    find: ({ building }) => each(building.airSystems.filter(({ supplyFan }) => supplyFan.powerKw === 0)),
  },
  {
    code: 'reviewer-fan-pressure-low',
    section: '5.4.2',
    severity: 'warns',
    anyCode: true,
    find: ({ building }) =>
      building.airSystems.flatMap(({ id, type, supplyFan: { powerKw, pressurePa } }) =>
        powerKw === undefined ? under(id, pressurePa, LEAST_PA[CENTRAL.includes(type) ? 'central' : 'other']) : [],
      ),
  },
  {
    code: 'reviewer-fan-efficiency-high',
    section: '5.4.2',
    severity: 'warns',
    anyCode: true,
    find: (facts) => fansOf(facts).flatMap(({ id, fan }) => over(id, fan.efficiency, MOST.fanEfficiency)),
  },
  {
    code: 'reviewer-fan-power-disagrees',
    section: '5.4.2',
    severity: 'warns',
    anyCode: true,
    find: (facts) =>
      fansOf(facts).flatMap(({ id, flowLps, fan: { powerKw, pressurePa, efficiency } }) => {
        const kw = flowLps && pressurePa && efficiency && (flowLps * pressurePa) / efficiency / 1e6;
        return kw ? outside(id, powerKw, (1 - TOLERANCE) * kw, (1 + TOLERANCE) * kw) : [];
      }),
  },
  {
    code: 'reviewer-economizer-none',
    section: '1.5',
    severity: 'informs',
    find: ({ building }) =>
      each(
        building.airSystems.filter(
          (one) => one.cooling && !one.economizer && ['rooftop', ...CENTRAL].includes(one.type),
        ),
      ),
  },
  {
    code: 'reviewer-dual-duct',
    section: '6.3.8',
    severity: 'informs',
    find: ({ building }) => each(building.airSystems.filter(({ type }) => type.includes('dual-duct'))),
  },
  {
    code: 'reviewer-humidity-high',
    section: '5.8',
    severity: 'warns',
    find: ({ building }) =>
      building.airSystems.flatMap(({ id, humidifier }) =>
        over(id, humidifier && 100 * humidifier.relativeHumidity, 30),
      ),
  },
  {
    code: 'reviewer-recovery-high',
    section: '5.7',
    severity: 'warns',
    anyCode: true,
    saidBy: ['necb-rating-unusual'],
    find: ({ building }) =>
      building.airSystems.flatMap(({ id, heatRecovery }) =>
        over(id, heatRecovery?.sensibleEffectiveness, MOST.recovery),
      ),
  },
  {
    code: 'reviewer-exhaust-bypasses-recovery',
    section: '5.4.1',
    severity: 'warns',
    anyCode: true,
    find: (facts) =>
      facts.building.airSystems.flatMap((system) => {
        const blocks = system.heatRecovery ? airedBy(system, facts) : [];
        const outdoorLps = forCopies(blocks, (block) => outdoorAirOf(block, facts));
        return over(system.id, forCopies(blocks, exhaustLps), outdoorLps && 0.25 * outdoorLps);
      }),
  },
  {
    code: 'reviewer-block-unventilated',
    section: '5.5.9',
    severity: 'warns',
    saidBy: ['necb-outdoor-air-unusual'],
    find: (facts) => each(facts.blocks.filter((block) => outdoorAirOf(block, facts) === 0)),
  },
];

function blocksOf({ id }: AirSystem, { served }: Facts): Block[] {
  return served.get(id) ?? [];
}

function airedBy(system: AirSystem, facts: Facts): Block[] {
  return blocksOf(system, facts).filter(({ hvac }) => (hvac.ventilation ?? hvac.system) === system.id);
}

function variableVolume({ building }: Facts): AirSystem[] {
  return building.airSystems.filter(({ type }) => type === 'variable-volume');
}

function fansOf({ building, blocks }: Facts): { id: string; fan: Fan; flowLps?: number }[] {
  return [
    ...building.airSystems.flatMap(({ id, supplyFan, returnFan, supplyAirLps }) => [
      { id, fan: supplyFan, flowLps: supplyAirLps },
      ...(returnFan ? [{ id, fan: returnFan }] : []),
    ]),
    ...blocks.flatMap(({ hvac }) => hvac.exhaustFans.map((fan) => ({ id: fan.id, fan, flowLps: fan.flowLps }))),
  ];
}

function shortOfOutdoorAir(system: AirSystem, facts: Facts): Hit[] {
  const { id, type, supplyAirLps } = system;
  const blocks = airedBy(system, facts);
  const needed = (block: Block): number | undefined => outdoorAirOf(block, facts);
  if (hasUnitPerBlock(system)) {
    return blocks.flatMap((block) => under(block.id, supplyAirLps && supplyAirLps * block.hvac.units, needed(block)));
  }
  const terminals = blocks.flatMap((block) => {
    const { supplyAirLps: most, minimumAirLps: least } = block.hvac;
    if (type === 'dedicated-outdoor-air') return [];
    return under(block.id, type.startsWith('variable') ? (least ?? most) : most, needed(block));
  });
  return [...under(id, supplyAirLps, forCopies(blocks, needed)), ...terminals];
}
