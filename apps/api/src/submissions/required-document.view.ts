import { label, type Language } from '@lintel/messages';
import { requiredDocuments, type Submission } from '@lintel/review';
import { Field, ID, ObjectType, registerEnumType } from '@nestjs/graphql';
import { SignedView, signedView } from './signed.view';

const DocumentStatus = { MISSING: 'missing', LATE: 'late', SUPPLIED: 'supplied', WAIVED: 'waived' };
registerEnumType(DocumentStatus, {
  name: 'DocumentStatus',
  valuesMap: { LATE: { description: 'A permission that is dated after the submission under review.' } },
});

@ObjectType('SuppliedFile')
class SuppliedFileView extends SignedView {
  @Field(() => ID) attachmentId!: string;
  @Field(() => String, { nullable: true, description: 'Such as 2026-03-02.' }) datedOn?: string;
}

@ObjectType('Waiver')
class WaiverView extends SignedView {
  @Field(() => String) reason!: string;
}

@ObjectType('RequiredDocument', { description: 'It must be supplied or waived before an approval.' })
export class RequiredDocumentView {
  @Field(() => String, { description: 'Such as drawings. The same in every run.' }) document!: string;
  @Field(() => ID, { description: 'A hash of the requirement. Its files and waiver last while it is unchanged.' })
  fingerprint!: string;
  @Field(() => String) title!: string;
  @Field(() => String) edition!: string;
  @Field(() => String) clause!: string;
  @Field(() => Boolean, { description: 'A permission must be dated no later than the submission.' })
  permission!: boolean;
  @Field(() => String, { nullable: true, description: 'The parts of the design that call for it.' }) elements?: string;
  @Field(() => DocumentStatus) status!: string;
  @Field(() => [SuppliedFileView]) files!: SuppliedFileView[];
  @Field(() => WaiverView, { nullable: true }) waiver?: WaiverView;
}

export function requiredDocumentViews(seen: Submission, language: Language): RequiredDocumentView[] {
  return requiredDocuments(seen).map(({ id, citation, supplies, waiver, ...rest }) => ({
    ...rest,
    ...citation,
    document: id,
    title: label('document', id, language),
    files: supplies.map(signedView),
    waiver: waiver && signedView(waiver),
  }));
}
