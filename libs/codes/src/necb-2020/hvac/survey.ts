import type { Finding } from '../../assessment';
import { areMet, atLeast, atMost, declared, holds, judged, lacking, worstOfEach } from '../../judging';
import { economizerJudge } from '../../necb/hvac/economizers';
import { gradesOf, ifApplies, noticeOf } from '../../necb/hvac/findings';
import { ratedEquipment, ratingFindings, type Rated } from '../../necb/hvac/rated';
import { scopeOf, ventilatedBy, type Scope, type Unit } from '../../necb/hvac/scope';
import { ofDwelling, ofSpecialRooms } from '../../necb/hvac/special-recovery';
import { RECOVERY } from '../../necb/hvac/triggers';
import { hvacWorksheets } from '../../necb/hvac/worksheets';
import { withoutTradeOff, type Basis, type Survey } from '../../necb/survey';
import { efficiencyRow } from './efficiency-table';
import { needsDemandControl, needsEnergyRecovery, TOWER_FAN_SHARE } from './triggers';

const edition = 'NECB 2020';
/** Table 5.2.12.2.: what the kindest row for a wet tower allows. */
const ANY_TOWER_FAN_SHARE = 0.061;
/** 5.2.3.4.(2). */
const KITCHEN_TURNDOWN = 0.5;

/** Part 5, as far as Part 8 and the grades need it. */
export function survey(basis: Basis): Survey {
  const scope = scopeOf(basis, edition);
  const equipment = ratedEquipment(scope);
  const efficiencies = worstOfEach(equipment.flatMap(efficiencyFindings));
  const ventilating = scope.units.filter((unit) => ventilatedBy(unit).length > 0);
  const findings = worstOfEach([
    ...efficiencies,
    ...scope.units.flatMap(economizerJudge(scope)),
    ...ventilating.flatMap((unit) => [
      energyRecovery(unit, scope),
      ...ofDwelling(unit, scope),
      ...demandControl(unit, scope),
    ]),
    ...ofSpecialRooms(scope),
    ...towers(scope),
  ]);
  const below = efficiencies.flatMap(({ outcome, element = '' }) => (outcome === 'fail' ? element : []));
  return {
    ...withoutTradeOff(findings),
    limits: [
      ...efficiencyActs(scope),
      ...worstOfEach(equipment.filter(({ standby }) => standby).flatMap(efficiencyFindings)),
    ],
    grades: gradesOf(findings),
    notices: noticeOf('necb-hvac-below-table', below),
    worksheets: hvacWorksheets(scope),
  };
}

function efficiencyActs({ building, units, blocks, heatingPlants, coolingPlants, waterLoops }: Scope): Finding[] {
  const hasAny =
    [units, heatingPlants, coolingPlants, waterLoops].some(({ length }) => length > 0) ||
    blocks.some(({ hvac }) => hvac.baseboards ?? hvac.reheat);
  const subject = { edition, rule: 'necb-hvac-efficiencyActs', clause: '5.4.1.2.(1)' };
  return hasAny
    ? [declared(subject, building.hvac?.declarations?.efficiencyActs, 'hvac.declarations.efficiencyActs')]
    : [];
}

function efficiencyFindings(rated: Rated): Finding[] {
  const { rule, element, prefix, machine, capacityKw } = rated;
  const { letter, minimums, otherPath } = efficiencyRow(machine, capacityKw ?? 0);
  const subject = { edition, rule, element, clause: '5.2.12.1.(1)', table: `5.2.12.1.-${letter}` };
  if (capacityKw === undefined) return [lacking(subject, `${prefix}capacityKw`)];
  const paths = [minimums, ...(otherPath ? [otherPath] : [])].map((least) => ratingFindings(rated, least, subject));
  const isOpen = (path: Finding[]): boolean => path.every(({ outcome }) => outcome !== 'fail');
  const findings = paths.find(areMet) ?? paths.find(isOpen) ?? paths[0] ?? [];
  return (findings.length > 0 ? findings : [judged(subject, 'not-applicable')]).map((finding) => ({
    ...finding,
    figures: { capacityKw },
  }));
}

/** The effectiveness for enthalpy lies between the sensible one and the latent one. */
function energyRecovery({ system, served }: Unit, { basis }: Scope): Finding {
  const subject = { edition, rule: 'necb-energy-recovery', element: system.id, clause: '5.2.10.1.' };
  const { sensibleEffectiveness = 0, latentEffectiveness = 0 } = system.heatRecovery ?? {};
  const [least = 0, most = 0] = [sensibleEffectiveness, latentEffectiveness].sort((a, b) => a - b);
  const finding =
    least < RECOVERY.general && most >= RECOVERY.general
      ? lacking(subject, 'enthalpy-effectiveness')
      : atLeast(subject, most < RECOVERY.general ? most : least, RECOVERY.general);
  return ifApplies(
    served && basis.modelled && needsEnergyRecovery(served, basis.modelled.shell, basis.hdd),
    finding,
    'model',
  );
}

function demandControl(unit: Unit, { building, basis }: Scope): Finding[] {
  const { id, demandControl: fitted } = unit.system;
  return ventilatedBy(unit).flatMap((block) => {
    const clause = needsDemandControl(block, building, basis.hdd);
    if (!clause) return [];
    const subject = { edition, rule: 'necb-demand-control', element: id, clause };
    return clause === '5.2.3.4.(1)'
      ? holds(subject, fitted !== undefined)
      : atMost(subject, fitted?.leastShare ?? 1, KITCHEN_TURNDOWN);
  });
}

/** A design does not say how its tower is built, so only the two ends of the table decide. */
function towers({ coolingPlants, waterLoops }: Scope): Finding[] {
  return [...coolingPlants, ...waterLoops].flatMap(({ tower }) => {
    if (tower?.fanKw === undefined || !tower.capacityKw) return [];
    const subject = { edition, rule: 'necb-tower-fan', element: tower.id, clause: '5.2.12.2.', table: '5.2.12.2.' };
    const share = tower.fanKw / tower.capacityKw;
    const [strictest, kindest] = [atMost(subject, share, TOWER_FAN_SHARE), atMost(subject, share, ANY_TOWER_FAN_SHARE)];
    if (strictest.outcome === 'pass') return strictest;
    return kindest.outcome === 'fail' ? kindest : lacking(subject, 'kind-of-tower');
  });
}
