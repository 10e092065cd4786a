import { CorruptStream, type Recorded } from '../decision';
import type { EventOf } from './events';
import type { Discussion, Thread } from './submission';

type DiscussionEvent = Recorded<
  EventOf<
    'CommentPosted' | 'ThreadResolved' | 'ThreadReopened' | 'CommentDrafted' | 'DraftRemoved' | 'InternalNoteAdded'
  >
>;

export function evolveDiscussion(before: Discussion, event: DiscussionEvent): Partial<Discussion> {
  const { threads, drafts, internalNotes } = before;
  const signed = { by: event.actor.id, at: event.at };
  const changed = (id: string, change: (thread: Thread) => Partial<Thread>): Partial<Discussion> => {
    if (!threads.some((thread) => thread.id === id)) throw new CorruptStream(`${event.type} names no thread`);
    return { threads: threads.map((thread) => (thread.id === id ? { ...thread, ...change(thread) } : thread)) };
  };

  switch (event.type) {
    case 'CommentPosted': {
      const { id, text, ...place } = event.data;
      const comment = { id, text, role: event.actor.role, ...signed };
      if ('threadId' in place) return changed(place.threadId, ({ comments }) => ({ comments: [...comments, comment] }));
      return { threads: [...threads, { id, ...place, comments: [comment] }] };
    }
    case 'ThreadResolved':
      return changed(event.data.threadId, () => ({ resolved: signed }));
    case 'ThreadReopened':
      return changed(event.data.threadId, () => ({ resolved: undefined }));
    case 'CommentDrafted': {
      const draft = { ...event.data, ...signed };
      const index = drafts.findIndex(({ id }) => id === draft.id);
      return { drafts: index < 0 ? [...drafts, draft] : drafts.with(index, draft) };
    }
    case 'DraftRemoved':
      return { drafts: drafts.filter(({ id }) => id !== event.data.id) };
    case 'InternalNoteAdded':
      return { internalNotes: [...internalNotes, { ...event.data, ...signed }] };
  }
}
