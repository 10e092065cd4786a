import { Anchor, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, Redirect, useLocation } from 'wouter';
import { useCommand } from '../shared/command';
import { FormDialog, textOf } from '../shared/form-dialog';
import { useFormat, useTexts } from '../shared/language';
import { Page, Section } from '../shared/layout';
import { Listing } from '../shared/listing';
import { useLiveQuery } from '../shared/live';
import { useSession } from '../shared/session';
import { Loaded } from '../shared/states';
import { ADMIN } from './admin.texts';
import { graphql } from './gql';
import { ADMINISTERED, SERVER } from './queries';
import { RequirementFields, requirementsOf, TimeZoneField } from './requirement-fields';

const FIRM = graphql(`
  mutation RegisterFirm($input: RegisterFirmInput!) {
    registerFirm(input: $input) {
      __typename
      ...Refused
      ... on Organization {
        id
      }
    }
  }
`);
const JURISDICTION = graphql(`
  mutation RegisterJurisdiction($input: RegisterJurisdictionInput!) {
    registerJurisdiction(input: $input) {
      __typename
      ...Refused
      ... on Organization {
        id
      }
    }
  }
`);

export default function OrganizationsPage(): ReactNode {
  const [words, format] = [useTexts(ADMIN), useFormat()];
  const { me, holds } = useSession();
  const query = useLiveQuery(ADMINISTERED, {});
  const runsServer = holds('ADMINISTRATOR', SERVER);
  const [only, ...others] = me?.grants.filter(({ role }) => role === 'ADMINISTRATOR') ?? [];
  if (only && others.length === 0 && !runsServer) return <Redirect replace to={`/admin/${only.organizationId}`} />;
  return (
    <Page title={words.title}>
      <Section title={words.organizations} actions={runsServer && <NewOrganization />}>
        <Loaded query={query}>
          {({ organizations }) => (
            <Listing
              columns={[words.name, words.kind, words.people]}
              rows={organizations.map(({ id, name, kind, members }) => ({
                key: id,
                cells: [
                  <Anchor component={Link} href={`/admin/${id}`} size="sm" underline="always">
                    {name}
                  </Anchor>,
                  words[kind],
                  format.number(new Set(members.map(({ person }) => person.id)).size),
                ],
              }))}
            />
          )}
        </Loaded>
      </Section>
    </Page>
  );
}

function NewOrganization(): ReactNode {
  const words = useTexts(ADMIN);
  const [, navigate] = useLocation();
  const [firm, jurisdiction] = [useCommand(FIRM), useCommand(JURISDICTION)];
  const open = (made: { id: string } | undefined): unknown => {
    if (made) navigate(`/admin/${made.id}`);
    return made;
  };
  return (
    <>
      <FormDialog
        title={words.newFirm}
        confirm={words.create}
        command={firm}
        onSubmit={(fields) => firm.run({ input: { name: textOf(fields, 'name') } }).then(open)}
      >
        <TextInput label={words.name} name="name" required />
      </FormDialog>
      <FormDialog
        title={words.newJurisdiction}
        confirm={words.create}
        command={jurisdiction}
        onSubmit={(fields) =>
          jurisdiction
            .run({
              input: { name: textOf(fields, 'name'), timeZone: textOf(fields, 'timeZone'), ...requirementsOf(fields) },
            })
            .then(open)
        }
      >
        <TextInput label={words.name} name="name" required />
        <TimeZoneField initial={Intl.DateTimeFormat().resolvedOptions().timeZone} />
        <RequirementFields />
      </FormDialog>
    </>
  );
}
