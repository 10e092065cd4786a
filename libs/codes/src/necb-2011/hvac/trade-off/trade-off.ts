import type { Notice } from '@lintel/design';
import type { Finding, Worksheet } from '../../../assessment';
import { sumOf } from '../../../collections';
import { rounded, worstOfEach } from '../../../judging';
import type { Survey } from '../../../necb/survey';
import { outcomeOf } from '../../../verdict';
import { noticeOf } from '../../../necb/hvac/findings';
import { atLeast, EDITION, lacking } from '../check';
import type { Scope } from '../../../necb/hvac/scope';
import { coded, column } from '../../../necb/hvac/worksheets';
import { airReadings } from './air-readings';
import { plantReader } from './plant-readings';
import { barringElements, tradedSystems, tradedType, type Traded } from './systems';
import { coolingDegreeDays, shareOf, termsOf, type Term } from './terms';

/** The index is a change of efficiency, so a term beyond this comes from a fit used outside its range. */
const PLAUSIBLE_SHARE = 1;
/** Its base is printed ten times as large as the control that it stands for. */
const AIRFLOW_CONTROL = { component: 6, misprint: 10 };
const DECIMALS = 6;

interface Working {
  readonly traded: Traded;
  readonly type?: number;
  readonly terms: readonly Term[];
  readonly finding: Finding;
}

/** Part 5 is met by its prescriptive checks, or by the indices together with each check that no component replaces. */
export function tradeOff(scope: Scope, prescriptive: readonly Finding[]): ReturnType<Survey['tradeOff']> {
  const byRules = outcomeOf(prescriptive);
  const asIs = { findings: prescriptive, notices: [], worksheets: [] };
  if (byRules === 'complies') return asIs;
  const barring = barringElements(scope);
  if (barring.length > 0) return { ...asIs, notices: noticeOf('necb-hvac-trade-off-barred', barring) };

  const workings = workingsOf(scope);
  const replaced = new Set(workings.flatMap(({ terms }) => terms.flatMap(({ replaces }) => replaces)));
  const failed = prescriptive.filter(({ outcome }) => outcome === 'fail');
  // While an index is unknown, a check that it may yet replace cannot fail the Part.
  const open = workings.some(({ finding }) => finding.outcome === 'undetermined');
  const kept = prescriptive.filter(
    ({ requirement, rule, outcome }) =>
      !replaced.has(requirement) && !(open && outcome === 'fail' && TRADABLE.has(rule)),
  );
  const findings = [...workings.map(({ finding }) => finding), ...kept];
  const byIndex = outcomeOf(findings);
  const worksheets = workings.length > 0 ? [worksheetOf(workings)] : [];
  const attempted = scope.units.some(({ system }) => system.tradeOff);
  if (byRules === 'undetermined' && (byIndex === 'does-not-comply' || (byIndex === 'undetermined' && !attempted))) {
    return { ...asIs, worksheets: attempted ? worksheets : [] };
  }
  const keptSet = new Set(kept);
  const traded = failed
    .filter((finding) => !keptSet.has(finding))
    .map(({ element, citation }) => `${element} (${citation.clause})`);
  return { findings, worksheets, notices: [...noticeOf('necb-hvac-traded', traded), ...cautions(workings)] };
}

const TRADABLE: ReadonlySet<string> = new Set(
  [
    'fan-power',
    'fan-turndown',
    'reheat-control',
    'economizer',
    'heat-recovery',
    'duct-insulation',
    'pipe-insulation',
    'loop-reset',
    'variable-flow',
    'cooling-efficiency',
    'cooling-icop',
    'cooling-iplv',
    'heat-pump-efficiency',
    'heat-pump-cold',
    'furnace-efficiency',
    'furnace-least-fire',
    'boiler-efficiency',
    'chiller-efficiency',
  ].map((rule) => `necb-${rule}`),
);

/** Of a system with units of several sizes, the worst. */
function workingsOf(scope: Scope): Working[] {
  const climate = { hdd: scope.basis.hdd, cdd: coolingDegreeDays(scope.basis.setting.weather) };
  const plantReadings = plantReader(scope);
  const worst = new Map<string, Working>();
  for (const traded of tradedSystems(scope)) {
    const { element, unit } = traded;
    const type = tradedType(traded);
    const subject = { rule: 'necb-hvac-trade-off', element, clause: '5.3.1.3.' };
    const terms =
      type === undefined ? [] : termsOf(type, { ...airReadings(traded, scope), ...plantReadings(traded) }, climate);
    const missing = [...new Set(terms.flatMap((term) => term.missing ?? []))];
    const finding =
      type === undefined
        ? lacking(subject, unit?.system.tradeOff?.type === undefined ? 'tradeOff.type' : 'trade-off-type-of-equipment')
        : {
            ...atLeast(subject, missing.length > 0 ? undefined : indexOf(terms), 0, missing.join(', ')),
            ...(missing.length === 0 &&
              turnsOnFaults(terms) && { outcome: 'undetermined' as const, missing: 'trade-off-table-fault' }),
            figures: { type, ...climate },
          };
    const held = worst.get(element);
    if (!held || worstOfEach([held.finding, finding])[0] === finding)
      worst.set(element, { traded, type, terms, finding });
  }
  return [...worst.values()];
}

/** Rounded far below any real term, so that a system at its base values passes. */
function indexOf(terms: readonly Term[]): number {
  return (
    rounded(
      sumOf(terms, ({ share }) => share),
      9,
    ) ?? NaN
  );
}

const swamps = ({ share }: Term): boolean => Math.abs(share) > PLAUSIBLE_SHARE;
const changesSign = (printed: readonly Term[], other: readonly Term[]): boolean =>
  indexOf(printed) < 0 !== indexOf(other) < 0;

function rescaled(term: Term): Term {
  const { component, value, base } = term;
  if (component !== AIRFLOW_CONTROL.component || value === undefined || base === undefined) return term;
  return { ...term, share: shareOf(term, AIRFLOW_CONTROL.misprint * value, base) };
}

/** The index is shown as printed, but gives no verdict where a fault of the tables is what sets its sign. */
function turnsOnFaults(terms: readonly Term[]): boolean {
  return changesSign(terms, terms.filter((term) => !swamps(term)).map(rescaled));
}

function cautions(workings: readonly Working[]): Notice[] {
  const whose = (test: (working: Working) => boolean): string[] =>
    workings.filter(test).map(({ traded }) => traded.element);
  return [
    ...noticeOf(
      'necb-hvac-type-stated',
      whose(({ type, traded: { evidentType } }) => evidentType !== undefined && (type ?? evidentType) !== evidentType),
    ),
    ...noticeOf(
      'necb-hvac-index-swamped',
      whose(({ terms, finding }) => finding.actual !== undefined && terms.some(swamps)),
    ),
    ...noticeOf(
      'necb-hvac-airflow-misprint',
      whose(({ terms, finding }) => finding.actual !== undefined && changesSign(terms, terms.map(rescaled))),
    ),
  ];
}

function worksheetOf(workings: readonly Working[]): Worksheet {
  return {
    id: 'necb-hvac-trade-off',
    citation: { edition: EDITION, clause: '5.3.2.' },
    columns: [
      column('system'),
      column('type'),
      coded('component'),
      column('value'),
      column('base'),
      column('degree-days'),
      column('alpha'),
      column('beta'),
      column('term'),
    ],
    rows: workings.flatMap(({ traded: { element }, type, terms, finding }) => {
      const system = [element, type === undefined ? null : `HVAC-${type}`];
      return [
        ...terms
          .filter(({ value, missing }) => value !== undefined || missing !== undefined)
          .map(({ component, value, base, degreeDays, alpha, beta, share, missing }) => [
            ...system,
            `hvac-tov-${component}`,
            rounded(value),
            rounded(base),
            rounded(degreeDays, 0),
            ...[alpha, beta, missing === undefined ? share : undefined].map((figure) => rounded(figure, DECIMALS)),
          ]),
        [...system, 'hvac-index', null, null, null, null, null, rounded(finding.actual, DECIMALS)],
      ];
    }),
  };
}
