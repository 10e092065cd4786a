import { randomUUID } from 'node:crypto';
import type { Assessment } from '@lintel/codes';
import { checksumsOf, type Design } from '@lintel/design';
import { currentRun, designAt, type PostComment, type Remark, type Writing } from '@lintel/review';
import { Field, ID, InputType, IntersectionType } from '@nestjs/graphql';
import { SubmissionInput } from '../graphql/inputs';
import type { Situation } from './submission-command';

@InputType()
export class RemarkInput {
  @Field(() => String) text!: string;
  @Field(() => String, {
    nullable: true,
    description: 'Pins it to an element’s id, or a section such as airtightness.',
  })
  element?: string | null;
  @Field(() => String, { nullable: true, description: 'Pins it to the finding of this rule.' }) rule?: string | null;
}

@InputType({ isAbstract: true })
export class SubmissionRemarkInput extends IntersectionType(SubmissionInput, RemarkInput) {}

@InputType({ isAbstract: true })
export class CommentInput extends SubmissionRemarkInput {
  @Field(() => ID, { nullable: true, description: 'The thread that this replies to.' }) threadId?: string | null;
  @Field(() => Boolean, { nullable: true, description: 'An official’s request, which blocks approval until resolved.' })
  request?: boolean | null;
}

export function remarkOf({ text, element, rule }: RemarkInput): Remark {
  return { text, element: element ?? undefined, rule: rule ?? undefined };
}

export function commentOf(input: CommentInput): PostComment {
  return { ...remarkOf(input), threadId: input.threadId ?? undefined, request: input.request ?? false };
}

/** Pins go to what was last submitted, which is all that both sides can see. */
export async function writingIn({ submission, events, actor, records }: Situation): Promise<Writing> {
  const revision = submission.certification?.revision;
  const design = revision && ((await designAt(events, revision, records.readJson)) as Design);
  const run = currentRun(submission.lastSubmitted ?? submission);
  const assessment = run?.status === 'completed' && ((await records.readJson(run.result.assessmentBlob)) as Assessment);
  const pinnable = {
    elements: design ? Object.keys(checksumsOf(design)) : [],
    rules: assessment ? assessment.findings.map(({ rule }) => rule) : [],
  };
  return { actor, pinnable, newId: randomUUID };
}
