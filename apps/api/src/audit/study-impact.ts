import { ImpactStudies, type StudyRequest } from '@lintel/audit';
import { parseTables, type Checked, type StoredTables } from '@lintel/design';
import { readTables } from '@lintel/formats';
import { Records } from '@lintel/read-models';
import { refuse, refuseInput, type Principal, type Refused } from '@lintel/review';
import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { Field, ID, InputType, Int } from '@nestjs/graphql';
import { decodeUpload } from '../graphql/inputs';
import { Json } from '../graphql/scalars';
import { findDecision, jurisdictionsOf } from './audit-access';
import { LazyAuditQueue } from './audit-queue';

const MAX_UNDER_WAY_EACH = 5;

@InputType()
export class StudyImpactInput {
  @Field(() => ID, { nullable: true, description: 'For all its decisions.' }) jurisdictionId?: string | null;
  @Field(() => ID, { nullable: true, description: 'For one decision.' }) submissionId?: string | null;
  @Field(() => Int, { nullable: true, description: 'Its number. The latest unless given.' }) decision?: number | null;
  @Field(() => Json, { nullable: true, description: 'Corrected tables, in place of all those that a run pinned.' })
  tables?: unknown;
  @Field(() => String, { nullable: true, description: 'The same, as a file that adoptTables takes.' })
  tablesFileBase64?: string | null;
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
    const corrected = correctedTables(input);
    if (!corrected.ok) return refuseInput(corrected.problems);
    const tables = corrected.value;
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

function correctedTables({ tables, tablesFileBase64 }: StudyImpactInput): Checked<StoredTables | undefined> {
  const given = tables !== undefined && tables !== null;
  if (typeof tablesFileBase64 !== 'string') return given ? parseTables(tables) : { ok: true, value: undefined };
  if (given) return { ok: false, problems: [{ code: 'tables-given-twice', figures: {} }] };
  const bytes = decodeUpload(tablesFileBase64);
  return bytes.ok ? readTables(bytes.value) : bytes;
}
