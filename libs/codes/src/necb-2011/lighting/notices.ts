import type { Building, Notice } from '@lintel/design';
import type { Interior } from '../../necb/lighting/allowance';
import type { Exterior } from '../../necb/lighting/exterior';
import type { LitSpace } from '../../necb/lighting/lit-spaces';
import { about, allowanceNotices, exteriorNotices } from '../../necb/lighting/notices';
import { needsSensor } from './controls';
import { daylightCredit, sensorIsAssumed } from './performance';
import type { ControlledSpace } from './prescriptive';

/** On every path. */
export function interiorNotices(interior: Interior): Notice[] {
  const { judged, method } = interior;
  const maybeSeveral = (lit: LitSpace): boolean => {
    const { type, lighting } = lit.space;
    const sized = lighting.roomAreaM2 !== undefined || lighting.room !== undefined;
    return (type === 'office-enclosed' || type === 'storage') && !sized && !needsSensor(lit);
  };
  const atria = method === 'space-by-space' ? judged.filter(({ space }) => space.type === 'atrium') : [];
  return [
    ...allowanceNotices(interior),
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
  return [
    ...about('necb-lighting-assumed', assumed),
    ...about('necb-daylight-not-credited', gaps),
    ...about('necb-daylight-required-credited', required),
    ...exteriorNotices(building, exterior),
  ];
}
