import type { Building, BuildingType } from '@lintel/design';
import { exact } from '../../necb/judging';
import { floorM2, litSpacesOf, type LitSpace } from '../../necb/lighting/lit-spaces';
import { DAYLIGHT } from './tables/daylight';
import { atriumWPerM2, BUILDING_DENSITY, OWN_ROWS, SPACE_ROWS } from './tables/interior';

/** 4.2.1.4.(3)(c). */
const TRACK_W_PER_M = 98;
/** 4.2.1.5.(3). */
const OTHER_TYPES_SHARE = 0.1;

export interface AllowedSpace extends LitSpace {
  /** By the method in force. For want of a space type, that of the space's building type. */
  readonly allowedWPerM2: number;
}

export interface Interior {
  readonly method: 'building-area' | 'space-by-space';
  /** The share of the floor that rules out the building area method, if it does. */
  readonly otherTypesShare?: number;
  readonly spaces: readonly AllowedSpace[];
  readonly judged: readonly AllowedSpace[];
  /** Judged spaces whose allowance cannot be known. */
  readonly untyped: readonly AllowedSpace[];
}

/** Table 4.2.1.6. */
export function spaceDensity({ space: { type }, heightM }: LitSpace): number | undefined {
  if (type === undefined || type === 'dwelling-unit') return undefined;
  return type === 'atrium' ? atriumWPerM2(heightM) : SPACE_ROWS[type][0];
}

export const allowedW = ({ allowedWPerM2, space }: AllowedSpace): number => allowedWPerM2 * space.areaM2;

function withOwnRow(lit: LitSpace, principal: BuildingType): LitSpace {
  const { type, buildingType = principal } = lit.space;
  const own = type && OWN_ROWS[buildingType]?.[type];
  return own ? { ...lit, space: { ...lit.space, type: own } } : lit;
}

export function interiorOf(building: Building): Interior {
  const principal = building.building.type;
  const lit = litSpacesOf(building, { ...DAYLIGHT, trackWPerM: TRACK_W_PER_M }).map((each) =>
    withOwnRow(each, principal),
  );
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
        ? BUILDING_DENSITY[principal]
        : (spaceDensity(each) ?? BUILDING_DENSITY[typeOf(each)]),
  }));
  return {
    method,
    ...(refused && { otherTypesShare: share }),
    spaces,
    judged: spaces.filter(({ scope }) => scope === 'judged'),
    untyped: spaces.filter((each) => lacksType(each) && (method === 'space-by-space' || mayBeDwelling(each))),
  };
}
