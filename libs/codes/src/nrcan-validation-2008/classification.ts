import type { Building, MnecbFunction, Space } from '@lintel/design';
import type { ModelledBuilding } from '../building';
import { byId, largest } from '../collections';
import { BY_FUNCTION, directBlocks, withLoads, STEPS, type Classification, type Context } from '../mnecb-1997';
import { canCombine } from '../mnecb-1997/use/classification';
import { nearestFunction } from '../mnecb-1997/use/nearest';
import { bySection, noticeOf } from './guide';
import { fixedLightingW } from './measures/lighting-power';
import type { TableLps } from './measures/outdoor-air';
import { isSuite } from './uses';

/** Appendix B, where the MNECB prints 1.7. */
const SUITE_LPS_PER_M2 = 0.3;
/** What the MNECB says of dwellings, for which the programme has rules of its own. */
const SUPERSEDED = new Set(['mnecb-dwelling-outdoor-air', 'mnecb-dwelling-lighting']);

function functionOf({ mnecb, type }: Space): MnecbFunction | undefined {
  return mnecb?.spaceFunction ?? (type && nearestFunction(type));
}

/**
 * By space function wherever the spaces allow it, as most credits need that.
 * A block of service rooms alone follows the building's main schedule, where EE4 needed a placeholder space (2.3).
 */
export function classify(building: Building, context: Context): Classification | undefined {
  const blocks = directBlocks(building);
  const spaces = blocks.flatMap((block) => block.spaces);
  const letterOf = (space: Space): string | undefined => {
    const name = functionOf(space);
    return name && BY_FUNCTION[name][4];
  };
  const main = blocks.filter((block) => block.spaces.some((space) => letterOf(space) !== '*'));
  const suited =
    main.length > 0 &&
    spaces.every((space) => functionOf(space) && (isSuite(space) || fixedLightingW(space) !== undefined)) &&
    main.every((block) => canCombine(block.spaces.flatMap((space) => functionOf(space) ?? [])));
  if (!suited || building.mnecb?.classification === 'building-type') return STEPS.classify(building, context);

  const mnecb = { ...building.mnecb, classification: 'space-function' } as const;
  const found = STEPS.classify({ ...building, blocks: main, mnecb }, context);
  const scheduled = main.flatMap(({ spaces: own, multiplier }) =>
    own
      .filter((space) => letterOf(space) !== '*')
      .map((space) => [letterOf(space), multiplier * space.areaM2] as const),
  );
  const [letter = 'A', inMain] = [
    largest(scheduled),
    new Set(main.flatMap((block) => block.spaces.map(({ id }) => id))),
  ];
  return (
    found && {
      ...found,
      useOf: (space) => {
        const { name, row } = found.useOf(space);
        return { name, row: inMain.has(space.id) ? row : [row[0], row[1], row[2], row[3], letter, row[5]] };
      },
    }
  );
}

export function tableLpsOf({ useOf }: Classification): TableLps {
  return (space) => space.areaM2 * (useOf(space).name === 'dwelling-unit' ? SUITE_LPS_PER_M2 : useOf(space).row[3]);
}

/**
 * The MNECB's loads, but that any block may have exceptional conditions, the occupants are those of the drawings
 * (5.5.3), a plug load may be raised (8.2.1), and roofs leak too (1.5). Outdoor air is settled later.
 */
export function withProgrammeLoads(
  building: Building,
  classification: Classification,
  context: Context,
): ModelledBuilding {
  const unstated = { occupants: undefined, equipmentWPerM2: undefined, outdoorAir: undefined };
  const plain = building.blocks.map((block) => ({
    ...block,
    spaces: block.spaces.map((s) => ({ ...s, ...unstated })),
  }));
  const loaded = withLoads({ ...building, blocks: plain }, classification, context, () => true);
  const kept = context.notices
    .filter(({ code }) => !SUPERSEDED.has(code))
    .map((notice) => (notice.code === 'mnecb-existing-parts' ? { ...notice, code: 'nrcan-existing-parts' } : notice));
  context.notices.splice(0, Infinity, ...kept);

  const entered = byId(directBlocks(building).flatMap(({ spaces }) => spaces));
  const blocks = loaded.blocks.map((block) => ({
    ...block,
    spaces: block.spaces.map((space) => {
      const { occupants, equipmentWPerM2, outdoorAir } = entered.get(space.id) ?? {};
      let { loads } = space;
      if (occupants !== undefined)
        loads = bySection('5.5.3', loads, { occupants, hotWaterW: (loads.hotWaterW * occupants) / loads.occupants });
      const equipmentW = space.areaM2 * (equipmentWPerM2 ?? 0);
      if (equipmentW > loads.equipmentW) loads = bySection('8.2.1', loads, { equipmentW });
      return { ...space, occupants, equipmentWPerM2, outdoorAir, loads };
    }),
  }));
  const peopled = [...entered.values()].filter(({ occupants }) => occupants !== undefined).map(({ id }) => id);
  context.notices.push(...noticeOf('nrcan-occupants-stated', peopled));
  return { ...loaded, blocks, conditions: bySection('1.5', loaded.conditions, { leakageThrough: 'walls-and-roofs' }) };
}
