import { graphql } from './gql';
import type { DiscussionQuery } from './gql/graphql';

export const DISCUSSION_QUERY = graphql(`
  query Discussion($id: ID!) {
    submission(id: $id) {
      design
      certification {
        revision
      }
      run {
        findings {
          rule
        }
      }
      threads {
        id
        kind
        element
        rule
        revision
        resolved {
          at
          by {
            name
          }
        }
        comments {
          id
          at
          role
          text
          by {
            name
          }
        }
      }
      drafts {
        id
        kind
        element
        rule
        threadId
        at
        text
        by {
          id
          name
        }
      }
      internalNotes {
        id
        element
        rule
        at
        text
        by {
          name
        }
      }
    }
  }
`);
export type Discussion = NonNullable<DiscussionQuery['submission']>;

export const SUBMITTED_DESIGN = graphql(`
  query SubmittedDesign($id: ID!, $revision: Int!) {
    submission(id: $id) {
      design(revision: $revision)
    }
  }
`);
export const POST = graphql(`
  mutation PostRemark($input: PostCommentInput!) {
    postComment(input: $input) {
      __typename
      ...Refused
    }
  }
`);
export const DRAFT = graphql(`
  mutation DraftRemark($input: DraftCommentInput!) {
    draftComment(input: $input) {
      __typename
      ...Refused
    }
  }
`);
export const NOTE = graphql(`
  mutation NoteRemark($input: AddInternalNoteInput!) {
    addInternalNote(input: $input) {
      __typename
      ...Refused
    }
  }
`);
export const RESOLVE = graphql(`
  mutation SettleThread($input: ResolveThreadInput!) {
    resolveThread(input: $input) {
      __typename
      ...Refused
    }
  }
`);
export const DISCARD = graphql(`
  mutation DropDraft($input: DiscardDraftInput!) {
    discardDraft(input: $input) {
      __typename
      ...Refused
    }
  }
`);
export const PUBLISH = graphql(`
  mutation PostDrafts($input: PublishDraftsInput!) {
    publishDrafts(input: $input) {
      __typename
      ...Refused
    }
  }
`);
