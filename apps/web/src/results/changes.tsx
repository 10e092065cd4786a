import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { useSearchParams } from 'wouter';
import { useTexts } from '../shared/language';
import { Section } from '../shared/layout';
import { useLiveQuery } from '../shared/live';
import { useSession } from '../shared/session';
import { Loaded } from '../shared/states';
import { CHANGES } from './changes.texts';
import { Difference } from './difference';
import { graphql } from './gql';
import { earlierRevisions } from './last-seen';
import type { Results } from './use-results';

const HISTORY = graphql(`
  query RevisionsSeen($id: ID!) {
    submission(id: $id) {
      id
      history {
        type
        role
        actor {
          id
        }
        data
      }
    }
  }
`);

/** Nothing, until a revision has been submitted before the current one. */
export function Changes({ results }: { results: Results }): ReactNode {
  const { id, revision } = results;
  const words = useTexts(CHANGES);
  const { me } = useSession();
  const [search, setSearch] = useSearchParams();
  const query = useLiveQuery(HISTORY, { id }, revision < 2);
  if (revision < 2) return null;
  return (
    <Loaded query={query}>
      {({ submission }) => {
        const { submitted, lastSeen } = earlierRevisions(submission?.history ?? [], revision, me?.person.id);
        const from = submitted.find((each) => String(each) === search.get('since')) ?? lastSeen;
        if (from === undefined) return null;
        const choice = (
          <NativeSelect
            aria-label={words.compareWith}
            value={from}
            onChange={({ target }) => setSearch({ since: target.value }, { replace: true })}
            data={submitted.map((each) => ({
              value: String(each),
              label: (each === lastSeen ? words.lastSeen : words.revision)(each),
            }))}
          />
        );
        return (
          <Section title={words.title(from)} actions={submitted.length > 1 && choice}>
            <Difference key={`${from} ${revision}`} results={results} from={from} />
          </Section>
        );
      }}
    </Loaded>
  );
}
