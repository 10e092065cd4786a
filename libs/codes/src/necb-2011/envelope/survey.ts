import { conditionedAreaM2, type Notice } from '@lintel/design';
import type { Finding, Worksheet } from '../../assessment';
import { installedBeside, sumOf } from '../../building';
import { opaqueFindings } from '../../necb/envelope/opaque-checks';
import { FALLBACK_SHGC, meanShgc } from '../../necb/envelope/reference';
import type { EnvelopeRules } from '../../necb/envelope/rules';
import { heatingOutputKw } from '../../necb/envelope/set-points';
import { LEAKAGE_UNIT, U_VALUE } from '../../necb/envelope/summary';
import { takeOff, type Piece } from '../../necb/envelope/take-off';
import { groupBy } from '../../necb/performance/collections';
import { areMet, exact, gradesOf, judged, lacking, rounded } from '../../necb/judging';
import type { Basis, Survey } from '../../necb/survey';
import { prescriptiveOf } from './prescriptive';
import { EDITION, envelopeRules } from './tables';
import { tradeOffOf } from './trade-off';

/** 3.1.1.2.(1)(b). */
const APPLIES_FROM_W_PER_M2 = 10;
const APPLIES = { edition: EDITION, clause: '3.1.1.2.(1)(b)', rule: 'necb-envelope-applies' };

/** Part 3. */
export function survey(basis: Basis): Survey {
  const pieces = takeOff(basis.building);
  const worksheets = [assemblySheet(pieces), ...airBarrierSheets(basis)];
  const wattsPerM2 = claimedWPerM2(basis);
  const claimed = wattsPerM2 < APPLIES_FROM_W_PER_M2;
  if (claimed && basis.modelled) {
    const figures = { wattsPerM2 };
    const exempt: Finding[] = [{ ...judged(APPLIES, 'not-applicable'), figures }];
    const tradeOff = (): ReturnType<Survey['tradeOff']> => ({ findings: exempt, notices: [], worksheets: [] });
    return {
      prescriptive: exempt,
      tradeOff,
      limits: exempt,
      grades: [],
      notices: [{ code: 'necb-envelope-exempt', figures }],
      worksheets,
    };
  }
  const rules = envelopeRules(basis.hdd);
  const checks = prescriptiveOf(basis, pieces, rules);
  const prescriptive = [
    ...checks.vertical,
    ...checks.horizontal,
    ...checks.ground,
    ...checks.untraded,
    ...checks.limits,
  ];
  const settled = (findings: readonly Finding[]): readonly Finding[] => (claimed ? whileClaimed(findings) : findings);
  return {
    prescriptive: settled(prescriptive),
    tradeOff: () => {
      const traded = tradeOffOf(basis, pieces, checks, rules);
      return { ...traded, findings: settled(traded.findings) };
    },
    limits: settled(checks.limits),
    grades: gradesOf(prescriptive, 'envelope'),
    notices: noticesOf(
      basis,
      pieces.filter(({ existing }) => !existing),
      rules,
    ),
    worksheets,
  };
}

/** Nothing has failed while a claim to be exempt waits for a model of the equipment. */
function whileClaimed(findings: readonly Finding[]): readonly Finding[] {
  const claim = lacking(APPLIES, 'model');
  if (areMet(findings)) return findings;
  return [...findings.map((each) => (areMet([each]) ? each : { ...each, requirement: claim.requirement })), claim];
}

/** The exemption must be claimed, and the equipment in the design must bear the claim out. */
function claimedWPerM2({ building, modelled }: Basis): number {
  const claimedKw = building.envelope?.conditioningCapacityKw;
  if (claimedKw === undefined) return Infinity;
  const installedKw = modelled
    ? [heatingOutputKw(modelled), installedBeside(modelled.building, modelled.shell).cooling.installedKw]
    : [];
  return exact((1000 * Math.max(claimedKw, ...installedKw)) / conditionedAreaM2(building));
}

function noticesOf({ path, building }: Basis, added: readonly Piece[], rules: EnvelopeRules): Notice[] {
  const listed = (code: string, ids: readonly (string | undefined)[]): Notice[] =>
    ids.length > 0 ? [{ code, figures: { assemblies: [...new Set(ids)].join(', ') } }] : [];
  const failing = (test: (piece: Piece) => boolean): Finding[] =>
    opaqueFindings(added.filter(test), rules).filter(({ outcome }) => outcome === 'fail');
  const lowWalls = failing(
    ({ surface, exposure }) => exposure !== 'ground' && surface.lowFoundationWall === true,
  ).filter(({ actual = Infinity }) => actual <= rules.ground.wall.uValue);
  const heatedGround = failing(({ assembly, exposure }) => exposure === 'ground' && assembly?.embeddedHeating === true);
  const unclosed =
    !building.building.addition && ['roof', 'floor'].some((side) => added.every(({ role }) => role !== side));
  const unglazed = path === 'performance' && added.length > 0 && meanShgc(added) === undefined;
  return [
    ...(path === 'prescriptive'
      ? listed(
          'necb-low-foundation-wall',
          lowWalls.map(({ element }) => element),
        )
      : []),
    ...(path === 'prescriptive'
      ? []
      : listed(
          'necb-heated-ground-assembly',
          heatedGround.map(({ element }) => element),
        )),
    ...(unclosed ? [{ code: 'necb-envelope-incomplete', figures: {} }] : []),
    ...(unglazed ? [{ code: 'necb-reference-shgc-assumed', figures: { shgc: FALLBACK_SHGC } }] : []),
  ];
}

/** Division C, 2.2.2.3.(1)(i) and (k), with the method of 3.1.1.5. */
function assemblySheet(pieces: readonly Piece[]): Worksheet {
  const lines = pieces.flatMap(({ role, exposure, assembly, opaqueM2, uValue, holes }) => [
    {
      kind: exposure === 'ground' ? `ground-${role}` : role,
      of: assembly,
      areaM2: opaqueM2,
      uValue,
      leakage: undefined,
    },
    ...holes.map(({ kind, type, areaM2 }) => ({
      kind,
      of: type,
      areaM2,
      uValue: type?.uValue,
      leakage: type?.airLeakageLpsPerM2,
    })),
  ]);
  const groups = groupBy(
    lines.filter(({ areaM2 }) => areaM2 > 0),
    ({ kind, of, uValue }) => [kind, of?.id, uValue].join(),
  );
  return {
    id: 'necb-envelope-assemblies',
    citation: { edition: EDITION, clause: 'C 2.2.2.3.' },
    columns: [
      { id: 'envelope-part', coded: true },
      { id: 'envelope-assembly' },
      { id: 'envelope-area', unit: 'm²' },
      { id: 'envelope-u-value', unit: U_VALUE },
      { id: 'envelope-rated-by', coded: true },
      { id: 'envelope-leakage', unit: LEAKAGE_UNIT },
    ],
    rows: [...groups.values()].map((group) => {
      const [{ kind, of, uValue, leakage }] = group;
      const ratedBy = of?.ratedBy ?? (uValue !== undefined && of?.uValue === undefined ? 'calculation' : 'unstated');
      return [
        `envelope-${kind}`,
        of?.id ?? null,
        rounded(
          sumOf(group, ({ areaM2 }) => areaM2),
          2,
        ),
        rounded(uValue),
        `rated-by-${ratedBy}`,
        rounded(leakage),
      ];
    }),
  };
}

function airBarrierSheets({ building }: Basis): Worksheet[] {
  const description = building.envelope?.airBarrier;
  const citation = { edition: EDITION, clause: 'C 2.2.2.3.(1)(j)' };
  return description
    ? [{ id: 'necb-air-barrier', citation, columns: [{ id: 'envelope-description' }], rows: [[description]] }]
    : [];
}
