import type { Building, BuildingType, SpaceType } from '@lintel/design';
import { exact } from '../../judging';
import type { DaylitRules } from './daylit-areas';
import type { InstalledRules } from './installed';
import { floorM2, litSpacesOf, type LitSpace } from './lit-spaces';

export interface AllowanceRules extends DaylitRules, InstalledRules {
  readonly edition: string;
  /** Table 4.2.1.5, W/m². */
  readonly byBuilding: Readonly<Record<BuildingType, number>>;
  /** Table 4.2.1.6, W/m². Undefined for a space that has no row. */
  readonly bySpace: (lit: LitSpace) => number | undefined;
  /** Common rows for which a type of building has a row of its own. */
  readonly ownRows: Partial<Record<BuildingType, Partial<Record<SpaceType, SpaceType>>>>;
}

/** 4.2.1.5.(3). */
const OTHER_TYPES_SHARE = 0.1;

export interface AllowedSpace extends LitSpace {
  /** By the method in force. For want of a space type, that of the space's building type. */
  readonly allowedWPerM2: number;
}

export interface Interior {
  readonly edition: string;
  readonly method: 'building-area' | 'space-by-space';
  /** The share of the floor that rules out the building area method, if it does. */
  readonly otherTypesShare?: number;
  readonly spaces: readonly AllowedSpace[];
  readonly judged: readonly AllowedSpace[];
  /** Judged spaces whose allowance cannot be known. */
  readonly untyped: readonly AllowedSpace[];
}

export const allowedW = ({ allowedWPerM2, space }: AllowedSpace): number => allowedWPerM2 * space.areaM2;

function withOwnRow(lit: LitSpace, principal: BuildingType, { ownRows }: AllowanceRules): LitSpace {
  const { type, buildingType = principal } = lit.space;
  const own = type && ownRows[buildingType]?.[type];
  return own ? { ...lit, space: { ...lit.space, type: own } } : lit;
}

export function interiorBy(building: Building, rules: AllowanceRules): Interior {
  const principal = building.building.type;
  const lit = litSpacesOf(building, rules).map((each) => withOwnRow(each, principal, rules));
  const typeOf = ({ space, scope }: LitSpace) =>
    space.buildingType ?? (scope === 'dwelling' ? 'multi-unit-residential' : principal);
  const added = lit.filter(({ block }) => !block.existing);
  const share = exact(floorM2(added.filter((each) => typeOf(each) !== principal)) / floorM2(added));
  const lacksType = ({ scope, space }: LitSpace): boolean => scope === 'judged' && space.type === undefined;
  const wanted = building.lighting.method ?? (lit.some(lacksType) ? 'building-area' : 'space-by-space');
  const refused = wanted === 'building-area' && share >= OTHER_TYPES_SHARE;
  const method = refused ? 'space-by-space' : wanted;

  // Where no dwelling is marked, the power stated for an apartment building may be theirs, which earns nothing.
  const unmarked = lit.every(({ scope }) => scope !== 'dwelling');
  const mayBeDwelling = (each: LitSpace): boolean =>
    unmarked && typeOf(each) === 'multi-unit-residential' && each.countedW !== undefined;

  const spaces = lit.map((each) => ({
    ...each,
    allowedWPerM2:
      method === 'building-area' && each.scope === 'judged'
        ? rules.byBuilding[principal]
        : (rules.bySpace(each) ?? rules.byBuilding[typeOf(each)]),
  }));
  const lacksRow = (each: LitSpace): boolean => each.scope === 'judged' && rules.bySpace(each) === undefined;
  return {
    edition: rules.edition,
    method,
    ...(refused && { otherTypesShare: share }),
    spaces,
    judged: spaces.filter(({ scope }) => scope === 'judged'),
    untyped: spaces.filter((each) =>
      method === 'space-by-space' ? lacksRow(each) : lacksType(each) && mayBeDwelling(each),
    ),
  };
}
