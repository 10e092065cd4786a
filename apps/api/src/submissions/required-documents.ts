import { decideSupply, decideWaiver } from '@lintel/review';
import { Field, ID, InputType } from '@nestjs/graphql';
import { SubmissionInput } from '../graphql/inputs';
import { SubmissionCommand, type Decided, type Situation } from './submission-command';

@InputType()
export class SupplyDocumentInput extends SubmissionInput {
  @Field(() => String, { description: 'One of requiredDocuments, such as drawings.' }) document!: string;
  @Field(() => ID) attachmentId!: string;
  @Field(() => String, { nullable: true, description: 'Such as 2026-03-02. A permission needs it.' })
  datedOn?: string | null;
}

export class SupplyDocument extends SubmissionCommand<SupplyDocumentInput> {
  readonly name = 'supplyDocument';
  readonly permission = 'submission:comment';

  async decide({ submission, jurisdiction }: Situation): Promise<Decided> {
    const { document, attachmentId, datedOn } = this.input;
    const when = { jurisdiction: await jurisdiction(), now: new Date().toISOString() };
    return decideSupply(submission, { document, attachmentId, datedOn: datedOn ?? undefined, ...when });
  }
}

@InputType()
export class WaiveDocumentInput extends SubmissionInput {
  @Field(() => ID, { description: 'Of one of requiredDocuments.' }) fingerprint!: string;
  @Field(() => String) reason!: string;
}

export class WaiveDocument extends SubmissionCommand<WaiveDocumentInput> {
  readonly name = 'waiveDocument';
  readonly permission = 'submission:decide';

  decide({ submission, actor }: Situation): Decided {
    return decideWaiver(submission, { ...this.input, officialId: actor.id });
  }
}
