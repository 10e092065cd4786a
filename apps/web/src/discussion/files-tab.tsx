import type { ReactNode } from 'react';
import type { SubmissionTabProps } from '../shared/routes';

export default function Tab(_: SubmissionTabProps): ReactNode {
  return null;
}
