import type { Building } from '@lintel/design';
import type { Finding } from '../../assessment';
import { sumOf } from '../../collections';
import { atMost, declared, lacking, under, worstOfEach } from '../../judging';
import { opaqueFindings } from '../../necb/envelope/opaque-checks';
import { leakageFindings, openingFindings } from '../../necb/envelope/opening-checks';
import type { EnvelopeRules } from '../../necb/envelope/rules';
import { averaged, ratioOf, type Piece } from '../../necb/envelope/take-off';
import type { Basis } from '../../necb/survey';
import { partitionFindings } from './partitions';
import { balanceOf, DIRECTIONS, type Direction } from './simple-trade-off';
import { EDITION } from './tables';
import { vestibuleFinding } from './vestibules';

/** Of the envelope above ground (3.1.1.7.(4)). */
const PENETRATIONS_SHARE = 0.02;

const NO_ENVELOPE = { edition: EDITION, clause: '3.1.1.2.(1)', rule: 'necb-envelope-applies' };

const RATIOS = {
  wall: { rule: 'necb-fdwr', clause: '3.2.1.4.(1)', judge: atMost, limit: 'fdwr' },
  roof: { rule: 'necb-skylight-ratio', clause: '3.2.1.4.(2)', judge: under, limit: 'skylightShare' },
} as const;

const DECLARATIONS = {
  thermalRatings: ['necb-thermal-ratings', '3.1.1.5.'],
  insulationProtection: ['necb-insulation-protection', '3.2.1.1.'],
  insulationContinuity: ['necb-insulation-continuity', '3.2.1.2.'],
  slabEdges: ['necb-slab-edges', '3.2.3.3.(4)'],
  airBarrier: ['necb-air-barrier', '3.2.4.1.'],
  loadingDocks: ['necb-loading-docks', '3.2.4.4.(4)'],
  fireplaceDoors: ['necb-fireplace-doors', '3.2.4.5.'],
} as const;

/** The findings of Section 3.2, by what may trade them away. */
export interface Prescriptive extends Readonly<Record<Direction, readonly Finding[]>> {
  /** Only the detailed trade-off. */
  readonly ground: readonly Finding[];
  /** Only Part 8. */
  readonly untraded: readonly Finding[];
  /** Nothing (3.4.1.2.). */
  readonly limits: readonly Finding[];
}

export function prescriptiveOf(basis: Basis, pieces: readonly Piece[], rules: EnvelopeRules): Prescriptive {
  const { building, hdd } = basis;
  const added = pieces.filter(({ existing }) => !existing);
  const above = added.filter(({ exposure }) => exposure !== 'ground');
  const buried = added.filter(({ exposure }) => exposure === 'ground');
  const isRadiant = ({ assembly }: Piece): boolean => assembly?.embeddedHeating ?? false;
  const facing = (direction: Direction): Finding[] => {
    const hosts = above.filter(DIRECTIONS[direction]);
    return [
      ...opaqueFindings(
        hosts.filter((piece) => !isRadiant(piece)),
        rules,
      ),
      ...openingFindings(hosts, added, rules),
    ];
  };
  const together = averaged(pieces, building.building);
  const hasSlab = buried.some(({ role }) => role === 'floor');
  return {
    vertical: [ratioFinding('wall', together, rules), ...facing('vertical')],
    // A product may serve in a wall and in a roof, and must pass in both.
    horizontal: [ratioFinding('roof', together, rules), ...worstOfEach(facing('horizontal').map(apartFromWalls))],
    ground: opaqueFindings(buried, rules),
    untraded: [
      ...penetrationFindings(building, above),
      ...partitionFindings(basis, rules),
      vestibuleFinding(building, added, hdd),
      ...leakageFindings(added, rules),
      ...(['thermalRatings', 'insulationContinuity', 'airBarrier', 'loadingDocks', 'fireplaceDoors'] as const).map(
        (name) => declaration(building, name),
      ),
      ...(hasSlab ? [declaration(building, 'slabEdges')] : []),
    ],
    limits: [
      ...(pieces.length === 0 ? [lacking(NO_ENVELOPE, 'surfaces')] : []),
      ...opaqueFindings(above.filter(isRadiant), rules),
      declaration(building, 'insulationProtection'),
    ],
  };
}

function apartFromWalls(finding: Finding): Finding {
  if (!['necb-door-u-value', 'necb-window-u-value'].includes(finding.rule)) return finding;
  const rule = 'necb-horizontal-opening-u-value';
  return { ...finding, rule, requirement: `${rule}:${finding.element ?? ''}` };
}

/** 3.1.1.6.(4) lets an addition be averaged with the existing building, if the two together lose no more heat than they might. */
function ratioFinding(role: 'wall' | 'roof', pieces: readonly Piece[], rules: EnvelopeRules): Finding {
  const { rule, clause: own, judge, limit } = RATIOS[role];
  const check = (hosts: readonly Piece[], clause: string): Finding => {
    const { share, grossM2, openingsM2 } = ratioOf(hosts, role);
    const finding = judge({ edition: EDITION, clause, rule, unit: '%' }, 100 * share, 100 * rules[limit]);
    return role === 'wall' ? { ...finding, figures: { grossM2, openingsM2 } } : finding;
  };
  const added = pieces.filter(({ existing }) => !existing);
  const alone = check(added, own);
  if (alone.outcome === 'pass' || added.length === pieces.length) return alone;
  const together = check(pieces, '3.1.1.6.(4)(b)');
  const balances = (['vertical', 'horizontal'] as const).map(
    (direction) => balanceOf(pieces, direction, rules).finding.outcome,
  );
  if (together.outcome === 'fail' || balances.includes('fail')) return alone;
  return balances.includes('undetermined') ? { ...together, outcome: 'undetermined', missing: 'uValue' } : together;
}

function penetrationFindings({ envelope }: Building, above: readonly Piece[]): Finding[] {
  const subject = { edition: EDITION, clause: '3.1.1.7.(4)', rule: 'necb-penetrations', unit: 'm²' };
  const mostM2 = PENETRATIONS_SHARE * sumOf(above, ({ grossM2 }) => grossM2);
  return envelope?.penetrationsM2 === undefined ? [] : [atMost(subject, envelope.penetrationsM2, mostM2)];
}

function declaration({ envelope }: Building, name: keyof typeof DECLARATIONS): Finding {
  const [rule, clause] = DECLARATIONS[name];
  return declared({ edition: EDITION, rule, clause }, envelope?.declarations?.[name], `envelope.declarations.${name}`);
}
