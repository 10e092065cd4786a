import type { Block } from '@lintel/design';
import type { Finding } from '../../assessment';
import { ifApplies } from '../../necb/hvac/findings';
import { ventilatedBy, type Scope, type Unit } from '../../necb/hvac/scope';
import { ofDwelling, ofSpecialRooms, recovered } from '../../necb/hvac/special-recovery';
import { RECOVERY } from '../../necb/hvac/triggers';
import { atLeast, type Subject } from './check';
import { exhaustOf, RECOVERY_ABOVE_KW, sensibleHeatKw } from './triggers';

const general = (element: string): Subject => ({ rule: 'necb-heat-recovery', element, clause: '5.2.10.1.' });

export function heatRecoveryFindings(scope: Scope): Finding[] {
  const ventilating = scope.units.filter((unit) => ventilatedBy(unit).length > 0);
  return [
    ...ventilating.flatMap((unit) => [ofSystem(unit, scope), ...ofDwelling(unit, scope)]),
    ...scope.blocks.flatMap((block) => ofExhaustFans(block, scope)),
    ...ofSpecialRooms(scope),
  ];
}

function byHeat(finding: Finding, heatKw: number | undefined, missing: string): Finding {
  const judged = ifApplies(heatKw === undefined ? undefined : heatKw > RECOVERY_ABOVE_KW, finding, missing);
  return heatKw === undefined ? judged : { ...judged, figures: { sensibleHeatKw: heatKw } };
}

function ofSystem(unit: Unit, { basis }: Scope): Finding {
  const { system, served } = unit;
  const modelled = served && basis.modelled && exhaustOf(served, basis.modelled.shell);
  const { flowLps, exhaustC } = modelled ?? { flowLps: system.exhaustAirLps, exhaustC: system.exhaustAirC };
  const finding = atLeast(general(system.id), recovered(system), RECOVERY.general);
  if (flowLps === undefined || exhaustC === undefined) {
    return byHeat(finding, undefined, flowLps === undefined ? 'exhaustAirLps' : 'exhaustAirC');
  }
  const heatKw = sensibleHeatKw(flowLps, exhaustC, basis.setting.designTemperatures.januaryC);
  const partial =
    system.exhaustAirLps === undefined &&
    ventilatedBy(unit).some(({ spaces }) => spaces.some(({ outdoorAir }) => !outdoorAir));
  return byHeat(finding, partial && heatKw <= RECOVERY_ABOVE_KW ? undefined : heatKw, 'spaces.outdoorAir');
}

/** The systems that would need recovery if they exhausted their outdoor air, but state less. */
export function excusedByStatedExhaust(scope: Scope): string[] {
  return scope.units.flatMap((unit) => {
    const { system, served } = unit;
    if (!served || ofSystem(unit, scope).outcome !== 'not-applicable') return [];
    const unstated = { ...served, system: { ...served.system, exhaustAirLps: undefined, exhaustAirC: undefined } };
    return ofSystem({ ...unit, served: unstated }, scope).outcome === 'fail' ? [system.id] : [];
  });
}

/** Only a fan that is large enough by itself is listed. */
function ofExhaustFans({ id, hvac, conditioning }: Block, { basis }: Scope): Finding[] {
  const { januaryC } = basis.setting.designTemperatures;
  const fans = conditioning === 'conditioned' ? hvac.exhaustFans.filter(({ specialized }) => !specialized) : [];
  return fans.flatMap((fan) => {
    const roomC = basis.modelled?.shell.loadsOf(id).heatingC;
    const heatKw = roomC === undefined ? undefined : sensibleHeatKw(fan.flowLps, Math.max(januaryC, roomC), januaryC);
    const finding = byHeat(atLeast(general(fan.id), fan.recoveryEffectiveness ?? 0, RECOVERY.general), heatKw, 'model');
    return finding.outcome === 'not-applicable' ? [] : [finding];
  });
}
