import { blockingFindings, type Finding } from '@lintel/codes';
import { label, type Language } from '@lintel/messages';
import { isItemized, itemizedBlocks } from './itemized';
import { decimal, paragraphs, table } from './layout';

const MAX_PLACES = 8;

export function findingLines(findings: readonly Finding[], language: Language): string[] {
  return paragraphs(
    ...itemizedBlocks(findings.filter(isItemized), (finding) => figuresOf(finding, language), language),
    requirementLines(
      findings.filter((finding) => !isItemized(finding)),
      language,
    ),
  );
}

/** Each metric beside its limit, under the requirement that it can meet. */
function requirementLines(findings: readonly Finding[], language: Language): string[] {
  if (findings.length === 0) return [];
  const requirements = [...new Set(findings.map(({ requirement }) => requirement))];
  const rows = requirements.flatMap((requirement) => {
    const alternatives = findings.filter((finding) => finding.requirement === requirement);
    const named = label('requirement', requirement, language);
    const name = named === requirement ? label('rule', requirement, language) : named;
    const heading = label('standing', standingOf(alternatives), language, { name });
    return [
      alternatives.length > 1 ? `${heading} ${label('finding', 'alternatives', language)}` : heading,
      ...alternatives.map((finding, i) => rowOf(finding, i === 0 ? '  ' : label('finding', 'or', language), language)),
    ];
  });
  return table([['', label('column', 'actual', language), label('column', 'limit', language)], ...rows], [1, 2]);
}

function standingOf(alternatives: readonly Finding[]): string {
  if (alternatives.every(({ outcome }) => outcome === 'not-applicable')) return 'not-applicable';
  const blocking = blockingFindings(alternatives);
  if (blocking.length === 0) return 'complies';
  return blocking.some(({ outcome }) => outcome === 'undetermined') ? 'undetermined' : 'does-not-comply';
}

function rowOf(finding: Finding, prefix: string, language: Language): string[] {
  const { rule, outcome, citation, missing } = finding;
  return [
    ` ${prefix} ${label('rule', rule, language)}`,
    ...figuresOf(finding, language),
    label('finding', outcome, language),
    missing === undefined
      ? citation.clause
      : `${citation.clause}  ${label('finding', 'missing', language, { missing: label('missing', missing, language) })}`,
  ];
}

function figuresOf(finding: Finding, language: Language): string[] {
  const { actual, limit, bound, unit = '' } = finding;
  const places = placesFor(finding);
  return [
    actual === undefined ? '–' : decimal(actual, places, language),
    limit === undefined ? '' : `${bound === 'min' ? '≥' : '≤'} ${decimal(limit, places, language)}`,
    label('unit', unit, language),
  ];
}

/** Enough that a near miss never looks equal to its limit. */
function placesFor({ actual, limit, outcome }: Finding): number {
  let places = Math.abs(limit ?? Infinity) < 5 ? 2 : 1;
  if (outcome !== 'fail' || actual === undefined || limit === undefined) return places;
  while (places < MAX_PLACES && actual.toFixed(places) === limit.toFixed(places)) places++;
  return places;
}
