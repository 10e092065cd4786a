export interface Happening {
  readonly type: string;
  readonly role: string;
  readonly actor: { readonly id: string };
  readonly data?: unknown;
}

/**
 * The revisions submitted before the current one, and which of them to compare with: the last that this person
 * worked on as an official, or else that any official did, or else the last submitted. Reading leaves no event.
 */
export function earlierRevisions(
  history: readonly Happening[],
  current: number,
  personId: string | undefined,
): { submitted: number[]; lastSeen: number | undefined } {
  const submitted = new Set<number>();
  let onDesk: number | undefined, mine: number | undefined, anyones: number | undefined;
  for (const { type, role, actor, data } of history) {
    if (type === 'SubmittedForReview') onDesk = (data as { revision?: number } | null)?.revision;
    if (onDesk === undefined || onDesk >= current) continue;
    submitted.add(onDesk);
    if (role !== 'OFFICIAL' || type === 'ReviewAssigned') continue;
    anyones = onDesk;
    if (actor.id === personId) mine = onDesk;
  }
  return { submitted: [...submitted], lastSeen: mine ?? anyones ?? [...submitted].at(-1) };
}
