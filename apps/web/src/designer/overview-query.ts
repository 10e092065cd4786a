import { graphql } from './gql';
import type { OverviewQuery } from './gql/graphql';

export const OVERVIEW_QUERY = graphql(`
  query Overview($id: ID!) {
    submission(id: $id) {
      id
      status
      stage
      kind
      revision
      design
      pathsOffered
      chosenPath

      approvalInForce {
        revision
      }
      withdrawal {
        reason
      }
      revocation {
        reason
      }
      upload {
        format
      }
      attachments {
        id
        name
        kind
        url
      }
      threads {
        id
        kind
        element
        rule
        resolved {
          at
        }
        comments {
          text
          role
        }
      }
      run {
        number
        status
        code
        outcome
        assessment

        problems {
          message
          element
        }
        warnings {
          fingerprint
          message
          figures
          acceptance {
            at
          }
        }
        blockingFindings {
          fingerprint
          rule
          element
          outcome
          clause
        }
        findings {
          fingerprint
          rule
          element
          actual
          unit
        }
      }
    }
  }
`);

export type Submission = NonNullable<OverviewQuery['submission']>;
export type Run = NonNullable<Submission['run']>;

export const isWithAuthority = ({ status }: Submission): boolean =>
  ['SUBMITTED', 'IN_REVIEW', 'RESUBMITTED'].includes(status);
export const isWithFirm = ({ status }: Submission): boolean => ['DRAFT', 'REVISIONS_REQUESTED'].includes(status);
export const isUndecided = (submission: Submission): boolean => isWithAuthority(submission) || isWithFirm(submission);
export const isRevisable = (submission: Submission): boolean =>
  isUndecided(submission) && submission.stage !== 'AS_BUILT';

/** Whether an amendment or an as-built may begin. */
export const mayFollowApproval = (submission: Submission): boolean =>
  !!submission.approvalInForce &&
  submission.status !== 'SIGNED_OFF' &&
  !(submission.stage === 'AMENDMENT' && isUndecided(submission));

export const openRequests = ({ threads }: Submission): Submission['threads'] =>
  threads.filter(({ kind, resolved }) => kind === 'REQUEST' && !resolved);
