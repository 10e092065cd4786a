import { graphql } from './gql';
import type { AdministeredQuery } from './gql/graphql';

export const SERVER = 'server';

export const ADMINISTERED = graphql(`
  query Administered {
    organizations {
      id
      name
      kind
      members {
        email
        role
        person {
          id
          name
        }
      }
      invitations {
        id
        email
        name
        role
        expiresAt
      }
    }
    jurisdictions {
      id
      settings {
        code
        path
        otherPaths
        step
        zeroCarbonLevel
        hdd
        timeZone
        secondSignature
        allowEstimatedWeather
        buildingSchedule {
          from
          code
          path
          otherPaths
          step
          hdd
        }
        schedule {
          from
          code
          path
          otherPaths
          step
          zeroCarbonLevel
          hdd
        }
      }
      weather {
        hash
        station
        province
        latitudeDeg
        longitudeDeg
        source
      }
      tables {
        code
        source
        fictitious
        names
      }
    }
  }
`);

export const CHANGE = graphql(`
  mutation ChangeSettings($input: ChangeSettingsInput!) {
    changeSettings(input: $input) {
      __typename
      ...Refused
    }
  }
`);

export type Organization = AdministeredQuery['organizations'][number];
export type Jurisdiction = AdministeredQuery['jurisdictions'][number];
