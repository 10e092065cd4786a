import { conditionedAreaM2, type Notice } from '@lintel/design';
import type { Finding } from '../../assessment';
import { installedBeside } from '../../building';
import { areMet, exact, gradesOf, judged, lacking } from '../../judging';
import { opaqueFindings } from '../../necb/envelope/opaque-checks';
import { assemblyNotices, envelopeNotices } from '../../necb/envelope/notices';
import type { EnvelopeRules } from '../../necb/envelope/rules';
import { heatingOutputKw } from '../../necb/envelope/set-points';
import { envelopeSheets } from '../../necb/envelope/sheets';
import { takeOff, type Piece } from '../../necb/envelope/take-off';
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
  const worksheets = envelopeSheets(basis.building, pieces, EDITION);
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

function noticesOf(basis: Basis, added: readonly Piece[], rules: EnvelopeRules): Notice[] {
  const low = added.filter(({ surface, exposure }) => exposure !== 'ground' && surface.lowFoundationWall === true);
  const lowWalls = opaqueFindings(basis.path === 'prescriptive' ? low : [], rules).filter(
    ({ outcome, actual = Infinity }) => outcome === 'fail' && actual <= rules.ground.wall.uValue,
  );
  return [...assemblyNotices('necb-low-foundation-wall', lowWalls), ...envelopeNotices(basis, added, rules)];
}
