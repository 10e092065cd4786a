import type { Notice } from '@lintel/design';
import { currentRun, documentBasis, GUARDS_BY_VERSION, type Jurisdiction } from '@lintel/review';
import { difference, fieldDifferences, type Difference } from './difference';
import type { Moment, StreamCopy } from './moment';

/** A command reads the jurisdiction a little before it appends, and two servers' clocks may disagree. */
const LEEWAY_MS = 5 * 60_000;

/** Judges a decision by the guards that it names, on the two states as they then stood. */
export function guardDifferences(moment: Moment, jurisdiction: Jurisdiction): Difference[] {
  const { decision, before, event } = moment;
  const guards = GUARDS_BY_VERSION.get(decision.guardsVersion);
  if (!guards) return [difference('guards', 'guards-unknown', { version: decision.guardsVersion })];

  const attempt = { officialId: decision.by, revision: decision.revision, run: decision.run };
  const refused = decision.kind === 'refusal';
  const bars = refused ? guards.refusal(before, jurisdiction, attempt) : guards.approval(before, jurisdiction, attempt);
  const found = bars.map(({ code, figures }) => difference('guards', `guard-${code}`, figures));
  if (event.actor.role !== 'official') found.push(difference('guards', 'role-unfit', { role: event.actor.role }));
  if (!refused && !guards.fullySigned(before, jurisdiction, decision.by, decision.conditions)) {
    found.push(difference('guards', 'guard-second-official-needed'));
  }
  const facts = factsAt(moment, jurisdiction);
  const stated = Object.fromEntries(Object.entries(decision).filter(([key]) => key in facts));
  return [...found, ...fieldDifferences('guards', 'decision', stated, facts)];
}

/** What the decision must say of the file, by the events before it. */
function factsAt({ decision, before }: Moment, { settings }: Jurisdiction): object {
  const run = currentRun(before.lastSubmitted ?? before);
  const completed = run?.status === 'completed' ? run : undefined;
  return {
    number: before.decisions.length + 1,
    stage: before.stage,
    designHash: before.certification?.designHash,
    run: completed?.run,
    resultHash: completed?.result.resultHash,
    ...(decision.kind !== 'refusal' && {
      kind: before.stage === 'as-built' ? 'as-built-sign-off' : 'approval',
      reliefs: before.reliefs.map(({ by, at, ...relief }) => relief),
      documents: documentBasis(before, completed?.result.documents),
      firstSignedBy: settings.secondSignature ? before.firstSignature?.by : undefined,
    }),
  };
}

/** A decision could escape its guards by naming a time when the official held the role, or the settings were laxer. */
export function timingDifferences({ decision }: Moment, jurisdiction: StreamCopy): Difference[] {
  const version = decision.jurisdictionVersion;
  const msAfter = ({ at }: { at: string }): number => Date.parse(at) - Date.parse(decision.at);
  const [seen, unseen] = [jurisdiction[version - 1], jurisdiction[version]];
  const misplaced = (seen && msAfter(seen) > LEEWAY_MS) || (unseen && msAfter(unseen) < -LEEWAY_MS);
  return misplaced ? [difference('guards', 'jurisdiction-mistimed', { version })] : [];
}

/** A withheld revocation is said to be someone else's, and the copy cannot show that it is. */
export function caveatsOf({ decision }: Moment, jurisdiction: StreamCopy): Notice[] {
  const count = jurisdiction
    .slice(0, decision.jurisdictionVersion)
    .filter((event) => event.type === 'RoleRevoked' && !('payloadJson' in event)).length;
  return count > 0 ? [{ code: 'replay-revocations-withheld', figures: { count } }] : [];
}
