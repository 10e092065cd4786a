export interface Judged {
  readonly rule: string;
  readonly requirement: string;
  readonly element?: string | null;
  readonly outcome: 'PASS' | 'FAIL' | 'UNDETERMINED' | 'NOT_APPLICABLE';
  readonly actual?: number | null;
  readonly limit?: number | null;
  readonly bound?: 'MAX' | 'MIN' | null;
  readonly unit?: string | null;
  readonly missing?: string | null;
  readonly clause: string;
  readonly table?: string | null;
  readonly figures?: unknown;
}

/** Findings that are alternatives to one another. */
export interface Requirement<Finding extends Judged = Judged> {
  readonly id: string;
  readonly outcome: Judged['outcome'];
  readonly findings: readonly Finding[];
}

const BEST_FIRST = ['PASS', 'UNDETERMINED', 'FAIL'] as const;
const LEADING = 5;
const MAX_PLACES = 8;

/** Whether it rests on the designer's word. */
export function isDeclared({ figures }: Judged): boolean {
  return typeof figures === 'object' && figures !== null && 'declared' in figures;
}

/** Positive where there is room to spare. */
export function marginOf({ actual, limit, bound }: Judged): number | undefined {
  if (typeof actual !== 'number' || typeof limit !== 'number') return undefined;
  return bound === 'MIN' ? actual - limit : limit - actual;
}

/** Enough decimals that two figures which differ never look equal. */
export function placesFor(first: number, second: number = first): number {
  const size = Math.max(Math.abs(first), Math.abs(second));
  let places = size < 15 ? 2 : size < 1000 ? 1 : 0;
  const alike = (): boolean =>
    first.toFixed(places) === second.toFixed(places) || Number((first - second).toFixed(places)) === 0;
  while (first !== second && places < MAX_PLACES && alike()) places++;
  return places;
}

export function requirementsOf<Finding extends Judged>(findings: readonly Finding[]): Requirement<Finding>[] {
  const groups = new Map<string, Finding[]>();
  for (const each of findings) groups.set(each.requirement, [...(groups.get(each.requirement) ?? []), each]);
  return [...groups].map(([id, group]) => ({
    id,
    outcome: BEST_FIRST.find((wanted) => group.some(({ outcome }) => outcome === wanted)) ?? 'NOT_APPLICABLE',
    findings: group,
  }));
}

/** The share of its limit that the best alternative leaves. */
function slackOf({ findings }: Requirement): number {
  const passed = findings.filter(({ outcome }) => outcome === 'PASS');
  return Math.max(...passed.map((each) => (marginOf(each) ?? 1e9) / (Math.abs(each.limit ?? 1) || 1)));
}

/** Of a long list: every unmet requirement, then the first, which an edition leads with, and the closest. */
export function leadingRequirements(all: readonly Requirement[]): Requirement[] {
  const applying = all.filter(({ outcome }) => outcome !== 'NOT_APPLICABLE');
  if (applying.length <= LEADING) return applying;
  const unmet = applying.filter(({ outcome }) => outcome !== 'PASS');
  const met = applying.filter(({ outcome }) => outcome === 'PASS');
  const closest = [...met.slice(0, 1), ...met.slice(1).sort((a, b) => slackOf(a) - slackOf(b))];
  return [...unmet, ...closest.slice(0, Math.max(0, LEADING - unmet.length))];
}
