import { blockAreaM2, hasTwoDecks, isVariableVolume, type Block } from '@lintel/design';
import type { Finding } from '../../assessment';
import { supplyControlOf } from '../../building';
import { atMost, holds } from './check';
import type { Unit } from '../../necb/hvac/scope';

const THROTTLED_LPS_PER_M2 = 2;

/** 5.2.8.8.(2) and (3). An induction unit cools the room air that it draws, and so recools nothing. */
export function recoolingAndMixing(unit: Unit): Finding[] {
  const { system } = unit;
  if (!(system.heating ?? system.heatPump)) return [];
  const blocks = unit.blocks.filter(({ hvac }) => hvac.system === system.id);
  const control = supplyControlOf(system);
  const twoDecks = hasTwoDecks(system);
  const hotFollows = system.hotDeck?.control === 'coldest-block';
  const recooled = system.type === 'induction' ? [] : blocks.filter(({ hvac }) => hvac.terminalCooling);
  const warmFollows = twoDecks ? hotFollows : control === 'load' || control === 'warmest-block';
  const mixed = twoDecks && system.cooling ? blocks : [];
  return [
    ...judged(unit, recooled, 'necb-recool-control', '5.2.8.8.(2)', warmFollows),
    ...judged(unit, mixed, 'necb-mixing-control', '5.2.8.8.(3)', hotFollows && control === 'warmest-block'),
  ];
}

/** The supply follows the blocks, or else each of them is first throttled, as Sentence (4) allows. */
function judged({ system }: Unit, blocks: readonly Block[], rule: string, clause: string, follows: boolean): Finding[] {
  if (blocks.length === 0) return [];
  const subject = { rule, element: system.id, clause };
  if (follows || !isVariableVolume(system)) return [holds(subject, follows)];
  return blocks.map((block) => {
    const areaM2 = blockAreaM2(block) || 1;
    const { minimumAirLps = THROTTLED_LPS_PER_M2 * areaM2, hotDeckMinimumAirLps = 0 } = block.hvac;
    const leastFlow = { ...subject, clause: '5.2.8.8.(4)', unit: 'L/(s·m²)' };
    return atMost(leastFlow, Math.max(minimumAirLps, hotDeckMinimumAirLps) / areaM2, THROTTLED_LPS_PER_M2);
  });
}
