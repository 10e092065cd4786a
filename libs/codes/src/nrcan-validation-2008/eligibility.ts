import type { Building, Notice } from '@lintel/design';
import type { Finding } from '../assessment';
import { groupBy } from '../collections';
import { atLeast, atMost, declared, exact, holds, judged, lacking, type Subject } from '../judging';
import { cite, noticeOf } from './guide';
import { buildingTypeOf, floorM2, isParking, isResidential, isSuite } from './uses';

const FIRST_PERMIT = '2006-01-01';
const LEAST_FOOTPRINT_M2 = 10;
const RESIDENTIAL = { storeys: 4, footprintM2: 600, basementShare: 0.75, suiteShare: 0.5 };
const RENOVATED_SYSTEMS = 4;
/** Ours: a building is industrial when most of its floor is, and its walls and eaves add no more than this to its floor. */
const MOST = { industrialShare: 0.5, footprintOverFloor: 1.25 };

const subject = (rule: string, section: string, unit?: string): Subject => ({
  rule: `nrcan-${rule}`,
  ...cite(section),
  ...(unit !== undefined && { unit }),
});

/** Section 1.4. A design that fails one of these cannot be validated, whatever it saves. */
export function eligibility(design: Building): Finding[] {
  const { permitDate, footprintM2, farm, renovated, mandatoryProvisionsMet } = design.building;
  const permit = subject('permit-date', '1.4.1');
  const changed = new Set(renovated).size;
  return [
    permitDate === undefined
      ? lacking(permit, 'building.permitDate')
      : { ...holds(permit, permitDate >= FIRST_PERMIT), figures: { permitDate } },
    over(subject('footprint', '1.4.1', 'm²'), footprintM2, LEAST_FOOTPRINT_M2),
    holds(subject('occupancy', '1.4.1, 1.4.5'), !farm && !isIndustrial(design)),
    ...residentialFindings(design),
    ...(renovated ? [atLeast(subject('renovation', '1.4.3'), changed, RENOVATED_SYSTEMS)] : []),
    ...additionFindings(design),
    declared(subject('mandatory-provisions', '3.3'), mandatoryProvisionsMet, 'building.mandatoryProvisionsMet'),
  ];
}

function isIndustrial(design: Building): boolean {
  const factoryM2 = floorM2(
    design.blocks,
    (space) => buildingTypeOf(space, design) === 'manufacturing' || (space.type ?? '').startsWith('manufacturing'),
  );
  return design.building.type === 'manufacturing' || exact(factoryM2 / floorM2(design.blocks)) > MOST.industrialShare;
}

function over(of: Subject, footprintM2: number | undefined, limit: number): Finding {
  const finding = atLeast(of, footprintM2, limit, 'building.footprintM2');
  return finding.actual === limit ? { ...finding, outcome: 'fail' } : finding;
}

/** A smaller building of dwellings comes under the code for houses. */
function residentialFindings(design: Building): Finding[] {
  if (floorM2(design.blocks, (space) => isResidential(space, design)) === 0) return [];
  const { footprintM2, commonEntrance } = design.building;
  const requirement = 'nrcan-residential-size';
  const storeys = atLeast(subject('residential-storeys', '1.4.2'), storeysOf(design), RESIDENTIAL.storeys);
  const area = over(subject('residential-footprint', '1.4.2', 'm²'), footprintM2, RESIDENTIAL.footprintM2);
  const unlikely = area.outcome === 'pass' && (footprintM2 ?? 0) > MOST.footprintOverFloor * floorM2(design.blocks);
  return [
    { ...storeys, requirement },
    { ...area, requirement, ...(unlikely && { outcome: 'undetermined', missing: 'nrcan-footprint-unlikely' }) },
    declared(subject('common-entrance', '1.4.2'), commonEntrance, 'building.commonEntrance'),
  ];
}

/** A basement counts where dwellings fill three quarters of it, unconditioned floor included. */
export function storeysOf(design: Building): number {
  const basements = groupBy(
    design.blocks.filter(({ storey }) => storey <= 0),
    ({ storey }) => storey,
  );
  const lived = [...basements.values()].filter(
    (blocks) => exact(floorM2(blocks, isSuite) / floorM2(blocks)) >= RESIDENTIAL.basementShare,
  );
  return design.building.storeys + lived.length;
}

/** An addition is a building by itself, so the existing floor would only dilute or flatter it. */
function additionFindings({ building, blocks }: Building): Finding[] {
  if (!building.addition) return [];
  const existingM2 = floorM2(blocks.filter(({ existing }) => existing));
  const alone = subject('addition-alone', '1.4.4', 'm²');
  return [existingM2 > 0 ? { ...judged(alone, 'undetermined'), missing: 'nrcan-addition-alone' } : atMost(alone, 0, 0)];
}

export interface Residential {
  /** Of the floor, parking left out. */
  readonly suiteShare: number;
  /** Whether the credits of Appendix D are open to it. */
  readonly credited: boolean;
  readonly notices: readonly Notice[];
}

/** Section 1.4.2 bars the credits in mixed use, and Appendix D allows them, so the reviewer is asked to rule. */
export function residentialOf(design: Building): Residential {
  const inside = design.blocks.filter(({ conditioning }) => conditioning === 'conditioned');
  const suiteShare = exact(floorM2(inside, isSuite) / (floorM2(inside, (space) => !isParking(space)) || 1));
  const credited = suiteShare > RESIDENTIAL.suiteShare;
  const commercial = inside
    .flatMap(({ spaces }) => spaces)
    .filter((space) => !isSuite(space) && !isParking(space))
    .filter(
      (space) =>
        buildingTypeOf(space, design) !== 'multi-unit-residential' ||
        /^(sales|retail|bank|dining|office-open)/.test(space.mnecb?.spaceFunction ?? space.type ?? ''),
    );
  return { suiteShare, credited, notices: noticeOf('nrcan-mixed-use', credited ? commercial.map(({ id }) => id) : []) };
}
