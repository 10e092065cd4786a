import { graphql } from './gql';

export const START_REVIEW = graphql(`
  mutation StartReview($input: StartReviewInput!) {
    startReview(input: $input) {
      __typename
      ...Refused
    }
  }
`);

export const ACCEPT_WARNING = graphql(`
  mutation AcceptWarning($input: AcceptWarningInput!) {
    acceptWarning(input: $input) {
      __typename
      ...Refused
    }
  }
`);

export const DRAFT_COMMENT = graphql(`
  mutation DraftComment($input: DraftCommentInput!) {
    draftComment(input: $input) {
      __typename
      ...Refused
    }
  }
`);

export const GRANT_RELIEF = graphql(`
  mutation GrantRelief($input: GrantReliefInput!) {
    grantRelief(input: $input) {
      __typename
      ...Refused
    }
  }
`);

export const REQUEST_REVISIONS = graphql(`
  mutation RequestRevisions($input: RequestRevisionsInput!) {
    requestRevisions(input: $input) {
      __typename
      ...Refused
    }
  }
`);

export const APPROVE = graphql(`
  mutation ApproveSubmission($input: ApproveSubmissionInput!) {
    approveSubmission(input: $input) {
      __typename
      ...Refused
    }
  }
`);

export const REFUSE = graphql(`
  mutation RefuseSubmission($input: RefuseSubmissionInput!) {
    refuseSubmission(input: $input) {
      __typename
      ...Refused
    }
  }
`);

export const REVOKE = graphql(`
  mutation RevokeApproval($input: RevokeApprovalInput!) {
    revokeApproval(input: $input) {
      __typename
      ...Refused
    }
  }
`);
