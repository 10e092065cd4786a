import { NativeSelect, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { ACCOUNT } from '../account/account.texts';
import { useCommand } from '../shared/command';
import { COMMON, ROLES } from '../shared/common.texts';
import { FormDialog, textOf } from '../shared/form-dialog';
import { useFormat, useLanguage, useTexts } from '../shared/language';
import { Section } from '../shared/layout';
import { Listing, rowButton } from '../shared/listing';
import { useSession } from '../shared/session';
import { ShownOnce } from '../shared/shown-once';
import { Callout } from '../shared/states';
import { PEOPLE } from './admin.texts';
import { graphql } from './gql';
import type { Organization } from './queries';

const INVITE = graphql(`
  mutation InvitePerson($input: InvitePersonInput!) {
    invitePerson(input: $input) {
      __typename
      ...Refused
      ... on SentInvitation {
        link
        invitation {
          id
          email
        }
      }
    }
  }
`);
const CANCEL = graphql(`
  mutation CancelInvitation($input: CancelInvitationInput!) {
    cancelInvitation(input: $input) {
      __typename
      ...Refused
    }
  }
`);
const GRANT = graphql(`
  mutation GrantRole($input: GrantRoleInput!) {
    grantRole(input: $input) {
      __typename
      ...Refused
    }
  }
`);
const REVOKE = graphql(`
  mutation RevokeRole($input: RevokeRoleInput!) {
    revokeRole(input: $input) {
      __typename
      ...Refused
    }
  }
`);

type Role = keyof typeof ROLES.en;

const ROLES_OF: Readonly<Record<Organization['kind'], readonly Role[]>> = {
  FIRM: ['DESIGNER', 'ADMINISTRATOR'],
  JURISDICTION: ['OFFICIAL', 'AUDITOR', 'ADMINISTRATOR'],
  SERVER: ['ADMINISTRATOR'],
};

export function People({ organization }: { organization: Organization }): ReactNode {
  const [words, account, roles, format] = [useTexts(PEOPLE), useTexts(ACCOUNT), useTexts(ROLES), useFormat()];
  const { erased } = useTexts(COMMON);
  const { language } = useLanguage();
  const invite = useCommand(INVITE);
  const [lastSent, setSent] = useState<{ link?: string | null; invitation: { id: string; email: string } }>();
  const { id: organizationId, kind, members, invitations } = organization;
  const sent = invitations.some(({ id }) => id === lastSent?.invitation.id) ? lastSent : undefined;

  const submit = async (fields: FormData): Promise<unknown> => {
    const answer = await invite.run({
      input: {
        organizationId,
        name: textOf(fields, 'name'),
        email: textOf(fields, 'email'),
        role: textOf(fields, 'role') as Role,
        language: textOf(fields, 'language') === 'FR' ? 'FR' : 'EN',
      },
    });
    if (answer) setSent(answer);
    return answer;
  };
  return (
    <>
      <Section
        title={words.title}
        lead={words.lead}
        actions={
          <FormDialog
            title={words.invite}
            confirm={words.send}
            button={{ variant: 'filled' }}
            command={invite}
            onSubmit={submit}
          >
            <TextInput label={words.name} name="name" autoComplete="off" required />
            <TextInput label={words.email} name="email" type="email" autoComplete="off" required />
            <RoleField offered={ROLES_OF[kind]} />
            <NativeSelect
              label={account.language}
              name="language"
              defaultValue={language.toUpperCase()}
              data={(['EN', 'FR'] as const).map((value) => ({ value, label: account[value] }))}
            />
          </FormDialog>
        }
      >
        <ShownOnce label={words.link} secret={sent?.link} />
        {sent && !sent.link && <Callout tone="good">{words.mailed(sent.invitation.email)}</Callout>}
        <Listing
          columns={[words.name, words.email, words.role]}
          empty={words.nobody}
          rows={members.map(({ person, email, role }) => ({
            key: person.id + role,
            cells: [person.name ?? erased, email ?? '—', roles[role as Role]],
            actions: (
              <RoleActions
                organization={organization}
                personId={person.id}
                name={person.name ?? erased}
                role={role as Role}
              />
            ),
          }))}
        />
      </Section>
      {invitations.length > 0 && (
        <Section title={words.invitations}>
          <Listing
            columns={[words.name, words.email, words.role, account.expires]}
            rows={invitations.map(({ id, name, email, role, expiresAt }) => ({
              key: id,
              cells: [name, email, roles[role as Role], format.date(expiresAt)],
              actions: <Withdraw organizationId={organizationId} invitationId={id} email={email} />,
            }))}
          />
        </Section>
      )}
    </>
  );
}

function RoleField({ offered }: { offered: readonly Role[] }): ReactNode {
  const [words, roles] = [useTexts(PEOPLE), useTexts(ROLES)];
  return (
    <NativeSelect label={words.role} name="role" data={offered.map((value) => ({ value, label: roles[value] }))} />
  );
}

function RoleActions(props: { organization: Organization; personId: string; name: string; role: Role }): ReactNode {
  const { organization, personId, name, role } = props;
  const [words, roles] = [useTexts(PEOPLE), useTexts(ROLES)];
  const { refresh } = useSession();
  const [grant, revoke] = [useCommand(GRANT), useCommand(REVOKE)];
  const held = organization.members.filter(({ person }) => person.id === personId).map((member) => member.role);
  const offered = ROLES_OF[organization.kind].filter((each) => !held.includes(each));
  const whom = { organizationId: organization.id, personId };
  // The roles that changed may be the reader's own.
  const reread = (): void => void refresh();
  return (
    <>
      {offered.length > 0 && held[0] === role && (
        <FormDialog
          title={words.grant}
          confirm={words.grantConfirm}
          button={rowButton(words.grant, name)}
          command={grant}
          onSubmit={(fields) => grant.run({ input: { ...whom, role: textOf(fields, 'role') as Role } }).finally(reread)}
        >
          {name}
          <RoleField offered={offered} />
        </FormDialog>
      )}
      <FormDialog
        title={words.revoke}
        confirm={words.revokeConfirm}
        button={rowButton(words.revoke, `${name}, ${roles[role]}`)}
        command={revoke}
        onSubmit={() => revoke.run({ input: { ...whom, role } }).finally(reread)}
      >
        {words.revokeWarning(name, roles[role])}
      </FormDialog>
    </>
  );
}

function Withdraw({ email, ...input }: { organizationId: string; invitationId: string; email: string }): ReactNode {
  const words = useTexts(PEOPLE);
  const cancel = useCommand(CANCEL);
  return (
    <FormDialog
      title={words.cancel}
      confirm={words.cancelConfirm}
      button={rowButton(words.cancel, email)}
      command={cancel}
      onSubmit={() => cancel.run({ input })}
    >
      {words.cancelWarning(email)}
    </FormDialog>
  );
}
