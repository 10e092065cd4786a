import type { Building, LightingDeclarations, Luminaire } from '@lintel/design';
import type { Finding, Grade } from '../../assessment';
import * as judging from '../../judging';
import type { AllowedSpace, Interior } from '../../necb/lighting/allowance';
import type { Exterior } from '../../necb/lighting/exterior';
import { graded, merged, type Standing } from '../../necb/lighting/findings';
import { floorM2 } from '../../necb/lighting/lit-spaces';
import { exteriorGrades, interiorGrades } from '../../necb/lighting/power';
import * as rules from './controls';
import { cite } from './findings';

export interface ControlledSpace extends AllowedSpace {
  readonly top: rules.PhotocontrolNeed;
  readonly side: rules.PhotocontrolNeed;
}

export function withNeeds({ judged }: Interior, { building }: Building, latitudeDeg: number): ControlledSpace[] {
  return judged.map((lit) => ({
    ...lit,
    top: rules.toplightingNeed(lit, latitudeDeg),
    side: rules.sidelightingNeed(lit, building.type),
  }));
}

export const CONTROL_RULES: readonly (readonly [rule: string, clause: string, (lit: ControlledSpace) => Standing])[] = [
  ['necb-lighting-shut-off', '4.2.2.1.', rules.shutOffStanding],
  ['necb-lighting-control-area', '4.2.2.2.(1)', rules.controlAreaStanding],
  ['necb-lighting-sensors', '4.2.2.2.(2)', rules.sensorStanding],
  [
    'necb-lighting-toplighting',
    '4.2.2.4.',
    (lit: ControlledSpace): Standing => rules.photocontrolStanding(lit, lit.top),
  ],
  [
    'necb-lighting-sidelighting',
    '4.2.2.8.',
    (lit: ControlledSpace): Standing => rules.photocontrolStanding(lit, lit.side),
  ],
];

const DECLARED: Readonly<Record<keyof LightingDeclarations, readonly [rule: string, clause: string]>> = {
  exitSigns: ['necb-exit-signs', '4.2.1.1.'],
  ballasts: ['necb-ballasts', '4.2.1.2.'],
  occupantSensors: ['necb-lighting-sensors-declared', '4.2.2.2.(2)'],
  controlLocations: ['necb-lighting-control-locations', '4.2.2.3.(1)'],
  taskLighting: ['necb-task-lighting', '4.2.2.3.(4)'],
  guestRooms: ['necb-guest-room-lighting', '4.2.2.3.(5)'],
  separateControls: ['necb-lighting-separate-controls', '4.2.2.3.(7)'],
  photocontrols: ['necb-photocontrol-set-up', '4.2.2.4.(1), 4.2.2.8.(1)'],
};

/** `present`: the design itself rules out the answer `not-applicable`. */
function declared(
  { lighting }: Building,
  field: keyof LightingDeclarations,
  applies: boolean,
  present = false,
): Finding[] {
  const [rule, clause] = DECLARED[field];
  const answer = lighting.declarations?.[field];
  return applies
    ? [judging.declared({ rule, ...cite(clause) }, answer, `lighting.declarations.${field}`, present)]
    : [];
}

function listsAny(spaces: readonly AllowedSpace[], ...purposes: Luminaire['excluded'][]): boolean {
  return spaces.some(({ space }) => space.lighting.luminaires?.some(({ excluded }) => purposes.includes(excluded)));
}

/** 4.2.1.1 and 4.2.1.2, which hold under the trade-off too. */
export function productFindings(building: Building, { judged }: Interior): Finding[] {
  return [
    ...declared(building, 'exitSigns', judged.length > 0, listsAny(judged, 'exit-signs')),
    ...declared(building, 'ballasts', judged.length > 0),
  ];
}

export function controlFindings(building: Building, spaces: readonly ControlledSpace[]): Finding[] {
  const lodges = ({ space: { type, buildingType = building.building.type } }: AllowedSpace): boolean =>
    type ? type.endsWith('-guest-room') : buildingType === 'hotel' || buildingType === 'motel';
  const photocontrolled = (lit: ControlledSpace): boolean =>
    [lit.top, lit.side].some((need) => need === 'required' || rules.photocontrolStanding(lit, need) === 'pass');
  return [
    ...CONTROL_RULES.flatMap(([rule, clause, of]) =>
      merged(
        rule,
        cite(clause),
        spaces.map((lit) => [lit.space.id, of(lit)]),
      ),
    ),
    ...declared(
      building,
      'occupantSensors',
      spaces.some(({ space }) => space.type === undefined),
    ),
    ...declared(building, 'controlLocations', spaces.length > 0),
    ...declared(building, 'taskLighting', spaces.length > 0),
    ...declared(
      building,
      'guestRooms',
      spaces.some(lodges),
      spaces.some((lit) => lit.space.type && lodges(lit)),
    ),
    ...declared(
      building,
      'separateControls',
      spaces.length > 0,
      listsAny(spaces, 'gallery-display', 'display-window', 'plant-growth', 'food-warming', 'for-sale'),
    ),
    ...declared(building, 'photocontrols', spaces.some(photocontrolled)),
  ];
}

/** Division C 2.2.2.8.(4). */
export function gradesOf(interior: Interior, spaces: readonly ControlledSpace[], exterior: Exterior): Grade[] {
  const controls = CONTROL_RULES.flatMap(([rule, clause, of]) => {
    const [metM2 = 0, failedM2 = 0] = ['pass', 'fail'].map((is) => floorM2(spaces.filter((lit) => of(lit) === is)));
    return metM2 + failedM2 > 0 ? [graded(rule, cite(clause), [metM2, metM2 + failedM2], 'm²', 'more')] : [];
  });
  return [...interiorGrades(interior), ...controls, ...exteriorGrades(exterior)];
}
