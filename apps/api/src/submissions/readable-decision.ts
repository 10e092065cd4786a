import { readerRole, type Actor, type Submission } from '@lintel/review';
import { NotFoundException } from '@nestjs/common';
import type { QueryBus } from '@nestjs/cqrs';
import type { Caller } from '../access/caller';
import { seenBy } from './get-submission';

/** The decision that a download's address names, and the role in which the caller reads it. */
export async function readableDecision(
  queries: QueryBus,
  submissionId: string,
  number: string,
  caller: Caller,
): Promise<{ decision: Submission['decisions'][number]; reader: Actor['role'] }> {
  const seen = await seenBy(queries, submissionId, caller);
  const reader = seen && readerRole(seen, caller.principal);
  const decision = seen?.decisions.find((each) => String(each.number) === number);
  if (!reader || !decision) throw new NotFoundException('There is no such decision, or you may not see it.');
  return { decision, reader };
}
