import { ImpactStudies, type StudyRequest } from '@lintel/audit';
import { Records } from '@lintel/read-models';
import { refuse, refuseInput, type Principal, type Refused } from '@lintel/review';
import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { Field, ID, InputType, Int } from '@nestjs/graphql';
import { Json } from '../graphql/scalars';
import { findDecision, jurisdictionsOf } from './audit-access';
import { LazyAuditQueue } from './audit-queue';

const MAX_UNDER_WAY_EACH = 5;
const MAX_TABLES_CHARACTERS = 1_000_000;

@InputType()
export class StudyImpactInput {
  @Field(() => ID, { nullable: true, description: 'For all its decisions.' }) jurisdictionId?: string | null;
  @Field(() => ID, { nullable: true, description: 'For one decision.' }) submissionId?: string | null;
  @Field(() => Int, { nullable: true, description: 'Its number. The latest unless given.' }) decision?: number | null;
  @Field(() => Json, { nullable: true, description: 'Corrected adopted tables, by name. Others stay as pinned.' })
  tables?: unknown;
  @Field(() => Boolean, { nullable: true, description: 'Keep each run’s own calculator, to see what tables alone do.' })
  keepCalculator?: boolean | null;
}

/** Gives the study's id. */
export class StudyImpact extends Command<string | Refused> {
  constructor(
    readonly input: StudyImpactInput,
    readonly principal: Principal,
  ) {
    super();
  }
}

@CommandHandler(StudyImpact)
export class StudyImpactHandler implements ICommandHandler<StudyImpact> {
  constructor(
    private readonly records: Records,
    private readonly studies: ImpactStudies,
    private readonly queue: LazyAuditQueue,
  ) {}

  async execute({ input, principal }: StudyImpact): Promise<string | Refused> {
    const scope = await this.scopeOf(input, principal);
    if ('refusal' in scope) return scope;
    const tables = input.tables ?? undefined;
    if (tables !== undefined && !areTables(tables)) {
      return refuseInput([
        { code: 'impact-tables-malformed', figures: { limit: MAX_TABLES_CHARACTERS }, path: ['tables'] },
      ]);
    }
    const count = await this.studies.underWayFor(principal.id);
    if (count >= MAX_UNDER_WAY_EACH) return refuse('too-many-studies', { count });
    const request = { ...scope, tables, keepCalculator: input.keepCalculator ?? false, requestedBy: principal.id };
    return this.studies.request(request, await this.queue.open());
  }

  private async scopeOf(
    { jurisdictionId, submissionId, decision }: StudyImpactInput,
    principal: Principal,
  ): Promise<Pick<StudyRequest, 'jurisdictionId' | 'only'> | Refused> {
    if (submissionId && !jurisdictionId) {
      const only = await findDecision(this.records, principal, { submissionId, decision });
      return 'refusal' in only ? only : { jurisdictionId: only.jurisdictionId, only };
    }
    if (jurisdictionId && !submissionId && typeof decision !== 'number') {
      return jurisdictionsOf(principal, 'decision:replay').includes(jurisdictionId)
        ? { jurisdictionId }
        : refuse('forbidden');
    }
    return refuseInput([{ code: 'impact-scope-unclear', figures: {} }]);
  }
}

function areTables(value: NonNullable<unknown>): value is object {
  if (typeof value !== 'object' || Array.isArray(value)) return false;
  const text = JSON.stringify(value);
  // Half a character, which JSON.stringify alone escapes, has no canonical form to hash.
  return text.length <= MAX_TABLES_CHARACTERS && !/\\ud[89a-f]/.test(text);
}
