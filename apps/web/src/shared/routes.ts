import type { ComponentType } from 'react';
import type { Role } from './gql/graphql';

export interface PageRoute {
  /** In wouter's form. The page reads its parameters with `useParams`. */
  readonly path: string;
  readonly page: ComponentType;
  /** Who may open it: anyone, or someone who holds one of these roles. Left out, whoever has signed in. */
  readonly open?: 'to-anyone' | readonly Role[];
}

/** What each tab of a submission is given. */
export interface SubmissionTabProps {
  readonly id: string;
  /** The capacity in which the person reads this submission. A member of its firm is a designer, whatever else. */
  readonly role: Extract<Role, 'DESIGNER' | 'OFFICIAL' | 'AUDITOR'>;
}
