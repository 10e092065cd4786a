import type { Refused } from '@lintel/review';
import { BadRequestException } from '@nestjs/common';
import { Args, Mutation, Query, Resolver } from '@nestjs/graphql';
import { Caller, CurrentCaller } from '../access/caller';
import { Requires } from '../access/requires';
import { refusalView, type RefusalView } from '../graphql/refusal';
import {
  CreateWebhookInput,
  MAX_PAGE,
  RedeliverWebhookInput,
  WebhookDeliveriesArgs,
  WebhookDeliveryPage,
  WebhookDeliveryResult,
  WebhookInput,
  WebhookResult,
  WebhookSecretResult,
  WebhookView,
} from './webhook.view';
import { Webhooks, type WithSecret } from './webhooks';

@Resolver()
export class WebhookResolver {
  constructor(private readonly service: Webhooks) {}

  @Query(() => [WebhookView], { description: 'Those of the jurisdictions that you administer.' })
  @Requires('webhook:manage')
  webhooks(@CurrentCaller() { principal }: Caller): Promise<WebhookView[]> {
    return this.service.list(principal);
  }

  @Query(() => WebhookDeliveryPage, { description: 'Newest first. Empty for a webhook that is not yours.' })
  @Requires('webhook:manage')
  async webhookDeliveries(
    @Args() { webhookId, status, first, after }: WebhookDeliveriesArgs,
    @CurrentCaller() { principal }: Caller,
  ): Promise<WebhookDeliveryPage> {
    if (first < 1 || first > MAX_PAGE) throw new BadRequestException(`first must be from 1 to ${MAX_PAGE}.`);
    if (!/^\d{1,18}$/.test(after ?? '0')) throw new BadRequestException('after must be the endCursor of a page.');
    const rows = await this.service.deliveries(webhookId, principal, { limit: first + 1, after, status });
    const nodes = rows.slice(0, first);
    return { nodes, endCursor: nodes.at(-1)?.serial, hasNextPage: rows.length > first };
  }

  @Mutation(() => WebhookSecretResult, { description: 'From now on, the jurisdiction’s news is posted to this URL.' })
  @Requires('webhook:manage')
  async createWebhook(
    @Args('input') input: CreateWebhookInput,
    @CurrentCaller() caller: Caller,
  ): Promise<typeof WebhookSecretResult> {
    return withSecret(await this.service.create(input, caller.principal), caller);
  }

  @Mutation(() => WebhookSecretResult, { description: 'For a day, messages are signed with the former secret too.' })
  @Requires('webhook:manage')
  async rotateWebhookSecret(
    @Args('input') input: WebhookInput,
    @CurrentCaller() caller: Caller,
  ): Promise<typeof WebhookSecretResult> {
    return withSecret(await this.service.rotateSecret(input.webhookId, caller.principal), caller);
  }

  @Mutation(() => WebhookResult, { description: 'Its log and its waiting messages go with it.' })
  @Requires('webhook:manage')
  async deleteWebhook(
    @Args('input') input: WebhookInput,
    @CurrentCaller() caller: Caller,
  ): Promise<typeof WebhookResult> {
    return answer(await this.service.delete(input.webhookId, caller.principal), caller);
  }

  @Mutation(() => WebhookDeliveryResult, { description: 'Sends a message again now, with the same id and body.' })
  @Requires('webhook:manage')
  async redeliverWebhook(
    @Args('input') input: RedeliverWebhookInput,
    @CurrentCaller() caller: Caller,
  ): Promise<typeof WebhookDeliveryResult> {
    return answer(await this.service.redeliver(input.deliveryId, caller.principal), caller);
  }
}

function answer<View extends object>(result: View | Refused, { language }: Caller): View | RefusalView {
  return 'refusal' in result ? refusalView(result.refusal, language) : result;
}

function withSecret(result: WithSecret | Refused, caller: Caller): typeof WebhookSecretResult {
  return answer('refusal' in result ? result : { webhook: result, secret: result.secret }, caller);
}
