import { blockAreaM2, type Building, type Notice } from '@lintel/design';
import type { Grade, Worksheet } from '../../assessment';
import { mostFdwr } from '../../necb/envelope/rules';
import { allowedW, type AllowedSpace, type Interior } from '../../necb/lighting/allowance';
import { graded } from '../../necb/lighting/findings';
import { totalOf } from '../../necb/lighting/lit-spaces';
import { about, allowanceNotices, exteriorNotices } from '../../necb/lighting/notices';
import { allowanceGaps, exteriorGrades, interiorGrades, powerFindings } from '../../necb/lighting/power';
import { sheet, type Cell } from '../../necb/lighting/sheet';
import { exteriorSheet, spacesSheet, totalsSheet } from '../../necb/lighting/worksheets';
import { withoutTradeOff, type Basis, type Survey } from '../../necb/survey';
import { EDITION, interiorOf } from './allowance';
import { isPhotocontrolled, proposedDaylight, referenceDaylight, type DaylightOf } from './daylight';
import { exteriorOf } from './exterior';
import { proposedOccupancy, referenceOccupancy, requiredSensor } from './performance';
import { plainBlockReader } from './plain-block';

/** Part 4, as far as Part 8 and the grades need it. */
export function survey({ building, hdd }: Basis): Survey {
  const interior = interiorOf(building);
  const exterior = exteriorOf(building);
  const proposed = proposedDaylight(building, interior);
  const reference = referenceDaylight(building, interior, mostFdwr(hdd));
  return {
    ...withoutTradeOff([...powerFindings(interior), ...exterior.findings]),
    limits: allowanceGaps(interior),
    grades: [...interiorGrades(interior), ...sensorGrades(interior), ...exteriorGrades(exterior)],
    notices: [
      ...allowanceNotices(interior),
      ...modelNotices(interior, proposed),
      ...exteriorNotices(building, exterior),
    ],
    worksheets: [
      totalsSheet(interior),
      spacesSheet(interior),
      factorsSheet(interior, proposed, reference),
      referenceBlocksSheet(building, mostFdwr(hdd)),
      exteriorSheet(exterior),
    ].filter(({ rows }) => rows.length > 0),
  };
}

/** What sensors leave of the allowance, as designed and as required. */
function sensorGrades({ judged }: Interior): Grade[] {
  const percent = (factorOf: typeof proposedOccupancy): number =>
    (100 * totalOf(judged, (lit) => allowedW(lit) * factorOf(lit))) / totalOf(judged, allowedW);
  const figures: [number, number] = [percent(proposedOccupancy), percent(referenceOccupancy)];
  if (!figures.some((figure) => figure < 100)) return [];
  return [graded('necb-lighting-after-sensors', { edition: EDITION, clause: '4.2.2.1.' }, figures, '%', 'less')];
}

function modelNotices({ spaces, judged }: Interior, daylightOf: DaylightOf): Notice[] {
  const isAssumed = (lit: AllowedSpace): boolean =>
    lit.countedW === undefined || (lit.controls.occupantSensor === undefined && requiredSensor(lit) !== undefined);
  const maybeSeveral = (lit: AllowedSpace): boolean => {
    const { type, lighting } = lit.space;
    return (
      type === 'office-enclosed' &&
      lighting.roomAreaM2 === undefined &&
      lighting.room === undefined &&
      !requiredSensor(lit)
    );
  };
  const credited = (lit: AllowedSpace): boolean => 'harvesting' in (daylightOf(lit) ?? {});
  return [
    ...about(
      'necb-lighting-assumed',
      spaces.filter((lit) => lit.scope !== 'dwelling' && isAssumed(lit)),
    ),
    ...about('necb-2020-office-size', judged.filter(maybeSeveral)),
    ...about(
      'necb-2020-lighting-untyped',
      judged.filter(({ space }) => space.type === undefined),
    ),
    ...about(
      'necb-2020-photocontrols-assumed',
      judged.filter((lit) => !isPhotocontrolled(lit) && credited(lit)),
    ),
    ...about(
      'necb-2020-daylight-not-credited',
      judged.filter((lit) => 'missing' in (daylightOf(lit) ?? {})),
    ),
    ...about(
      'necb-2020-unshaded',
      judged.filter((lit) => isPhotocontrolled(lit) && lit.space.lighting.daylight?.shades === 'none' && credited(lit)),
    ),
  ];
}

function factorsSheet({ judged }: Interior, proposed: DaylightOf, reference: DaylightOf): Worksheet {
  const cells = (occupancy: number, credit: ReturnType<DaylightOf>): Cell[] =>
    credit && 'harvesting' in credit
      ? [occupancy, credit.areaM2, credit.harvesting]
      : [occupancy, undefined, undefined];
  return sheet(
    'factors',
    { edition: EDITION, clause: '8.4.3.4., 8.4.4.5.' },
    [
      'space',
      'occupancy',
      'daylit m²',
      'harvesting',
      'reference-occupancy',
      'reference-daylit m²',
      'reference-harvesting',
    ],
    judged.map((lit) => [
      lit.space.id,
      ...cells(proposedOccupancy(lit), proposed(lit)),
      ...cells(referenceOccupancy(lit), reference(lit)),
    ]),
  );
}

function referenceBlocksSheet(building: Building, fdwr: number): Worksheet {
  const plainOf = plainBlockReader(building, fdwr);
  const blocks = building.blocks.filter(
    ({ conditioning, existing, spaces }) =>
      conditioning === 'conditioned' && !existing && spaces.some(({ type }) => type !== 'dwelling-unit'),
  );
  return sheet(
    'reference-daylight',
    { edition: EDITION, clause: '8.4.4.5.(5) to (10)' },
    ['block', 'area m²', 'glass m²', 'transmittance', 'primary m²', 'secondary m²', 'toplit m²'],
    blocks.flatMap((block) => {
      const { glassM2, transmittance, primaryM2, sidelitM2, toplitM2 } = plainOf(block);
      const row = [block.id, blockAreaM2(block), glassM2, transmittance, primaryM2, sidelitM2 - primaryM2, toplitM2];
      return sidelitM2 + toplitM2 > 0 ? [row] : [];
    }),
  );
}
