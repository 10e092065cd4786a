import { isStorableName } from '@lintel/event-store';
import { SubmissionRow, type Records } from '@lintel/read-models';
import { asSeenBy, readerRole, type Principal, type Submission } from '@lintel/review';

/** Undefined if there is none, or the person may not see it. */
export async function seenSubmission(
  { database }: Records,
  id: string,
  principal: Principal,
): Promise<Submission | undefined> {
  const row = isStorableName(id) ? await database.dataSource.manager.findOneBy(SubmissionRow, { id }) : null;
  const role = row && readerRole(row.state, principal);
  return row && role ? asSeenBy(role, row.state) : undefined;
}
