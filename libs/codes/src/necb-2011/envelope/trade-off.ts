import type { Notice } from '@lintel/design';
import type { Finding, Worksheet } from '../../assessment';
import { areMet, judged, lacking } from '../../judging';
import type { EnvelopeRules } from '../../necb/envelope/rules';
import { meanSetPointC, SEMI_HEATED_BELOW_C } from '../../necb/envelope/set-points';
import { summaryOf } from '../../necb/envelope/summary';
import type { Piece } from '../../necb/envelope/take-off';
import type { Basis, Survey } from '../../necb/survey';
import { detailedTradeOff } from './detailed-trade-off';
import type { Prescriptive } from './prescriptive';
import { balanceOf, balanceSheet } from './simple-trade-off';
import { EDITION } from './tables';

const SIMPLE = { edition: EDITION, rule: 'necb-simple-trade-off' };

/** Section 3.3. The traded clauses are met as prescribed, or by the simple trade-off, or by the detailed one. */
export function tradeOffOf(
  basis: Basis,
  pieces: readonly Piece[],
  checks: Prescriptive,
  rules: EnvelopeRules,
): ReturnType<Survey['tradeOff']> {
  const choice = basis.building.envelope?.tradeOff;
  const kept = [...checks.untraded, ...checks.limits];
  const simple = simpleOf(basis, pieces, checks, rules);
  const traded = [...simple.findings, ...checks.ground];
  if (choice === 'simple' || (choice === undefined && areMet(traded))) {
    return { findings: [...traded, ...kept], notices: [], worksheets: simple.worksheets };
  }

  const { finding, run } = detailedTradeOff(basis, rules);
  const notices: Notice[] = run?.semiHeated ? [{ code: 'necb-envelope-semi-heated', figures: {} }] : [];
  const sheets = run
    ? [
        run.sheet,
        {
          ...summaryOf({ edition: EDITION, clause: '3.3.4.10.' }, basis.building, run.reference),
          id: 'necb-detailed-envelopes',
        },
      ]
    : [];
  if (finding.outcome === 'pass') return { findings: [finding, ...kept], notices, worksheets: sheets };
  const worksheets = [...simple.worksheets, ...sheets];
  if (areMet(traded)) return { findings: [...traded, ...kept], notices, worksheets };
  // What is unmet stands beside the detailed trade-off as its alternative, so the verdict waits while either is open.
  const alternatives = traded.map((each) => (areMet([each]) ? each : { ...each, requirement: finding.requirement }));
  return { findings: [...alternatives, finding, ...kept], notices, worksheets };
}

function simpleOf(
  basis: Basis,
  pieces: readonly Piece[],
  checks: Prescriptive,
  rules: EnvelopeRules,
): { findings: Finding[]; worksheets: Worksheet[] } {
  const prescribed = [...checks.vertical, ...checks.horizontal];
  const bar = barOf(basis, pieces);
  if (bar) return { findings: areMet(prescribed) ? prescribed : [...prescribed.map(beside(bar)), bar], worksheets: [] };
  const balances = (['vertical', 'horizontal'] as const).map((direction) => balanceOf(pieces, direction, rules));
  return {
    findings: balances.flatMap(({ direction, finding }) =>
      areMet(checks[direction]) && !areMet([finding]) ? checks[direction] : [finding],
    ),
    worksheets: balances.map(balanceSheet),
  };
}

/** While it is unknown whether the simple trade-off is open, what it might excuse has not yet failed. */
function beside(bar: Finding): (finding: Finding) => Finding {
  return (finding) =>
    bar.outcome === 'undetermined' && !areMet([finding]) ? { ...finding, requirement: bar.requirement } : finding;
}

/** 3.3.3.1.(2) and (3). */
function barOf({ building, modelled }: Basis, pieces: readonly Piece[]): Finding | undefined {
  if (building.building.addition || pieces.some(({ existing }) => existing)) {
    return judged({ ...SIMPLE, clause: '3.3.3.1.(3)' }, 'not-applicable');
  }
  const subject = { ...SIMPLE, clause: '3.3.3.1.(2)' };
  if (!modelled) return building.schedules.some(({ heating }) => heating) ? lacking(subject, 'model') : undefined;
  const setPointC = meanSetPointC(modelled) ?? -Infinity;
  return setPointC < SEMI_HEATED_BELOW_C ? judged(subject, 'not-applicable') : undefined;
}
