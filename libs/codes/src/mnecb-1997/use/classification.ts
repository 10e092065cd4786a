import type { Block, Building, MnecbBuildingType, MnecbFunction, Space } from '@lintel/design';
import { named } from '../../collections';
import { lacking } from '../../judging';
import type { Context } from '../context';
import { cite } from '../context';
import { NEAREST_TYPE, nearestFunction } from './nearest';
import { BY_BUILDING_TYPE, BY_FUNCTION, type UseRow } from './tables';

const MOST_COMBINED = 4;

export type Basis = 'building-type' | 'space-function';

export interface Use {
  readonly name: MnecbBuildingType | MnecbFunction;
  readonly row: UseRow;
}

/** One basis for the whole design (4.1.5.). */
export interface Classification {
  readonly basis: Basis;
  readonly useOf: (space: Space) => Use;
}

export function directBlocks<Of extends Block>({ blocks }: { readonly blocks: readonly Of[] }): Of[] {
  return blocks.filter(({ conditioning }) => conditioning === 'conditioned');
}

function functionOf({ mnecb, type }: Space): MnecbFunction | undefined {
  return mnecb?.spaceFunction ?? (type && nearestFunction(type));
}

function isLit(space: Space): boolean {
  return (space.lighting.luminaires ?? space.lighting.densityWPerM2) !== undefined;
}

/** 4.3.2.2.: the functions of one block. */
export function canCombine(functions: readonly MnecbFunction[]): boolean {
  const schedules = new Set(functions.map((each) => BY_FUNCTION[each][4]).filter((id) => id !== '*'));
  return new Set(functions).size <= MOST_COMBINED && schedules.size === 1;
}

/** Undefined where the design fits neither basis. The context then has the reason. */
export function classify(building: Building, context: Context): Classification | undefined {
  const blocks = directBlocks(building);
  const spaces = blocks.flatMap((block) => block.spaces);
  const typeOf = ({ mnecb, buildingType }: Space): MnecbBuildingType | undefined =>
    mnecb?.buildingType ??
    (buildingType && NEAREST_TYPE[buildingType]) ??
    building.mnecb?.buildingType ??
    NEAREST_TYPE[building.building.type];
  const untyped = spaces.filter((space) => !typeOf(space));
  const unnamed = spaces.filter((space) => !functionOf(space));
  const illCombined = blocks.filter((block) => !canCombine(block.spaces.flatMap((space) => functionOf(space) ?? [])));
  const unlit = spaces.filter((space) => !isLit(space) && functionOf(space) !== 'dwelling-unit');

  // The row for dwelling units has an outdoor air rate that looks misprinted, so it is used only when asked for.
  const suitsFunctions =
    unnamed.length + illCombined.length + unlit.length === 0 && building.building.type !== 'multi-unit-residential';
  const asksFunctions = spaces.some(({ mnecb }) => mnecb?.spaceFunction);
  const byFunction = suitsFunctions || asksFunctions || (untyped.length > 0 && !building.mnecb?.buildingType);
  const basis = building.mnecb?.classification ?? (byFunction ? 'space-function' : 'building-type');

  const [first, ...others] = basis === 'building-type' ? untyped : unnamed;
  if (first) {
    const finding = lacking({ rule: 'mnecb-use', element: first.id, ...cite('4.3.2.') }, `mnecb-${basis}`);
    context.findings.push({
      ...finding,
      requirement: 'mnecb-use',
      figures: named([first, ...others].map(({ id }) => id)),
    });
    return undefined;
  }
  if (basis === 'space-function') {
    context.refuse('mnecb-combined-functions', '4.3.2.2.', illCombined);
    context.refuse('mnecb-lighting-unspecified', '4.3.4.(1)', unlit);
    if (illCombined.length > 0) return undefined;
  }
  const useOf = (space: Space): Use => {
    const [type, name] = [typeOf(space), functionOf(space)];
    if (basis === 'space-function' && name) return { name, row: BY_FUNCTION[name] };
    if (type) return { name: type, row: BY_BUILDING_TYPE[type] };
    throw new Error(`${space.id} was classified without a use`);
  };
  return { basis, useOf };
}
