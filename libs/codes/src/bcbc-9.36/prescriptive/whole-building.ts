import { heatedFloorAreaM2, type House } from '@lintel/design';
import { sumOf } from '../../collections';

type Declarations = NonNullable<House['declarations']>;

/** The envelopes and areas of all the parts as one house, for the limits that hold for a building. */
export function wholeBuilding([first, ...others]: readonly [House, ...House[]]): House {
  if (others.length === 0) return first;
  const all = [first, ...others];
  const total = (field: 'dwellingUnits' | 'commonAreaM2' | 'storeys'): number =>
    sumOf(all, ({ building }) => building[field]);
  return {
    ...first,
    building: {
      ...first.building,
      dwellingUnits: total('dwellingUnits'),
      commonAreaM2: total('commonAreaM2'),
      // Parts may stand on one another, so they never make a single storey.
      storeys: total('storeys'),
      floorAreaM2: sumOf(all, heatedFloorAreaM2),
      basementAreaM2: 0,
      logHome: all.every(({ building }) => building.logHome),
    },
    walls: all.flatMap(({ walls }) => walls),
    ceilings: all.flatMap(({ ceilings }) => ceilings),
    exposedFloors: all.flatMap(({ exposedFloors }) => exposedFloors),
    foundations: all.flatMap(({ foundations }) => foundations),
    windows: all.flatMap(({ windows }) => windows),
    doors: all.flatMap(({ doors }) => doors),
    application: {
      nonResidentialAreaM2: sumOf(all, ({ application }) => application?.nonResidentialAreaM2 ?? 0),
      mediumHazardIndustrial: all.some(({ application }) => application?.mediumHazardIndustrial),
      seasonal: all.every(({ application }) => (application ?? first.application)?.seasonal),
    },
  };
}

/** The first part declares for all, except where a part answers for itself. */
export function declarationsOf(part: House, first: House): Declarations {
  return { ...first.declarations, ...part.declarations };
}
