import { useLocation } from 'wouter';
import { useCommand, type Command } from '../shared/command';
import { useTexts } from '../shared/language';
import { useSession } from '../shared/session';
import { graphql } from './gql';
import type { StartStudyMutation, StartStudyMutationVariables } from './gql/graphql';
import { IMPACT } from './impact.texts';

const START = graphql(`
  mutation StartStudy($input: StudyImpactInput!) {
    studyImpact(input: $input) {
      __typename
      ... on ImpactStudy {
        id
      }
      ...Refused
    }
  }
`);

/** Queues a study, then opens its page. */
export function useStartStudy(): Command<StartStudyMutation, StartStudyMutationVariables> {
  const command = useCommand(START);
  const [, navigate] = useLocation();
  return {
    ...command,
    run: async (variables) => {
      const study = await command.run(variables);
      if (study) navigate(`/audit/impact/${study.id}`);
      return study;
    },
  };
}

interface Scoped {
  readonly jurisdictionId: string;
  readonly submissionId?: string | null;
  readonly keepCalculator: boolean;
  readonly tablesHash?: string | null;
}

export function useScopeOf(): (study: Scoped) => string {
  const words = useTexts(IMPACT);
  const { me } = useSession();
  return ({ jurisdictionId, submissionId, keepCalculator, tablesHash }) => {
    const name = me?.grants.find(({ organizationId }) => organizationId === jurisdictionId)?.organizationName ?? '';
    return [
      submissionId ? words.one : words.whole(name),
      keepCalculator ? words.ownCalculator : words.todaysCalculator,
      ...(tablesHash ? [words.correctedTables] : []),
    ].join(' · ');
  };
}
