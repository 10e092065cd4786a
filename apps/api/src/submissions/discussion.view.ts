import type { Discussion, Thread } from '@lintel/review';
import { Field, ID, Int, ObjectType, registerEnumType } from '@nestjs/graphql';
import { RoleEnum } from '../access/person';
import { SignedView, signedView } from './signed.view';

const ThreadKind = { COMMENT: 'comment', REQUEST: 'request' };
registerEnumType(ThreadKind, { name: 'ThreadKind', description: 'An open request blocks approval.' });

@ObjectType('Comment')
class CommentView extends SignedView {
  @Field(() => ID) id!: string;
  @Field(() => String) text!: string;
  @Field(() => RoleEnum) role!: string;
}

@ObjectType('Thread')
export class ThreadView {
  @Field(() => ID) id!: string;
  @Field(() => ThreadKind) kind!: string;
  @Field(() => Int, { description: 'The revision that it was started on.' }) revision!: number;
  @Field(() => String, { nullable: true }) element?: string;
  @Field(() => String, { nullable: true }) rule?: string;
  @Field(() => [CommentView]) comments!: CommentView[];
  @Field(() => SignedView, { nullable: true }) resolved?: SignedView;
}

@ObjectType({ isAbstract: true })
class PrivateRemarkView extends SignedView {
  @Field(() => ID) id!: string;
  @Field(() => String) text!: string;
  @Field(() => String, { nullable: true }) element?: string;
  @Field(() => String, { nullable: true }) rule?: string;
}

@ObjectType('InternalNote')
export class InternalNoteView extends PrivateRemarkView {
  @Field(() => Int) revision!: number;
}

@ObjectType('DraftComment')
export class DraftView extends PrivateRemarkView {
  @Field(() => ThreadKind, { nullable: true, description: 'Null for a reply.' }) kind?: string;
  @Field(() => ID, { nullable: true }) threadId?: string;
}

export function discussionViews({ threads, drafts, internalNotes }: Discussion): {
  threads: ThreadView[];
  drafts: DraftView[];
  internalNotes: InternalNoteView[];
} {
  return {
    threads: threads.map(threadView),
    drafts: drafts.map((draft) => ({ ...signedView(draft), ...('pin' in draft && draft.pin) })),
    internalNotes: internalNotes.map((note) => ({ ...signedView(note), ...note.pin })),
  };
}

function threadView({ pin, comments, resolved, ...thread }: Thread): ThreadView {
  return { ...thread, ...pin, comments: comments.map(signedView), resolved: resolved && signedView(resolved) };
}
