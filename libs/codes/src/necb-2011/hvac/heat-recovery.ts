import type { AirSystem, Block } from '@lintel/design';
import type { Finding } from '../../assessment';
import { outdoorAirLps, sumOf } from '../../building';
import { byId } from '../../necb/performance/collections';
import { atLeast, holds, ifApplies, lacking, type Subject } from './check';
import { ventilatedBy, type Scope, type Unit } from './scope';
import { exhaustOf, hasCoveredPool, isDwelling, RECOVERY, sensibleHeatKw, ventilatesOneDwelling } from './triggers';

/** Table 5.2.10.4. */
const COLD_TESTS = [
  { field: 'efficiencyAtMinus40C', least: 0.45, applies: (januaryC: number): boolean => januaryC <= -30 },
  { field: 'efficiencyAtMinus25C', least: 0.55, applies: (januaryC: number): boolean => januaryC < -10 },
] as const;

const recovered = (system: AirSystem | undefined): number => system?.heatRecovery?.sensibleEffectiveness ?? 0;
const general = (element: string): Subject => ({ rule: 'necb-heat-recovery', element, clause: '5.2.10.1.' });

export function heatRecoveryFindings(scope: Scope): Finding[] {
  const ventilating = scope.units.filter((unit) => ventilatedBy(unit).length > 0);
  return [
    ...ventilating.flatMap((unit) => [ofSystem(unit, scope), ...ofDwelling(unit, scope)]),
    ...scope.blocks.flatMap((block) => ofExhaustFans(block, scope)),
    ...ofExhaustOnlyDwellings(scope),
    ...ofPools(scope),
    ...ofRinks(scope),
  ];
}

function byHeat(finding: Finding, heatKw: number | undefined, missing: string): Finding {
  const judged = ifApplies(heatKw === undefined ? undefined : heatKw > RECOVERY.aboveKw, finding, missing);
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
  return byHeat(finding, partial && heatKw <= RECOVERY.aboveKw ? undefined : heatKw, 'spaces.outdoorAir');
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

function ofDwelling(unit: Unit, { basis, building }: Scope): Finding[] {
  if (basis.hdd < RECOVERY.dwellingFromHdd || !ventilatesOneDwelling(unit, building)) return [];
  const { id, heatRecovery } = unit.system;
  const subject = { rule: 'necb-dwelling-recovery', element: id, clause: '5.2.10.4.(2)' };
  if (!heatRecovery) return [holds({ ...subject, clause: '5.2.10.4.(1)' }, false)];
  if (heatRecovery.kind === 'other' && building.building.type === 'multi-unit-residential') {
    return [atLeast({ ...subject, clause: '5.2.10.4.(5)' }, heatRecovery.sensibleEffectiveness, RECOVERY.multiUnit)];
  }
  const cold = COLD_TESTS.find(({ applies }) => applies(basis.setting.designTemperatures.januaryC));
  const inCold = { ...subject, rule: 'necb-dwelling-recovery-cold', table: '5.2.10.4.' };
  return [
    atLeast(subject, heatRecovery.efficiencyAt0C, RECOVERY.dwellingAt0C, 'heatRecovery.efficiencyAt0C'),
    ...(cold ? [atLeast(inCold, heatRecovery[cold.field], cold.least, `heatRecovery.${cold.field}`)] : []),
  ];
}

/** Its exhaust fans may be its principal ventilation, or part of a central system that the design leaves out. */
function ofExhaustOnlyDwellings({ basis, blocks, building }: Scope): Finding[] {
  if (basis.hdd < RECOVERY.dwellingFromHdd) return [];
  const block = blocks.find(
    ({ hvac, spaces }) =>
      (hvac.ventilation ?? hvac.system) === undefined &&
      hvac.exhaustFans.some(({ specialized }) => !specialized) &&
      spaces.some((space) => isDwelling(space, building)),
  );
  return block
    ? [lacking({ rule: 'necb-dwelling-recovery', element: block.id, clause: '5.2.10.4.(1)' }, 'hvac.ventilation')]
    : [];
}

/** The share is of all the air that leaves the room, by its own fans or through its system. */
function ofPools({ blocks, building, basis }: Scope): Finding[] {
  const systems = byId(building.airSystems);
  const modelled = byId(basis.modelled?.building.blocks ?? []);
  return blocks.filter(hasCoveredPool).flatMap(({ id, hvac }) => {
    const system = systems.get(hvac.ventilation ?? hvac.system ?? '');
    if (hvac.exhaustFans.length === 0 && (!system || system.existing || system.exemption)) return [];
    const subject = { rule: 'necb-pool-recovery', element: id, clause: '5.2.10.2.' };
    const fansLps = sumOf(hvac.exhaustFans, ({ flowLps }) => flowLps);
    const block = modelled.get(id);
    if (system && fansLps > 0 && !block) return [lacking(subject, 'model')];
    const systemLps = system && block ? Math.max(0, outdoorAirLps(block) - fansLps) : 0;
    const byFans = sumOf(hvac.exhaustFans, ({ flowLps, recoveryEffectiveness = 0 }) => flowLps * recoveryEffectiveness);
    const share = fansLps > 0 ? (byFans + systemLps * recovered(system)) / (fansLps + systemLps) : recovered(system);
    return [
      ifApplies(hvac.poolAreaM2 !== undefined || undefined, atLeast(subject, share, RECOVERY.pool), 'hvac.poolAreaM2'),
    ];
  });
}

function ofRinks({ blocks, coolingPlants, building }: Scope): Finding[] {
  const heated =
    building.serviceWater.length > 0 ||
    building.airSystems.some(({ heating, heatPump, preheat }) => heating ?? heatPump ?? preheat) ||
    building.blocks.some(({ hvac }) => hvac.baseboards ?? hvac.reheat);
  if (!heated) return [];
  const subject = { rule: 'necb-rink-recovery', clause: '5.2.10.3.' };
  const hasRink = blocks.some(({ spaces }) => spaces.some(({ specialUse }) => specialUse === 'ice-rink'));
  if (hasRink && !building.coolingPlants.some(({ iceMaking }) => iceMaking))
    return [lacking(subject, 'coolingPlants.iceMaking')];
  return coolingPlants
    .filter(({ iceMaking }) => iceMaking)
    .map(({ id, chillers }) =>
      holds(
        { ...subject, element: id },
        chillers.some(({ standby, recovery }) => !standby && (recovery?.share ?? 0) > 0),
      ),
    );
}
