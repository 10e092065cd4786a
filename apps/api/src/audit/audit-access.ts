import { isStorableName } from '@lintel/event-store';
import { SubmissionRow, type Records } from '@lintel/read-models';
import { grantsWith, refuse, type Permission, type Principal, type Refused } from '@lintel/review';
import { Field, ID, InputType, Int } from '@nestjs/graphql';
import { accessTo } from '../workflow';

@InputType()
export class ReplayDecisionInput {
  @Field(() => ID) submissionId!: string;
  @Field(() => Int, { nullable: true, description: 'Its number. The latest unless given.' }) decision?: number | null;
}

export function jurisdictionsOf(principal: Principal, permission: Permission = 'audit:read'): string[] {
  return grantsWith(principal, permission).map(({ organizationId }) => organizationId);
}

/** Work of another jurisdiction is as good as none. */
export function ifAudited<Work extends { readonly jurisdictionId: string }>(
  principal: Principal,
  work: Work | undefined,
  permission?: Permission,
): Work | undefined {
  return work && jurisdictionsOf(principal, permission).includes(work.jurisdictionId) ? work : undefined;
}

/** By the read model, which still knows a decision that was cut from its stream. The replay then says so. */
export async function findDecision(
  records: Records,
  principal: Principal,
  { submissionId, decision: asked }: ReplayDecisionInput,
): Promise<{ jurisdictionId: string; submissionId: string; decision: number } | Refused> {
  const { manager } = records.database.dataSource;
  const row = isStorableName(submissionId) ? await manager.findOneBy(SubmissionRow, { id: submissionId }) : null;
  if (!row) return refuse('not-found');
  const access = accessTo(row.state, principal, 'decision:replay');
  if ('refusal' in access) return access;
  const decision = row.state.decisions.findLast(({ number }) => number === (asked ?? number));
  return decision
    ? { jurisdictionId: row.jurisdictionId, submissionId, decision: decision.number }
    : refuse('not-decided');
}
