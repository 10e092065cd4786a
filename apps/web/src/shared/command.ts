import { useState } from 'react';
import { useClient, type AnyVariables, type TypedDocumentNode } from 'urql';
import { COMMON } from './common.texts';
import { useTexts } from './language';
import { announceChange } from './live';

/** Why something was not done, in the reader's language. */
export interface Failure {
  readonly code?: string;
  readonly message: string;
  readonly problems?: readonly { readonly message: string }[];
}

type Accepted<Data> = Exclude<Data[Exclude<keyof Data, '__typename'>], { __typename?: 'Refusal' }>;

export interface Command<Data, Variables> {
  /** Resolves to the mutation's answer, or to undefined when `failure` says why there is none. */
  readonly run: (variables: Variables) => Promise<Accepted<Data> | undefined>;
  readonly busy: boolean;
  readonly failure: Failure | undefined;
}

/** For a document of one mutation that selects `__typename` and `...Refused`. */
export function useCommand<Data extends object, Variables extends AnyVariables>(
  mutation: TypedDocumentNode<Data, Variables>,
): Command<Data, Variables> {
  const client = useClient();
  const words = useTexts(COMMON);
  const [state, setState] = useState<{ busy: boolean; failure?: Failure }>({ busy: false });

  const run = async (variables: Variables): Promise<Accepted<Data> | undefined> => {
    setState({ busy: true });
    const { data, error } = await client.mutation(mutation, variables);
    const [answer] = Object.values(data ?? {}) as ({ __typename?: string } & Failure)[];
    const failed = error && { message: error.graphQLErrors[0]?.message ?? words.unreachable };
    const failure = failed ?? (answer?.__typename === 'Refusal' ? answer : undefined);
    setState({ busy: false, failure });
    if (!error) announceChange();
    return failure ? undefined : (answer as Accepted<Data>);
  };
  return { run, busy: state.busy, failure: state.failure };
}
