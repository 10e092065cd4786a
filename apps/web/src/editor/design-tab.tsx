import type { Assessment } from '@lintel/codes';
import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useTexts } from '../shared/language';
import { useLiveQuery } from '../shared/live';
import type { SubmissionTabProps } from '../shared/routes';
import { Callout, Empty, Loaded } from '../shared/states';
import { Editor } from './editor';
import { EDITOR } from './editor.texts';
import { graphql } from './gql';
import { isObject } from './json';

const DESIGN = graphql(`
  query DesignToEdit($id: ID!) {
    submission(id: $id) {
      id
      status
      stage
      revision
      design
      run {
        number
        assessment
      }
    }
  }
`);

const WITH_AUTHORITY = ['SUBMITTED', 'IN_REVIEW', 'RESUBMITTED'];
const UNDECIDED = ['DRAFT', 'REVISIONS_REQUESTED', ...WITH_AUTHORITY];

export default function DesignTab({ id, role }: SubmissionTabProps): ReactNode {
  const words = useTexts(EDITOR);
  const query = useLiveQuery(DESIGN, { id });
  return (
    <Loaded query={query}>
      {({ submission }) => {
        if (!submission) return null;
        const { status, stage, revision, design, run } = submission;
        const editable = role === 'DESIGNER' && UNDECIDED.includes(status) && stage !== 'AS_BUILT';
        if (!isObject(design)) {
          return (
            <Empty text={words.noDesign}>
              {editable && (
                <Button component={Link} href={`/submissions/${id}`}>
                  {words.toOverview}
                </Button>
              )}
            </Empty>
          );
        }
        return (
          <>
            {role === 'DESIGNER' && !editable && <Callout tone="neutral">{words.closed}</Callout>}
            {editable && WITH_AUTHORITY.includes(status) && <Callout tone="info">{words.backToDraft}</Callout>}
            <Editor
              id={id}
              saved={{ revision, design }}
              editable={editable}
              run={run ? { number: run.number, assessment: run.assessment as Assessment | null } : undefined}
            />
          </>
        );
      }}
    </Loaded>
  );
}
