import type { Notice } from '@lintel/design';
import type { Finding } from '../../assessment';
import { worstOfEach } from '../../judging';
import type { Basis, Survey } from '../../necb/survey';
import { envelopeRules } from '../envelope/tables';
import { airSystemFindings } from './air-systems';
import { gradesOf, noticeOf } from '../../necb/hvac/findings';
import { EDITION } from './check';
import { checklistFindings, declared } from './checklist';
import { distributionFindings } from './distribution';
import { ratedEquipment, type Rated } from '../../necb/hvac/rated';
import { efficiencyFindings, isLeftToStandard } from './equipment';
import { excusedByStatedExhaust, heatRecoveryFindings } from './heat-recovery';
import { plantFindings } from './plants';
import { scopeOf, type Scope } from '../../necb/hvac/scope';
import { tradeOff } from './trade-off/trade-off';
import { hvacWorksheets } from '../../necb/hvac/worksheets';

export function survey(basis: Basis): Survey {
  const scope = scopeOf(basis, EDITION);
  const equipment = ratedEquipment(scope);
  const efficiencies = worstOfEach(equipment.flatMap(efficiencyFindings));
  const calculated = worstOfEach([
    ...efficiencies,
    ...airSystemFindings(scope),
    ...heatRecoveryFindings(scope),
    ...plantFindings(scope),
    ...distributionFindings(scope, envelopeRules(basis.hdd).aboveGround.wall.uValue),
  ]).map((finding) =>
    scope.sized.has(finding.element ?? '')
      ? { ...finding, figures: { ...finding.figures, sizedByModel: true } }
      : finding,
  );
  const prescriptive = [...calculated, ...checklistFindings(scope)];
  const backUps = equipment.filter(({ standby }) => standby);
  return {
    prescriptive,
    tradeOff: () => tradeOff(scope, prescriptive),
    limits: [
      ...declared(scope, 'efficiencyActs'),
      ...worstOfEach(backUps.flatMap(efficiencyFindings)),
      ...(backUps.some(isLeftToStandard) ? declared(scope, 'equipmentStandards') : []),
    ],
    grades: gradesOf(calculated),
    notices: noticesOf(scope, equipment, efficiencies, calculated),
    worksheets: hvacWorksheets(scope),
  };
}

function noticesOf(
  scope: Scope,
  equipment: readonly Rated[],
  efficiencies: readonly Finding[],
  all: readonly Finding[],
): Notice[] {
  const { basis, building, sized } = scope;
  const elements = (items: readonly { element?: string }[]): string[] => items.flatMap(({ element }) => element ?? []);
  if (basis.path === 'performance') {
    return noticeOf('necb-hvac-below-table', elements(efficiencies.filter(({ outcome }) => outcome === 'fail')));
  }
  return [
    ...building.airSystems.flatMap(({ id, exemption }) =>
      exemption ? [{ code: 'necb-hvac-exempted', figures: { element: id, reason: exemption } }] : [],
    ),
    ...noticeOf('necb-hvac-exhaust-stated', excusedByStatedExhaust(scope)),
    ...noticeOf('necb-hvac-sized', [...sized]),
    ...noticeOf('necb-hvac-by-standard', elements(equipment.filter(isLeftToStandard))),
    ...noticeOf('necb-hvac-leakage-unit', elements(all.filter(({ rule }) => rule === 'necb-duct-leakage'))),
  ];
}
