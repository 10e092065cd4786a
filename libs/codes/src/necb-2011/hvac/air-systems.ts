import { blockAreaM2, hasUnitPerBlock, isVariableVolume, type Block, type Fan } from '@lintel/design';
import type { Finding } from '../../assessment';
import { fanPowerKw, supplyControlOf } from '../../building';
import { sumOf } from '../../collections';
import { exact } from '../../judging';
import { economizerJudge } from '../../necb/hvac/economizers';
import { ifApplies } from '../../necb/hvac/findings';
import { atMost, exempt, holds, lacking, nameplatesReach, type Subject } from './check';
import { ratedCooler, ratedHeatPump } from '../../necb/hvac/rated';
import { minimumsOf } from './equipment';
import { recoolingAndMixing } from './mixing';
import type { Scope, Unit } from '../../necb/hvac/scope';

/** 5.2.3. */
const FANS = {
  fromNameplateKw: 10,
  wattsPerLps: { constant: 1.6, variable: 2.65 },
  medium: { aboveKw: 7.5, halfFlowShare: 0.55 },
  large: { fromKw: 25, halfFlowShare: 0.3 },
};
/** 5.2.2.8.(4) and (5). */
const STAGING = { medium: { aboveKw: 25, share: 0.5 }, large: { fromKw: 70, share: 0.25 } };
const REHEAT_LPS_PER_M2 = 2;
const AIRFLOW_AREA = { mostM2: 2500, halfFlowShare: 0.5 };

export function airSystemFindings(scope: Scope): Finding[] {
  const economizer = economizerJudge(scope);
  return scope.units.flatMap((unit) => [
    ...economizer(unit),
    ...integration(unit),
    ...staging(unit),
    ...fans(unit),
    ...reheat(unit),
    ...recoolingAndMixing(unit),
    ...airflowAreas(unit),
  ]);
}

function integration({ system: { id, cooling, economizer } }: Unit): Finding[] {
  const subject = { rule: 'necb-economizer-integrated', element: id, clause: '5.2.2.8.(3)' };
  return cooling && economizer ? [holds(subject, economizer.integrated)] : [];
}

/** The valve of a chilled-water coil modulates, so only compressors are asked. */
function staging({ system: { id, cooling, economizer: fitted } }: Unit): Finding[] {
  if (!fitted || cooling?.source !== 'direct-expansion') return [];
  const { capacityKw, lowestStageShare, stages } = cooling;
  const large = capacityKw === undefined || capacityKw >= STAGING.large.fromKw;
  if (!large && capacityKw <= STAGING.medium.aboveKw) return [];
  const subject = { rule: 'necb-cooling-stages', element: id, clause: large ? '5.2.2.8.(4)' : '5.2.2.8.(5)' };
  const finding = atMost(subject, lowestStageShare ?? 1 / stages, STAGING[large ? 'large' : 'medium'].share);
  return [ifApplies(capacityKw !== undefined || undefined, finding, 'cooling.capacityKw')];
}

function fansOf({ system }: Unit): [field: string, fan: Fan][] {
  return (['supplyFan', 'returnFan'] as const).flatMap((field) =>
    system[field] ? [[field, system[field]] as [string, Fan]] : [],
  );
}

/** 5.2.3.1.(1): the rating of a complete unit holds its fan. That of a condensing unit does not. */
function isRatedWithFan(unit: Unit): boolean {
  const rated = ratedCooler(unit) ?? ratedHeatPump(unit);
  if (!rated || !('equipment' in rated.machine) || rated.machine.equipment.endsWith('condensing-unit')) return false;
  return Object.keys(minimumsOf(rated, rated.capacityKw ?? 0)).length > 0;
}

/** 5.2.3.1.(2): a terminal fan counts, unless it is a parallel one, which is off at the design flow. */
function seriesFansKw({ system, blocks }: Unit): number {
  if (hasUnitPerBlock(system)) return 0;
  return sumOf(blocks, ({ multiplier, hvac: { system: id, terminalFan: fan } }) =>
    fan && id === system.id && !fan.control.startsWith('parallel') ? multiplier * fan.powerKw : 0,
  );
}

function fans(unit: Unit): Finding[] {
  const { id, supplyAirLps } = unit.system;
  const variable = isVariableVolume(unit.system);
  const subject: Subject = {
    rule: 'necb-fan-power',
    element: id,
    clause: variable ? '5.2.3.3.(1)' : '5.2.3.2.',
    unit: 'W/(L/s)',
  };
  if (isRatedWithFan(unit) || supplyAirLps === 0) return [exempt({ ...subject, clause: '5.2.3.1.(1)' })];
  const motors = fansOf(unit).map(([field, fan]) => ({
    field,
    ...fan,
    drawKw: supplyAirLps === undefined ? fan.powerKw : fanPowerKw(fan, supplyAirLps),
  }));
  const terminalsKw = seriesFansKw(unit);
  const applies = nameplatesReach(motors, FANS.fromNameplateKw - terminalsKw);
  const nameplate = `${motors.find(({ nameplateKw }) => nameplateKw === undefined)?.field}.nameplateKw`;
  const unknown = motors.find(({ drawKw }) => drawKw === undefined);
  const wattsPerLps =
    supplyAirLps === undefined || unknown
      ? undefined
      : (1000 * (terminalsKw + sumOf(motors, ({ drawKw = 0 }) => drawKw))) / supplyAirLps;
  const missing = supplyAirLps === undefined ? 'supplyAirLps' : `${unknown?.field}.powerKw`;
  const power = atMost(subject, wattsPerLps, FANS.wattsPerLps[variable ? 'variable' : 'constant'], missing);
  const turndown = motors
    .filter(({ drawKw = 0 }) => variable && exact(drawKw) > FANS.medium.aboveKw)
    .map(({ field, drawKw = 0, halfFlowPowerShare }) => {
      const large = exact(drawKw) >= FANS.large.fromKw;
      const of = { rule: 'necb-fan-turndown', element: id, clause: large ? '5.2.3.3.(3)' : '5.2.3.3.(2)' };
      return atMost(
        of,
        halfFlowPowerShare,
        FANS[large ? 'large' : 'medium'].halfFlowShare,
        `${field}.halfFlowPowerShare`,
      );
    });
  return [power, ...turndown].map((finding) => ifApplies(applies, finding, nameplate));
}

function reheat({ system, blocks }: Unit): Finding[] {
  const reheated = blocks.filter(({ hvac }) => hvac.reheat && hvac.system === system.id);
  if (!system.cooling || reheated.length === 0) return [];
  const subject = { rule: 'necb-reheat-control', element: system.id, clause: '5.2.8.8.' };
  if (['load', 'warmest-block'].includes(supplyControlOf(system))) return [holds(subject, true)];
  if (!isVariableVolume(system)) return [holds(subject, false)];
  const leastFlow = { ...subject, clause: '5.2.8.8.(4)', unit: 'L/(s·m²)' };
  return reheated.map((block) => {
    const { minimumAirLps } = block.hvac;
    return atMost(
      leastFlow,
      minimumAirLps === undefined ? REHEAT_LPS_PER_M2 : minimumAirLps / (blockAreaM2(block) || 1),
      REHEAT_LPS_PER_M2,
    );
  });
}

export function needsAirflowAreas({ system, blocks }: Unit): boolean {
  if (hasUnitPerBlock(system) || sumOf(blocks, ({ multiplier }) => multiplier) < 2) return false;
  const areaM2 = sumOf(blocks, (block) => block.multiplier * blockAreaM2(block));
  return exact(areaM2) > AIRFLOW_AREA.mostM2 && blocks.some(({ hvac }) => hvac.airflowAreas !== 0);
}

/** The blocks of a storey that state no division of their own are taken as one area. */
function airflowAreas(unit: Unit): Finding[] {
  if (!needsAirflowAreas(unit)) return [];
  const element = unit.system.id;
  const subject = { rule: 'necb-airflow-area', element, clause: '5.2.11.2.', unit: 'm²' };
  const storeys = new Map<number, number>();
  const ofBlock = (block: Block): Finding[] => {
    const { airflowAreas: count } = block.hvac;
    if (count === undefined) storeys.set(block.storey, (storeys.get(block.storey) ?? 0) + blockAreaM2(block));
    return count ? [atMost(subject, blockAreaM2(block) / count, AIRFLOW_AREA.mostM2)] : [];
  };
  const divided = unit.blocks.flatMap(ofBlock);
  const halfFlow = { rule: 'necb-airflow-area-fan', element, clause: '5.2.11.2.(6)' };
  return [
    ...divided,
    ...[...storeys.values()].map((areaM2) =>
      exact(areaM2) > AIRFLOW_AREA.mostM2
        ? lacking(subject, 'hvac.airflowAreas')
        : atMost(subject, areaM2, AIRFLOW_AREA.mostM2),
    ),
    ...fansOf(unit).flatMap(([, { halfFlowPowerShare }]) =>
      halfFlowPowerShare === undefined ? [] : [atMost(halfFlow, halfFlowPowerShare, AIRFLOW_AREA.halfFlowShare)],
    ),
  ];
}
