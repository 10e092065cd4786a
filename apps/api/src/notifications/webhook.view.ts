import { ArgsType, Field, ID, InputType, Int, ObjectType, registerEnumType } from '@nestjs/graphql';
import { PersonView } from '../access/person';
import { CommandInput } from '../graphql/inputs';
import { orRefusal } from '../graphql/refusal';
import { Instant } from '../graphql/scalars';

export const MAX_PAGE = 100;

const DeliveryStatus = { PENDING: 'pending', DELIVERED: 'delivered', FAILED: 'failed' };
registerEnumType(DeliveryStatus, { name: 'DeliveryStatus' });

const AttemptOutcome = {
  DELIVERED: 'delivered',
  REJECTED: 'rejected',
  UNREACHABLE: 'unreachable',
  TIMED_OUT: 'timed-out',
  ADDRESS_REFUSED: 'address-refused',
};
registerEnumType(AttemptOutcome, {
  name: 'AttemptOutcome',
  valuesMap: {
    REJECTED: { description: 'The status was not 2xx. A redirect counts.' },
    UNREACHABLE: { description: 'The name, the connection or the certificate failed.' },
    ADDRESS_REFUSED: { description: 'The address is private, and the operator has not allowed it.' },
  },
});

@ObjectType('Webhook')
export class WebhookView {
  @Field(() => ID) id!: string;
  @Field(() => ID) jurisdictionId!: string;
  @Field(() => String) url!: string;
  @Field(() => PersonView) createdBy!: PersonView;
  @Field(() => Instant) createdAt!: Date;
}

@ObjectType('WebhookSecret')
export class WebhookSecretView {
  @Field(() => WebhookView) webhook!: WebhookView;
  @Field(() => String, { description: 'Keep it now: no query gives it.' }) secret!: string;
}

@ObjectType('DeliveryAttempt')
class AttemptView {
  @Field(() => Instant) at!: string;
  @Field(() => AttemptOutcome) outcome!: string;
  @Field(() => Int, { nullable: true }) statusCode?: number;
}

@ObjectType('WebhookDelivery')
export class WebhookDeliveryView {
  @Field(() => ID, { description: 'The header webhook-id, the same on every attempt.' }) id!: string;
  @Field(() => String) type!: string;
  @Field(() => String, { description: 'Exactly as signed.' }) body!: string;
  @Field(() => DeliveryStatus) status!: string;
  @Field(() => [AttemptView]) attempts!: AttemptView[];
  @Field(() => Instant, { nullable: true }) nextAttemptAt!: Date | null;
  @Field(() => Instant) createdAt!: Date;
  serial!: string;
}

@ObjectType()
export class WebhookDeliveryPage {
  @Field(() => [WebhookDeliveryView]) nodes!: WebhookDeliveryView[];
  @Field(() => String, { nullable: true }) endCursor?: string;
  @Field(() => Boolean) hasNextPage!: boolean;
}

@ArgsType()
export class WebhookDeliveriesArgs {
  @Field(() => ID) webhookId!: string;
  @Field(() => DeliveryStatus, { nullable: true }) status?: string | null;
  @Field(() => Int, { defaultValue: 25, description: `From 1 to ${MAX_PAGE}.` }) first!: number;
  @Field(() => String, { nullable: true, description: 'The endCursor of the page before.' }) after?: string | null;
}

@InputType()
export class CreateWebhookInput extends CommandInput {
  @Field(() => ID) jurisdictionId!: string;
  @Field(() => String) url!: string;
}

@InputType()
export class WebhookInput {
  @Field(() => ID) webhookId!: string;
}

@InputType()
export class RedeliverWebhookInput {
  @Field(() => ID) deliveryId!: string;
}

export const WebhookResult = orRefusal('WebhookResult', WebhookView);
export const WebhookSecretResult = orRefusal('WebhookSecretResult', WebhookSecretView);
export const WebhookDeliveryResult = orRefusal('WebhookDeliveryResult', WebhookDeliveryView);
