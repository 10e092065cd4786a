import { approvalInForce, decideAmendment, decideAsBuilt, designAt, revisionOf } from '@lintel/review';
import type { AirtightnessTest } from '@lintel/review';
import { Field, Float, ID, InputType } from '@nestjs/graphql';
import { SubmissionInput } from '../graphql/inputs';
import { TestMethod } from './decision.view';
import { SubmissionCommand, type Decided, type Situation } from './submission-command';

@InputType()
export class AmendSubmissionInput extends SubmissionInput {
  @Field(() => String, { description: 'What is changing, and why.' }) reason!: string;
}

export class AmendSubmission extends SubmissionCommand<AmendSubmissionInput> {
  readonly name = 'amendSubmission';
  readonly permission = 'submission:write';

  decide({ submission }: Situation): Decided {
    return decideAmendment(submission, this.input.reason);
  }
}

@InputType()
export class RecordAsBuiltInput extends SubmissionInput {
  @Field(() => Float, { nullable: true, description: 'Measured air changes an hour at 50 Pa. For a house only.' })
  ach50?: number | null;
  @Field(() => Float, { nullable: true, description: 'At 10 Pa. The design’s own is dropped in any case.' })
  leakageAreaCm2?: number | null;
  @Field(() => Float, { nullable: true }) flowExponent?: number | null;
  @Field(() => TestMethod, { nullable: true }) method?: AirtightnessTest['method'] | null;
  @Field(() => [ID], { nullable: true, description: 'The test report.' }) attachmentIds?: string[] | null;
  @Field(() => Boolean, { description: 'You certify that it was built as approved, and that a house was tested so.' })
  certified!: boolean;
}

export class RecordAsBuilt extends SubmissionCommand<RecordAsBuiltInput> {
  readonly name = 'recordAsBuilt';
  readonly permission = 'submission:write';

  async decide({ submission, events, records }: Situation): Promise<Decided> {
    const { ach50, leakageAreaCm2, flowExponent, method, attachmentIds, certified } = this.input;
    const revision = approvalInForce(submission)?.revision ?? 0;
    const decision = decideAsBuilt(submission, {
      test:
        typeof ach50 !== 'number'
          ? undefined
          : {
              ach50,
              leakageAreaCm2: leakageAreaCm2 ?? undefined,
              flowExponent: flowExponent ?? undefined,
              method: method ?? undefined,
            },
      attachmentIds: attachmentIds ?? [],
      certified,
      approved: { ...revisionOf(events, revision), design: await designAt(events, revision, records.readJson) },
      currentDesign: await designAt(events, submission.current?.revision ?? 0, records.readJson),
    });
    if (decision.blob) await records.blobs.put(decision.blob);
    return decision;
  }
}
