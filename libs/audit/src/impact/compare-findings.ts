import type { Assessment, Finding } from '@lintel/codes';

export interface Figured {
  readonly outcome: Finding['outcome'];
  readonly actual?: number;
  readonly limit?: number;
  /** How far the figure lies on the good side of its limit. */
  readonly margin?: number;
}

/** A side is left out where that assessment has no such finding. */
export interface FindingChange {
  readonly rule: string;
  readonly requirement: string;
  readonly clause: string;
  readonly unit?: string;
  readonly before?: Figured;
  readonly after?: Figured;
  readonly marginChange?: number;
}

/** Every finding whose outcome, figure or limit differs at all. */
export function findingChanges(from: Pick<Assessment, 'findings'>, to: Pick<Assessment, 'findings'>): FindingChange[] {
  const [old, now] = [keyed(from.findings), keyed(to.findings)];
  return [...new Map([...old, ...now])].flatMap(([key, { rule, requirement, citation, unit }]) => {
    const [before, after] = [figured(old.get(key)), figured(now.get(key))];
    if (JSON.stringify(before) === JSON.stringify(after)) return [];
    const comparable = before?.margin !== undefined && after?.margin !== undefined && old.get(key)?.unit === unit;
    const marginChange = comparable ? after.margin - before.margin : undefined;
    return { rule, requirement, clause: citation.clause, unit, before, after, marginChange };
  });
}

/** Where a rule has several findings, they are paired in order. */
function keyed(findings: readonly Finding[]): Map<string, Finding> {
  const counts = new Map<string, number>();
  return new Map(
    findings.map((finding) => {
      const name = `${finding.requirement} ${finding.rule}`;
      const count = counts.get(name) ?? 0;
      counts.set(name, count + 1);
      return [`${name} ${count}`, finding];
    }),
  );
}

function figured(finding: Finding | undefined): Figured | undefined {
  if (!finding) return undefined;
  const { outcome, actual, limit, bound } = finding;
  const judged = outcome === 'pass' || outcome === 'fail';
  if (!judged || actual === undefined || limit === undefined || !bound) return { outcome, actual, limit };
  return { outcome, actual, limit, margin: bound === 'max' ? limit - actual : actual - limit };
}
