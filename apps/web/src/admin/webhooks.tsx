import { Button, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { Link, useSearchParams } from 'wouter';
import { useCommand } from '../shared/command';
import { FormDialog, textOf } from '../shared/form-dialog';
import { useFormat, useTexts } from '../shared/language';
import { Section } from '../shared/layout';
import { Listing, rowButton } from '../shared/listing';
import { useLiveQuery } from '../shared/live';
import { ShownOnce } from '../shared/shown-once';
import { Loaded } from '../shared/states';
import { Deliveries } from './deliveries';
import { graphql } from './gql';
import { WEBHOOKS } from './webhooks.texts';

const LIST = graphql(`
  query Webhooks {
    webhooks {
      id
      jurisdictionId
      url
      createdAt
    }
  }
`);
const CREATE = graphql(`
  mutation CreateWebhook($input: CreateWebhookInput!) {
    createWebhook(input: $input) {
      __typename
      ...Refused
      ... on WebhookSecret {
        secret
        webhook {
          id
        }
      }
    }
  }
`);
const ROTATE = graphql(`
  mutation RotateWebhookSecret($input: WebhookInput!) {
    rotateWebhookSecret(input: $input) {
      __typename
      ...Refused
      ... on WebhookSecret {
        secret
        webhook {
          id
        }
      }
    }
  }
`);
const DELETE = graphql(`
  mutation DeleteWebhook($input: WebhookInput!) {
    deleteWebhook(input: $input) {
      __typename
      ...Refused
    }
  }
`);

type Secret = { readonly secret: string; readonly webhook: { readonly id: string } } | undefined;

export function Webhooks({ jurisdictionId }: { jurisdictionId: string }): ReactNode {
  const [words, format] = [useTexts(WEBHOOKS), useFormat()];
  const [search] = useSearchParams();
  const query = useLiveQuery(LIST, {});
  const create = useCommand(CREATE);
  const [made, setMade] = useState<Secret>();
  const own = query.data?.webhooks.filter((webhook) => webhook.jurisdictionId === jurisdictionId) ?? [];
  const opened = own.find(({ id }) => id === search.get('webhook'));
  const secretOf = own.find(({ id }) => id === made?.webhook.id);
  const show = (secret: Secret): Secret => {
    if (secret) setMade(secret);
    return secret;
  };
  return (
    <>
      <Section
        title={words.title}
        lead={words.lead}
        actions={
          <FormDialog
            title={words.add}
            confirm={words.addConfirm}
            button={{ variant: 'filled' }}
            command={create}
            onSubmit={(fields) => create.run({ input: { jurisdictionId, url: textOf(fields, 'url') } }).then(show)}
          >
            <TextInput label={words.url} name="url" inputMode="url" placeholder="https://" required />
          </FormDialog>
        }
      >
        <ShownOnce label={words.secret(secretOf?.url ?? '')} secret={secretOf && made?.secret} />
        <Loaded query={query}>
          {() => (
            <Listing
              columns={[words.url, words.created]}
              empty={words.none}
              rows={own.map(({ id, url, createdAt }) => ({
                key: id,
                cells: [url, format.date(createdAt)],
                actions: (
                  <>
                    <Button
                      component={Link}
                      href={`/admin/${jurisdictionId}/webhooks?webhook=${id}`}
                      {...rowButton(words.deliveries, url)}
                    >
                      {words.deliveries}
                    </Button>
                    <Actions webhookId={id} url={url} show={show} />
                  </>
                ),
              }))}
            />
          )}
        </Loaded>
      </Section>
      {opened && <Deliveries key={opened.id} webhookId={opened.id} url={opened.url} />}
    </>
  );
}

function Actions({
  url,
  show,
  ...input
}: {
  webhookId: string;
  url: string;
  show: (made: Secret) => Secret;
}): ReactNode {
  const words = useTexts(WEBHOOKS);
  const [rotate, remove] = [useCommand(ROTATE), useCommand(DELETE)];
  return (
    <>
      <FormDialog
        title={words.rotate}
        confirm={words.rotateConfirm}
        button={rowButton(words.rotate, url)}
        command={rotate}
        onSubmit={() => rotate.run({ input }).then(show)}
      >
        {words.rotateWarning}
      </FormDialog>
      <FormDialog
        title={words.remove}
        confirm={words.removeConfirm}
        button={rowButton(words.remove, url)}
        command={remove}
        onSubmit={() => remove.run({ input })}
      >
        {words.removeWarning(url)}
      </FormDialog>
    </>
  );
}
