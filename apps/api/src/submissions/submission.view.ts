import type { Language } from '@lintel/messages';
import { approvalInForce, asSeenBy, currentRun, readerRole, type Submission } from '@lintel/review';
import { Field, Float, ID, Int, InterfaceType, ObjectType, registerEnumType } from '@nestjs/graphql';
import type { Caller } from '../access/caller';
import { PersonView } from '../access/person';
import { orRefusal } from '../graphql/refusal';
import { Instant } from '../graphql/scalars';
import { ActView, AsBuiltView, DecisionView, decisionView, FirstSignatureView } from './decision.view';
import { ReliefView, reliefView, StageEnum } from './decision.view';
import { discussionViews, DraftView, InternalNoteView, ThreadView } from './discussion.view';
import { AttachmentView, attachmentViews } from './file.view';
import { RequiredDocumentView, requiredDocumentViews } from './required-document.view';
import { RunView, runView } from './run.view';
import { SignedView, signedView } from './signed.view';

export const StatusEnum = {
  DRAFT: 'draft',
  SUBMITTED: 'submitted',
  IN_REVIEW: 'in-review',
  REVISIONS_REQUESTED: 'revisions-requested',
  RESUBMITTED: 'resubmitted',
  APPROVED: 'approved',
  REFUSED: 'refused',
  WITHDRAWN: 'withdrawn',
  SIGNED_OFF: 'signed-off',
  REVOKED: 'revoked',
} as const;
registerEnumType(StatusEnum, { name: 'SubmissionStatus' });

const DesignKind = { HOUSE: 'house', BUILDING: 'building' };
registerEnumType(DesignKind, { name: 'DesignKind', description: 'A house, or a large building.' });

@ObjectType('Certification')
class CertificationView extends SignedView {
  @Field(() => Int) revision!: number;
  @Field(() => String) designHash!: string;
}

@ObjectType('RequiredCode')
class RequiredView {
  @Field(() => String) code!: string;
  @Field(() => String, { nullable: true }) path?: string;
  @Field(() => Int, { nullable: true }) step?: number;
  @Field(() => Float, { nullable: true }) hdd?: number;
}

@InterfaceType('SubmissionState', { description: 'What a submission shows, today or at a past moment.' })
export class SubmissionStateView {
  @Field(() => ID) id!: string;
  @Field(() => String) title!: string;
  @Field(() => StatusEnum, { description: 'Of the latest stage. See approvalInForce for what may be built.' })
  status!: string;
  @Field(() => StageEnum) stage!: string;
  @Field(() => ID) jurisdictionId!: string;
  @Field(() => ID) firmId!: string;
  @Field(() => Instant) openedAt!: string;
  @Field(() => Instant, { nullable: true }) firstSubmittedAt?: string;
  @Field(() => RequiredView, { nullable: true, description: 'Fixed by the first submission.' }) required?: RequiredView;
  @Field(() => Int, { description: 'The latest revision; for the jurisdiction, the latest submitted. 0 before any.' })
  revision!: number;
  @Field(() => DesignKind, { nullable: true, description: 'Of that revision.' }) kind?: string;
  @Field(() => String, { nullable: true }) designHash?: string;
  @Field(() => RunView, {
    nullable: true,
    description: 'The latest run of that revision. Null until the engine has requested one.',
  })
  run?: RunView;
  @Field(() => CertificationView, { nullable: true, description: 'The latest submission for review.' })
  certification?: CertificationView;
  @Field(() => PersonView, { nullable: true }) assignee?: PersonView;
  @Field(() => [ReliefView], { description: 'Those that hold for the latest result.' }) reliefs!: ReliefView[];
  @Field(() => FirstSignatureView, { nullable: true }) firstSignature?: FirstSignatureView;
  @Field(() => DecisionView, { nullable: true, description: 'The latest decision.' }) decision?: DecisionView;
  @Field(() => [DecisionView], { description: 'Every decision, oldest first.' }) decisions!: DecisionView[];
  @Field(() => DecisionView, { nullable: true }) approvalInForce?: DecisionView;
  @Field(() => ActView, { nullable: true, description: 'The latest.' }) amendment?: ActView;
  @Field(() => AsBuiltView, { nullable: true }) asBuilt?: AsBuiltView;
  @Field(() => ActView, { nullable: true }) withdrawal?: ActView;
  @Field(() => ActView, { nullable: true }) revocation?: ActView;
  @Field(() => [ThreadView]) threads!: ThreadView[];
  @Field(() => [DraftView], { description: 'Always empty for a designer.' }) drafts!: DraftView[];
  @Field(() => [InternalNoteView], { description: 'Always empty for a designer.' }) internalNotes!: InternalNoteView[];
  @Field(() => [AttachmentView]) attachments!: AttachmentView[];
  @Field(() => [RequiredDocumentView], { description: 'Of the latest run. Empty until it has a result.' })
  requiredDocuments!: RequiredDocumentView[];
  /** The state as the caller may see it, for field resolvers. */
  seen!: Submission;
}

@ObjectType('Submission', { implements: () => SubmissionStateView })
export class SubmissionView extends SubmissionStateView {}

export const SubmissionResult = orRefusal('SubmissionResult', SubmissionView);

/** Takes the whole state, and leaves out what the caller may not see. */
export function submissionView(id: string, state: Submission, { principal, language }: Caller): SubmissionView {
  const role = readerRole(state, principal);
  if (!role) throw new Error(`${principal.id} may not see submission ${id}`);
  return stateView(id, asSeenBy(role, state), language);
}

/** Of a state that has been through `asSeenBy`. */
export function stateView(id: string, seen: Submission, language: Language): SubmissionStateView {
  const { title, status, stage, jurisdictionId, firmId, opened, filing, current, certification, assignee } = seen;
  const { firstSignature, amendment, asBuilt, withdrawal, revocation } = seen;
  const run = currentRun(seen);
  const decisions = seen.decisions.map((decision) => decisionView(seen, decision));
  const inForce = approvalInForce(seen)?.number;
  return {
    id,
    title,
    status,
    stage,
    jurisdictionId,
    firmId,
    openedAt: opened.at,
    firstSubmittedAt: filing?.at,
    required: filing?.required,
    revision: current?.revision ?? 0,
    kind: current && (current.kind ?? 'house'),
    designHash: current?.designHash,
    run: run && runView(run, seen.acceptances, language),
    certification: certification && signedView(certification),
    assignee: assignee === undefined ? undefined : { id: assignee },
    reliefs: seen.reliefs.map(reliefView),
    firstSignature: firstSignature && signedView(firstSignature),
    decision: decisions.at(-1),
    decisions,
    approvalInForce: decisions.find(({ number }) => number === inForce),
    amendment: amendment && signedView(amendment),
    asBuilt: asBuilt && { ...signedView(asBuilt), ...asBuilt.test },
    withdrawal: withdrawal && signedView(withdrawal),
    revocation: revocation && signedView(revocation),
    ...discussionViews(seen),
    attachments: attachmentViews(id, seen),
    requiredDocuments: requiredDocumentViews(seen, language),
    seen,
  };
}
