import type { Problem } from '@lintel/design';
import type { Actor } from '../access';
import { record, refuse, refuseInput, type Decision, type Refused } from '../decision';
import { countProblems, remarkProblems } from '../typed-text';
import type { Comment, Pin, SubmissionEvent } from './events';
import { barToReview } from './review';
import type { Submission } from './submission';

/** For comments, for drafts and for notes, each apart: one limit for all would tell a designer of the others. */
const MAX_REMARKS = 1000;

/** What the submitted revision and its run offer to pin a remark to. */
export interface Pinnable {
  readonly elements: readonly string[];
  readonly rules: readonly string[];
}

export interface Remark extends Pin {
  readonly text: string;
}

export interface Writing {
  readonly actor: Actor;
  readonly pinnable: Pinnable;
  readonly newId: () => string;
}

export interface PostComment extends Remark {
  /** Given, the comment is a reply, and takes its pin and kind from the thread. */
  readonly threadId?: string;
  readonly request?: boolean;
}

export function decideComment(submission: Submission, post: PostComment, writing: Writing): Decision<SubmissionEvent> {
  const comment = commentOf(submission, post, writing, writing.newId());
  if ('refusal' in comment) return comment;
  return barToPosting(submission, 1) ?? record({ type: 'CommentPosted', data: comment });
}

export function decideDraft(
  submission: Submission,
  post: PostComment & { readonly draftId?: string },
  writing: Writing,
): Decision<SubmissionEvent> {
  const { draftId } = post;
  if (draftId === undefined && submission.drafts.length >= MAX_REMARKS) return full();
  if (draftId !== undefined && !draftsOf(submission, writing.actor).some(({ id }) => id === draftId)) {
    return refuse('draft-unknown');
  }
  const comment = commentOf(submission, post, writing, draftId ?? writing.newId());
  return 'refusal' in comment ? comment : record({ type: 'CommentDrafted', data: comment });
}

export function decideDiscard(submission: Submission, id: string, actor: Actor): Decision<SubmissionEvent> {
  const own = draftsOf(submission, actor).some((draft) => draft.id === id);
  return own ? record({ type: 'DraftRemoved', data: { id } }) : refuse('draft-unknown');
}

/** Posts the actor's own drafts. */
export function decidePublication(
  submission: Submission,
  writing: Omit<Writing, 'pinnable'>,
): Decision<SubmissionEvent> {
  const drafts = draftsOf(submission, writing.actor);
  const events = drafts.flatMap(({ by, at, ...comment }): SubmissionEvent[] => [
    { type: 'DraftRemoved', data: { id: comment.id } },
    { type: 'CommentPosted', data: { ...comment, id: writing.newId() } },
  ]);
  return barToPosting(submission, drafts.length) ?? record(...events);
}

export function decideNote(submission: Submission, remark: Remark, writing: Writing): Decision<SubmissionEvent> {
  const { text, ...pin } = remark;
  const problems = problemsOf(remark, writing.pinnable);
  if (problems.length > 0) return refuseInput(problems);
  if (submission.internalNotes.length >= MAX_REMARKS) return full();
  const revision = submission.certification?.revision ?? 0;
  return record({ type: 'InternalNoteAdded', data: { id: writing.newId(), text, revision, pin } });
}

/** A designer answers a request, and only an official who is no author closes it. */
export function decideResolution(
  submission: Submission,
  { threadId, resolved }: { readonly threadId: string; readonly resolved: boolean },
  actor: Actor,
): Decision<SubmissionEvent> {
  const thread = submission.threads.find(({ id }) => id === threadId);
  if (!thread) return refuse('thread-unknown');
  const barred = thread.kind === 'request' && barToRequests(submission, actor);
  if (barred) return barred;
  if (resolved === (thread.resolved !== undefined)) return record();
  return record({ type: resolved ? 'ThreadResolved' : 'ThreadReopened', data: { threadId } });
}

/** Posts the official's drafts and these requests, and hands the file back. */
export function decideRevisionRequest(
  submission: Submission,
  { revision, requests }: { readonly revision: number; readonly requests: readonly Remark[] },
  writing: Writing,
): Decision<SubmissionEvent> {
  const barred = barToReview(submission, writing.actor.id);
  if (barred) return barred;
  const current = submission.certification?.revision ?? 0;
  if (revision !== current) return refuse('revision-superseded', { named: revision, current });
  const tooMany = countProblems('requests', requests);
  if (tooMany.length > 0) return refuseInput(tooMany);
  const problems = requests.flatMap((request, index) =>
    problemsOf(request, writing.pinnable).map((found) => ({
      ...found,
      path: ['requests', index, ...(found.path ?? [])],
    })),
  );
  if (problems.length > 0) return refuseInput(problems);

  const drafts = draftsOf(submission, writing.actor);
  const waiting = [...submission.threads.filter(({ resolved }) => !resolved), ...drafts];
  if (requests.length === 0 && !waiting.some((item) => 'kind' in item && item.kind === 'request')) {
    return refuse('request-missing');
  }
  const published = barToPosting(submission, drafts.length + requests.length) ?? decidePublication(submission, writing);
  if (!published.ok) return published;
  return record<SubmissionEvent>(
    ...published.events,
    ...requests.map(({ text, ...pin }): SubmissionEvent => {
      return { type: 'CommentPosted', data: { id: writing.newId(), text, kind: 'request', revision, pin } };
    }),
    { type: 'RevisionsRequested', data: { revision } },
  );
}

function commentOf(submission: Submission, post: PostComment, writing: Writing, id: string): Comment | Refused {
  const { text, threadId, request, element, rule } = post;
  // A thread is read by both sides, so none starts while the firm has the file to itself.
  if (!submission.certification) return refuse('not-submitted');
  const problems = problemsOf(post, writing.pinnable);
  if (problems.length > 0) return refuseInput(problems);
  if (threadId !== undefined) {
    if (request || element !== undefined || rule !== undefined) return refuse('reply-with-pin');
    return submission.threads.some((thread) => thread.id === threadId)
      ? { id, text, threadId }
      : refuse('thread-unknown');
  }
  const barred = request && barToRequests(submission, writing.actor);
  if (barred) return barred;
  const { revision } = submission.certification;
  return { id, text, kind: request ? 'request' : 'comment', revision, pin: { element, rule } };
}

function problemsOf({ text, element, rule }: Remark, { elements, rules }: Pinnable): Problem[] {
  const problems = remarkProblems('text', text);
  if (element !== undefined && !elements.includes(element)) {
    problems.push({ code: 'pin-element-unknown', figures: {}, path: ['element'] });
  }
  if (rule !== undefined && !rules.includes(rule))
    problems.push({ code: 'pin-rule-unknown', figures: {}, path: ['rule'] });
  return problems;
}

function barToRequests({ authors }: Submission, { id, role }: Actor): Refused | undefined {
  if (role !== 'official') return refuse('forbidden');
  return authors.includes(id) ? refuse('official-is-author') : undefined;
}

function barToPosting({ threads }: Submission, count: number): Refused | undefined {
  const posted = threads.reduce((sum, { comments }) => sum + comments.length, 0);
  return posted + count > MAX_REMARKS ? full() : undefined;
}

function draftsOf({ drafts }: Submission, actor: Actor): Submission['drafts'] {
  return drafts.filter(({ by }) => by === actor.id);
}

function full(): Refused {
  return refuse('submission-full', { limit: MAX_REMARKS });
}
