import { useLiveQuery, type Loading } from '../shared/live';
import { graphql } from './gql';
import type { ReviewQuery } from './gql/graphql';

const REVIEW = graphql(`
  query Review($id: ID!) {
    submission(id: $id) {
      id
      title
      status
      stage
      revision
      design
      jurisdictionId
      assignee {
        id
        name
      }
      assignableOfficials {
        id
        name
      }
      approvalBlockers {
        code
        message
      }
      approvalInForce {
        number
      }
      certification {
        at
        by {
          name
        }
      }
      amendment {
        reason
      }
      asBuilt {
        ach50
      }
      firstSignature {
        at
        by {
          id
          name
        }
        conditions
        note
      }
      decisions {
        number
        kind
        standing
        revision
        at
        by {
          name
        }
        firstSignedBy {
          name
        }
        conditions
        note
        reasons
        verificationCode
      }
      revocation {
        at
        by {
          name
        }
        reason
      }
      withdrawal {
        at
        by {
          name
        }
        reason
      }
      attachments {
        id
        name
        url
      }
      drafts {
        id
        kind
        text
        by {
          id
        }
      }
      threads {
        id
        kind
        resolved {
          at
        }
      }
      reliefs {
        kind
        reasons
        finding {
          fingerprint
          requirement
          rule
          element
        }
      }
      run {
        number
        status
        blockingFindings {
          fingerprint
          requirement
          rule
          element
          clause
          table
        }
      }
    }
    jurisdictions {
      id
      settings {
        secondSignature
      }
    }
  }
`);

export type Review = NonNullable<ReviewQuery['submission']>;

export function useReview(id: string): Loading<ReviewQuery> {
  return useLiveQuery(REVIEW, { id });
}

export function isWithAuthority({ status }: Review): boolean {
  return ['SUBMITTED', 'IN_REVIEW', 'RESUBMITTED'].includes(status);
}

/** Those of requirements that no relief meets. */
export function unrelievedFindings({
  run,
  reliefs,
}: Review): NonNullable<NonNullable<Review['run']>['blockingFindings']> {
  const relieved = new Set(reliefs.map(({ finding }) => finding.requirement));
  return run?.blockingFindings?.filter(({ requirement }) => !relieved.has(requirement)) ?? [];
}
