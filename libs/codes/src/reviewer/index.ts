import type { Building, Figures, Notice } from '@lintel/design';
import type { Finding, RequiredDocument, Worksheet } from '../assessment';
import { named } from '../collections';
import type { EditionResult } from '../edition';
import { judged } from '../judging';
import { AIR } from './air';
import { CAPACITIES } from './capacities';
import { factsOf, GUIDE, WHOLE, type Check, type Hit, type Reviewed } from './check';
import { CONSTRUCTIONS } from './constructions';
import { DIMENSIONS } from './dimensions';
import { requiredDocuments } from './documents';
import { RATINGS } from './ratings';
import { ZONING } from './zoning';

export { GUIDE, type Reviewed } from './check';

export const CHECKS: readonly Check[] = [...ZONING, ...DIMENSIONS, ...CONSTRUCTIONS, ...RATINGS, ...CAPACITIES, ...AIR];

export interface Review {
  /** One for each blocking check that fails. */
  readonly findings: Finding[];
  readonly notices: Notice[];
  /** What only informs, and needs no acceptance. */
  readonly worksheets: Worksheet[];
  readonly documents: RequiredDocument[];
}

interface Raised {
  readonly check: Check;
  readonly worst: Hit;
  readonly figures: Figures;
}

/** Every check, at its severity in the programme. `said` holds the notices that the assessment already has. */
export function reviewerChecks(reviewed: Reviewed, said: readonly Notice[] = []): Review {
  const codes = new Set(said.map(({ code }) => code));
  const raised = raisedOf(CHECKS, reviewed);
  const at = (severity: Check['severity']): Raised[] => raised.filter(({ check }) => check.severity === severity);
  const rows = at('informs').map(({ check, worst, figures }) => [
    check.code,
    worst.element === WHOLE ? null : String(figures.elements),
    worst.actual ?? null,
    worst.limit ?? null,
  ]);
  const columns = [
    { id: 'reviewer-remark', coded: true } as const,
    { id: 'reviewer-elements' },
    { id: 'reviewer-value', unit: '%' },
    { id: 'reviewer-threshold', unit: '%' },
  ];
  return {
    findings: at('blocks').map(findingOf),
    notices: at('warns')
      .filter(({ check }) => !isSaid(check, codes))
      .map(noticeOf),
    worksheets: rows.length > 0 ? [{ id: 'reviewer-information', columns, rows }] : [],
    documents: requiredDocuments(reviewed, said),
  };
}

/** What is good engineering under any code, as warnings, less what the edition has already said. */
export function buildingDoubts(building: Building, { notices, findings, proposed }: EditionResult): Notice[] {
  const said = new Set([...notices.map(({ code }) => code), ...findings.map(({ rule }) => rule)]);
  const checks = CHECKS.filter((check) => check.anyCode && !isSaid(check, said));
  return raisedOf(checks, { building, proposed }).map(noticeOf);
}

function isSaid({ code, saidBy = [] }: Check, said: ReadonlySet<string>): boolean {
  return [code, ...saidBy].some((each) => said.has(each));
}

/** However many elements a check picks out, it is raised once, with the figures of the worst. */
function raisedOf(checks: readonly Check[], reviewed: Reviewed): Raised[] {
  const facts = factsOf(reviewed);
  const excess = ({ actual = 0, limit = 0 }: Hit): number => Math.abs(actual - limit) / (Math.abs(limit) || 1);
  return checks.flatMap((check) => {
    const hits = check.find(facts);
    if (hits.length === 0) return [];
    const worst = shown(hits.reduce((most, hit) => (excess(hit) > excess(most) ? hit : most)));
    return { check, worst, figures: { ...named([...new Set(hits.map(({ element }) => element))]), ...worst } };
  });
}

/** Few digits, so that a warning once accepted outlives a trifling change, but enough to tell the two apart. */
function shown(hit: Hit): Hit {
  const { element, actual, limit } = hit;
  if (actual === undefined) return { element };
  const digits = [3, 5].find((each) => actual.toPrecision(each) !== limit?.toPrecision(each)) ?? 8;
  const round = (value: number): number => Number(value.toPrecision(value >= 1000 ? Math.max(digits, 5) : digits));
  return { element, actual: round(actual), ...(limit !== undefined && { limit: round(limit) }) };
}

function noticeOf({ check, figures }: Raised): Notice {
  return { code: check.code, figures };
}

function findingOf({ check: { code, section, unit }, worst: { element, actual, limit }, figures }: Raised): Finding {
  const subject = { rule: code, edition: GUIDE, clause: section, unit, ...(element !== WHOLE && { element }) };
  const compared = actual !== undefined && limit !== undefined;
  return {
    ...judged(subject, 'fail'),
    ...(compared && { actual, limit, bound: actual > limit ? 'max' : 'min' }),
    ...(element !== WHOLE && { figures: { count: figures.count ?? 1, elements: figures.elements ?? element } }),
  };
}
