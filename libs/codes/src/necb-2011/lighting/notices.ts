import type { Building, Notice } from '@lintel/design';
import { floorM2, totalOf, type LitSpace } from '../../necb/lighting/lit-spaces';
import { named } from '../../necb/performance/collections';
import type { Interior } from './allowance';
import { needsSensor } from './controls';
import { isSimulated, type Exterior } from './exterior';
import { daylightCredit, sensorIsAssumed } from './performance';
import type { ControlledSpace } from './prescriptive';

/** One warning for all the spaces that it concerns. */
function about(code: string, spaces: readonly LitSpace[], figures: Notice['figures'] = {}): Notice[] {
  if (spaces.length === 0) return [];
  const { count, elements } = named(spaces.map(({ space }) => space.id));
  return [
    {
      code,
      figures: { count, areaM2: Math.round(floorM2(spaces)), spaces: elements, ...figures },
    },
  ];
}

/** On every path. */
export function interiorNotices({ spaces, judged, method, otherTypesShare }: Interior): Notice[] {
  const excluding = judged.filter(({ excludedW }) => excludedW > 0);
  const maybeSeveral = (lit: LitSpace): boolean => {
    const { type, lighting } = lit.space;
    const sized = lighting.roomAreaM2 !== undefined || lighting.room !== undefined;
    return (type === 'office-enclosed' || type === 'storage') && !sized && !needsSensor(lit);
  };
  const atria = method === 'space-by-space' ? judged.filter(({ space }) => space.type === 'atrium') : [];
  return [
    ...(otherTypesShare === undefined
      ? []
      : [{ code: 'necb-lighting-method-refused', figures: { percent: 100 * otherTypesShare } }]),
    ...about(
      'necb-lighting-exempt',
      spaces.filter(({ scope }) => scope === 'exempt'),
    ),
    ...about('necb-lighting-excluded', excluding, { powerKw: totalOf(excluding, ({ excludedW }) => excludedW) / 1000 }),
    ...about('necb-lighting-room-size', judged.filter(maybeSeveral)),
    ...about('necb-lighting-atrium', atria),
  ];
}

/** Under Part 8. */
export function modelNotices(
  building: Building,
  { spaces }: Interior,
  judged: readonly ControlledSpace[],
  exterior: Exterior,
): Notice[] {
  const assumed = spaces.filter(
    (lit) => lit.scope !== 'dwelling' && (lit.countedW === undefined || sensorIsAssumed(lit)),
  );
  const credits = judged.map((lit) => ({ lit, credit: daylightCredit(lit) ?? {} }));
  const gaps = credits.flatMap(({ lit, credit }) => ('missing' in credit ? [lit] : []));
  const required = credits.flatMap(({ lit, credit }) =>
    'annual' in credit && [lit.top, lit.side].includes('required') ? [lit] : [],
  );
  const uncontrolled = exterior.lines.filter(({ control }) => control === 'fail').length;
  const open = exterior.findings.some(({ outcome }) => outcome === 'undetermined');
  return [
    ...about('necb-lighting-assumed', assumed),
    ...about('necb-daylight-not-credited', gaps),
    ...about('necb-daylight-required-credited', required),
    ...(open && !isSimulated(building, exterior) ? [{ code: 'necb-exterior-lighting-assumed', figures: {} }] : []),
    ...(uncontrolled > 0 ? [{ code: 'necb-exterior-lighting-uncontrolled', figures: { count: uncontrolled } }] : []),
  ];
}
