import { useDebouncedCallback } from '@mantine/hooks';
import { useEffect } from 'react';
import { useClient, useQuery, type AnyVariables, type TypedDocumentNode, type UseQueryState } from 'urql';
import { graphql } from './gql';

const ONE = graphql(`
  subscription SubmissionMoved($id: ID!) {
    submissionUpdated(id: $id) {
      __typename
    }
  }
`);
const ANY = graphql(`
  subscription AnySubmissionMoved {
    submissionsUpdated {
      __typename
    }
  }
`);
const CHANGED = 'lintel:changed';

/** Makes every query on the page ask again. A command does so when it succeeds. */
export function announceChange(): void {
  window.dispatchEvent(new Event(CHANGED));
}

/** Keeps the page up to date with the events of one submission, or of all that the person may see. */
export function useLiveUpdates(submissionId?: string): void {
  const client = useClient();
  const announce = useDebouncedCallback(announceChange, 120);
  useEffect(() => {
    const updates =
      submissionId === undefined ? client.subscription(ANY, {}) : client.subscription(ONE, { id: submissionId });
    return updates.subscribe(({ data }) => data && announce()).unsubscribe;
  }, [client, submissionId, announce]);
}

export type Loading<Data> = Pick<UseQueryState<Data>, 'data' | 'error' | 'fetching'> & { readonly reload: () => void };

/** A query that asks again whenever something has changed, and shows its last answer meanwhile. */
export function useLiveQuery<Data, Variables extends AnyVariables>(
  query: TypedDocumentNode<Data, Variables>,
  variables: Variables,
  pause = false,
): Loading<Data> {
  const [{ data, error, fetching }, run] = useQuery<Data, AnyVariables>({ query, variables, pause });
  useEffect(() => {
    if (pause) return undefined;
    const askAgain = (): void => run({ requestPolicy: 'network-only' });
    window.addEventListener(CHANGED, askAgain);
    return () => window.removeEventListener(CHANGED, askAgain);
  }, [run, pause]);
  return { data, error, fetching, reload: () => run({ requestPolicy: 'network-only' }) };
}
