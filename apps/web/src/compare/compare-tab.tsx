import type { Design } from '@lintel/design';
import { useMemo, type ReactNode } from 'react';
import { useTexts } from '../shared/language';
import { useLiveQuery } from '../shared/live';
import type { SubmissionTabProps } from '../shared/routes';
import { Empty, Loaded } from '../shared/states';
import { COMPARE } from './compare.texts';
import { EditionsSideBySide } from './editions';
import { graphql } from './gql';

const COMPARED = graphql(`
  query DesignToCompare($id: ID!) {
    submission(id: $id) {
      id
      revision
      design
      run {
        number
        revision
      }
    }
  }
`);

export default function CompareTab({ id }: SubmissionTabProps): ReactNode {
  const words = useTexts(COMPARE);
  const query = useLiveQuery(COMPARED, { id });
  const { revision, design: loaded, run } = query.data?.submission ?? {};
  // A comment reloads the query, and must not start a long comparison again.
  const design = useMemo(() => loaded as Design | null | undefined, [revision]);
  return (
    <Loaded query={query}>
      {() =>
        design ? (
          <EditionsSideBySide
            id={id}
            run={run?.number ?? 0}
            large={design.kind === 'building'}
            design={design}
            asRun={run?.revision === revision}
          />
        ) : (
          <Empty text={words.noDesign} />
        )
      }
    </Loaded>
  );
}
