import { blockingFindings, type Finding } from '@lintel/codes';
import { label, type Language } from '@lintel/messages';
import { table } from './layout';

const MOST_NAMED = 3;

type Row = (finding: Finding) => string[];

/** A check of one part or detail, of which a house has dozens. Its requirement is `rule:element`. */
export function isItemized({ rule, requirement }: Finding): boolean {
  return requirement.startsWith(`${rule}:`);
}

/** What fails, what is missing and what is declared. Passes are only counted. */
export function itemizedBlocks(findings: readonly Finding[], figuresOf: Row, language: Language): string[][] {
  const blocking = blockingFindings(findings);
  const failed = blocking.filter(({ outcome }) => outcome === 'fail');
  const open = blocking.filter(({ outcome }) => outcome === 'undetermined');
  const declared = findings.filter((finding) => finding.figures?.declared && finding.outcome !== 'fail');
  const met = findings.filter((finding) => finding.outcome === 'pass' && !finding.figures?.declared);
  const name = ({ rule }: Finding): string => `  ${label('rule', rule, language)}`;
  const block = (id: string, items: readonly Finding[], row: Row, right: number[] = []): string[] => {
    const rows = alike(items).map(({ worst, all }) => [name(worst), ...row(worst), partsOf(all, language)]);
    return items.length === 0 ? [] : table([label('items', id, language, { count: items.length }), ...rows], right);
  };
  const answer = ({ outcome }: Finding): string => label('declared', outcome, language);
  return [
    block('failed', failed, (finding) => [...figuresOf(finding), finding.citation.clause], [1, 2]),
    block('missing', open, ({ citation, missing = '' }) => [citation.clause, missing]),
    block('declared', declared, (finding) => [finding.citation.clause, answer(finding)]),
    met.length === 0 ? [] : [label('items', 'met', language, { count: met.length })],
  ];
}

/** Findings that differ only in their element and its value share a line, which shows the worst of them. */
function alike(findings: readonly Finding[]): { worst: Finding; all: Finding[] }[] {
  const groups = new Map<string, { worst: Finding; all: Finding[] }>();
  const shortfall = ({ actual = 0, limit = 0 }: Finding): number => Math.abs(actual - limit);
  for (const finding of findings) {
    const key = [finding.rule, finding.limit, finding.citation.clause, finding.missing].join('|');
    const group = groups.get(key) ?? { worst: finding, all: [] };
    if (shortfall(finding) > shortfall(group.worst)) group.all.unshift((group.worst = finding));
    else group.all.push(finding);
    groups.set(key, group);
  }
  return [...groups.values()];
}

function partsOf(findings: readonly Finding[], language: Language): string {
  const parts = findings.map(({ rule, requirement }) => requirement.slice(rule.length + 1)).filter(Boolean);
  const named = parts.slice(0, MOST_NAMED).join(', ');
  return parts.length > MOST_NAMED
    ? label('items', 'more', language, { named, count: parts.length - MOST_NAMED })
    : named;
}
