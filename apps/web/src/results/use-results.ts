import { useLiveQuery, type Loading } from '../shared/live';
import { graphql } from './gql';
import type { ResultsQuery } from './gql/graphql';

const RESULTS = graphql(`
  query Results($id: ID!) {
    submission(id: $id) {
      id
      revision
      design
      run {
        number
        status
        assessment
        warnings {
          fingerprint
          message
          figures
          acceptance {
            reason
            at
            by {
              name
            }
          }
        }
        grades {
          element
          characteristic
          value
          prescriptive
          unit
          grade
          clause
          table
        }
        hot2000 {
          revision
          rows {
            quantity
            oursGJ
            hot2000GJ
            differencePercent
          }
        }
      }
    }
  }
`);

export type Results = NonNullable<ResultsQuery['submission']>;
export type DetailedRun = NonNullable<Results['run']>;

export function useResults(id: string): Loading<ResultsQuery> {
  return useLiveQuery(RESULTS, { id });
}
