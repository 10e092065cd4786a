import { Anchor, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, Redirect, useParams } from 'wouter';
import { useCommand } from '../shared/command';
import { COMMON } from '../shared/common.texts';
import { FormDialog, textOf } from '../shared/form-dialog';
import { useTexts } from '../shared/language';
import { Page, PageLinks } from '../shared/layout';
import { useLiveQuery } from '../shared/live';
import { useSession } from '../shared/session';
import { Empty, Loaded } from '../shared/states';
import { ADMIN } from './admin.texts';
import { ErasePerson, EraseUpload } from './erasure';
import { graphql } from './gql';
import { Tables, Weather } from './installed-data';
import { People } from './people';
import { ADMINISTERED, type Jurisdiction, type Organization } from './queries';
import { Requirements } from './requirements';
import { Webhooks } from './webhooks';

const RENAME = graphql(`
  mutation RenameOrganization($input: RenameOrganizationInput!) {
    renameOrganization(input: $input) {
      __typename
      ...Refused
    }
  }
`);

export default function OrganizationPage(): ReactNode {
  const words = useTexts(ADMIN);
  const { id, tab } = useParams<{ id: string; tab?: string }>();
  return (
    <Loaded query={useLiveQuery(ADMINISTERED, {})}>
      {({ organizations, jurisdictions }) => {
        const organization = organizations.find((each) => each.id === id);
        const jurisdiction = jurisdictions.find((each) => each.id === id);
        return organization ? (
          <Administered key={id} organization={organization} jurisdiction={jurisdiction} tab={tab} />
        ) : (
          <Page title={words.title}>
            <Empty text={words.notYours} />
          </Page>
        );
      }}
    </Loaded>
  );
}

interface Props {
  readonly organization: Organization;
  readonly jurisdiction: Jurisdiction | undefined;
  readonly tab: string | undefined;
}

function Administered({ organization, jurisdiction, tab = 'people' }: Props): ReactNode {
  const [words, common] = [useTexts(ADMIN), useTexts(COMMON)];
  const { holds, refresh } = useSession();
  const rename = useCommand(RENAME);
  const { id, name, kind } = organization;
  // The server's administrator manages the people of any organization, and nothing else of it.
  const own = holds('ADMINISTRATOR', id);
  const tabs = {
    people: <People organization={organization} />,
    ...(own &&
      jurisdiction && {
        requirements: <Requirements {...jurisdiction} />,
        weather: <Weather {...jurisdiction} />,
        tables: <Tables {...jurisdiction} />,
        webhooks: <Webhooks jurisdictionId={id} />,
      }),
    ...(own && { erasure: kind === 'SERVER' ? <ErasePerson /> : <EraseUpload /> }),
  };
  const names = Object.keys(tabs) as (keyof typeof tabs)[];
  const shown = names.find((each) => each === tab);
  if (!shown) return <Redirect replace to={`/admin/${id}`} />;

  const links = names.map((each) => ({
    href: each === 'people' ? `/admin/${id}` : `/admin/${id}/${each}`,
    text: words[each],
  }));
  const submit = (fields: FormData): Promise<unknown> =>
    rename.run({ input: { organizationId: id, name: textOf(fields, 'name') } }).finally(() => void refresh());
  return (
    <Page
      title={name}
      lead={
        <>
          {words[kind]} ·{' '}
          <Anchor component={Link} href="/account" inherit underline="always">
            {words.tokens}
          </Anchor>
        </>
      }
      actions={
        <FormDialog title={words.rename} confirm={common.save} command={rename} onSubmit={submit}>
          <TextInput label={words.name} name="name" defaultValue={name} required />
        </FormDialog>
      }
    >
      {links.length > 1 && <PageLinks label={words.sections} links={links} />}
      {tabs[shown]}
    </Page>
  );
}
