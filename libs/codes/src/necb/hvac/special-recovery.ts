import type { AirSystem } from '@lintel/design';
import type { Finding } from '../../assessment';
import { outdoorAirLps } from '../../building';
import { byId, sumOf } from '../../collections';
import { atLeast, holds, lacking } from '../../judging';
import { ifApplies } from './findings';
import type { Scope, Unit } from './scope';
import { hasCoveredPool, isDwelling, RECOVERY, ventilatesOneDwelling } from './triggers';

/** Table 5.2.10.4. */
const COLD_TESTS = [
  { field: 'efficiencyAtMinus40C', least: 0.45, applies: (januaryC: number): boolean => januaryC <= -30 },
  { field: 'efficiencyAtMinus25C', least: 0.55, applies: (januaryC: number): boolean => januaryC < -10 },
] as const;

export const recovered = (system: AirSystem | undefined): number => system?.heatRecovery?.sensibleEffectiveness ?? 0;

/** 5.2.10.2. to 5.2.10.4., as far as they concern rooms and not systems. */
export function ofSpecialRooms(scope: Scope): Finding[] {
  return [...ofExhaustOnlyDwellings(scope), ...ofPools(scope), ...ofRinks(scope)];
}

export function ofDwelling(unit: Unit, { edition, basis, building }: Scope): Finding[] {
  if (basis.hdd < RECOVERY.dwellingFromHdd || !ventilatesOneDwelling(unit, building)) return [];
  const { id, heatRecovery } = unit.system;
  const subject = { edition, rule: 'necb-dwelling-recovery', element: id, clause: '5.2.10.4.(2)' };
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
function ofExhaustOnlyDwellings({ edition, basis, blocks, building }: Scope): Finding[] {
  if (basis.hdd < RECOVERY.dwellingFromHdd) return [];
  const block = blocks.find(
    ({ hvac, spaces }) =>
      (hvac.ventilation ?? hvac.system) === undefined &&
      hvac.exhaustFans.some(({ specialized }) => !specialized) &&
      spaces.some((space) => isDwelling(space, building)),
  );
  return block
    ? [
        lacking(
          { edition, rule: 'necb-dwelling-recovery', element: block.id, clause: '5.2.10.4.(1)' },
          'hvac.ventilation',
        ),
      ]
    : [];
}

/** The share is of all the air that leaves the room, by its own fans or through its system. */
function ofPools({ edition, blocks, building, basis }: Scope): Finding[] {
  const systems = byId(building.airSystems);
  const modelled = byId(basis.modelled?.building.blocks ?? []);
  return blocks.filter(hasCoveredPool).flatMap(({ id, hvac }) => {
    const system = systems.get(hvac.ventilation ?? hvac.system ?? '');
    if (hvac.exhaustFans.length === 0 && (!system || system.existing || system.exemption)) return [];
    const subject = { edition, rule: 'necb-pool-recovery', element: id, clause: '5.2.10.2.' };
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

function ofRinks({ edition, blocks, coolingPlants, building }: Scope): Finding[] {
  const heated =
    building.serviceWater.length > 0 ||
    building.airSystems.some(({ heating, heatPump, preheat }) => heating ?? heatPump ?? preheat) ||
    building.blocks.some(({ hvac }) => hvac.baseboards ?? hvac.reheat);
  if (!heated) return [];
  const subject = { edition, rule: 'necb-rink-recovery', clause: '5.2.10.3.' };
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
