import type { Boiler, Chiller, CoolingPlant, HeatingPlant, Pump, Tower } from '@lintel/design';
import { plantCapacityKw, pumpPowerKw, waterFlowLps, type ConstantCop } from '../../building';
import { sumOf } from '../../collections';
import { madeByClause } from '../../explain';
import { exact } from '../../judging';
import type { Context, Source } from '../context';

export const BURNER = { efficiency: 0.8, firing: 'non-condensing', stages: 1 } as const;
export const DIRECT_EXPANSION_COP = 2.5;
const PUMP_EFFICIENCY = { circuit: 0.6, tower: 0.7 };
const USUAL_TOWER_HEAD_KPA = 180;
const CHILLER = { reciprocatingToKw: 700, oneToKw: 2100, cop: { reciprocating: 3.8, centrifugal: 5.2 } };
const TOWER = { cellKw: 1750, fanShare: 0.015 };

/**
 * 4.7.2.4.: of several pumps, that of one pump of 60 % and the same power. Of one pump, its own, but no more than its
 * power could give to the plant's flow: the reference would pay for a head that the design does not.
 */
export function effectiveHeadKpa(pumps: readonly Pump[], flowLps: number): number {
  const [only, second] = pumps;
  if (flowLps <= 0) return second ? 0 : (only?.headKpa ?? 0);
  const powerKw = sumOf(pumps, (pump) => pumpPowerKw(pump, flowLps));
  const losslessKpa = (1000 * powerKw) / flowLps;
  if (!only || second) return PUMP_EFFICIENCY.circuit * losslessKpa;
  const ownKpa = only.headKpa ?? (1000 * powerKw * only.efficiency * only.motorEfficiency) / (only.flowLps || flowLps);
  return Math.min(ownKpa, losslessKpa);
}

/** Its `efficiency` is that of the pump and its motor together. */
function pumpOf(of: string, headKpa: number, efficiency: number, clause: string): Pump {
  return madeByClause<Pump>(clause, {
    id: `${of}:pump`,
    headKpa,
    efficiency,
    motorEfficiency: 1,
    control: 'constant',
    runs: 'on-demand',
  });
}

/** 5.4.7.4. and 5.4.7.6. */
export function heatingPlantOf(
  id: string,
  source: Source,
  capacityKw: number,
  headKpa: number,
  context: Context,
): HeatingPlant {
  const burns = source !== 'electricity' && source !== 'heat-pump';
  const boiler = madeByClause<Boiler & ConstantCop>('5.4.7.4.', {
    id: `${id}:boiler`,
    capacityKw,
    ...BURNER,
    ...(burns ? { source: 'fuel', fuel: source } : { source: 'electric', fuel: 'electricity', efficiency: 1 }),
    ...(source === 'heat-pump' && { constantCop: 1 / context.factor(source) }),
    cutoffC: -20,
    standby: false,
  });
  const plant = madeByClause('5.4.7.6.', { existing: false, supplyC: 82, dropK: 16 });
  return { ...plant, id, boilers: [boiler], pumps: [pumpOf(id, headKpa, PUMP_EFFICIENCY.circuit, '5.4.7.6.')] };
}

export function chillersOf(id: string, plantKw: number, clause: string): Chiller[] {
  const type = exact(plantKw) <= CHILLER.reciprocatingToKw ? 'reciprocating' : 'centrifugal';
  const count = exact(plantKw) <= CHILLER.oneToKw ? 1 : 2;
  return Array.from({ length: count }, (_, i) =>
    madeByClause<Chiller>(clause, {
      id: `${id}:chiller-${i + 1}`,
      type,
      condenser: 'tower',
      capacityKw: plantKw / count,
      cop: CHILLER.cop[type],
      fuel: 'electricity',
      leastLoad: 0.25,
      standby: false,
    }),
  );
}

export function towerOf(id: string, capacityKw: number, headKpa: number, clause: string): Tower {
  const cells = Math.max(1, Math.ceil(exact(capacityKw / TOWER.cellKw)));
  const tower = madeByClause(clause, {
    capacityKw,
    cells,
    fanKw: TOWER.fanShare * capacityKw,
    fanControl: 'cycling' as const,
    leavingC: 29,
    dropK: 6,
  });
  return { ...tower, id, pumps: [pumpOf(id, headKpa, PUMP_EFFICIENCY.tower, clause)] };
}

/** The chillers and tower of 5.4.8.3. in place of a plant's own. */
export function chilledBy(
  { id, tower: own }: CoolingPlant,
  plantKw: number,
  clause: string,
): Pick<CoolingPlant, 'chillers' | 'tower'> {
  const chillers = chillersOf(id, plantKw, clause);
  const rejectedKw = sumOf(chillers, ({ capacityKw = 0, cop = 1 }) => capacityKw * (1 + 1 / cop));
  const headKpa = own?.pumps.length
    ? effectiveHeadKpa(own.pumps, waterFlowLps(own.capacityKw ?? rejectedKw, own.dropK))
    : USUAL_TOWER_HEAD_KPA;
  return { chillers, tower: towerOf(`${id}:tower`, rejectedKw, headKpa, clause) };
}

/** 5.4.8.3. and 5.4.8.4. */
export function coolingPlantOf(proposed: CoolingPlant, plantKw: number): CoolingPlant {
  const { id, pumps, chillers, riseK } = proposed;
  const headKpa = effectiveHeadKpa(pumps, waterFlowLps(plantCapacityKw(chillers), riseK));
  return {
    ...madeByClause('5.4.8.4.', { existing: false, supplyC: 7, riseK: 6, waterEconomizer: false }),
    id,
    ...chilledBy(proposed, plantKw, '5.4.8.3.'),
    pumps: [pumpOf(id, headKpa, PUMP_EFFICIENCY.circuit, '5.4.8.4.')],
  };
}
