import { READERS, type Rule, type Rules, type World } from '../testing/access-world';
import { until } from '../testing/until';

const comment = ({ as, submissionId }: World) => as('designer').must('postComment', { submissionId, text: 'News' });

async function addWebhook({ as, receiverUrl }: World): Promise<string> {
  const { createWebhook } = await as('administrator').query(
    'mutation ($input: CreateWebhookInput!) { createWebhook(input: $input) { ... on WebhookSecret { webhook { id } } } }',
    { input: { jurisdictionId: 'north', url: receiverUrl } },
  );
  return createWebhook.webhook.id;
}

async function addDelivery(world: World): Promise<{ webhookId: string; deliveryId: string }> {
  const webhookId = await addWebhook(world);
  for (const officialId of ['official', null]) {
    await world.as('official').must('assignSubmission', { submissionId: world.submissionId, officialId });
  }
  const sql = 'SELECT id FROM deliveries WHERE webhook_id = $1';
  const { id } = await until(async () => (await world.pool.query(sql, [webhookId])).rows[0]);
  return { webhookId, deliveryId: id };
}

const onWebhook: Rule = {
  who: ['administrator'],
  with: async (world) => ({ input: { webhookId: await addWebhook(world) } }),
};

export const RULES: Rules = {
  submissionUpdated: { who: READERS, with: ({ submissionId }) => ({ id: submissionId }), prompt: comment },
  submissionsUpdated: { who: READERS, prompt: comment },

  createWebhook: {
    who: ['administrator'],
    with: ({ receiverUrl }) => ({ input: { jurisdictionId: 'north', url: receiverUrl } }),
  },
  rotateWebhookSecret: onWebhook,
  deleteWebhook: onWebhook,
  webhooks: {
    who: ['administrator'],
    with: (world) => addWebhook(world).then(() => ({})),
    select: 'url',
    shows: 'http',
  },
  webhookDeliveries: { who: ['administrator'], with: addDelivery, select: 'nodes { body }', shows: 'body' },
  redeliverWebhook: {
    who: ['administrator'],
    with: async (world) => ({ input: { deliveryId: (await addDelivery(world)).deliveryId } }),
  },
};
