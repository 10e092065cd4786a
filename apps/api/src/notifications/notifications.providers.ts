import type { Provider } from '@nestjs/common';
import { Mailer } from './mailer';
import { Notifier } from './notifier';
import { Outbox } from './outbox';
import { WebhookResolver } from './webhook.resolver';
import { Webhooks } from './webhooks';

export const NOTIFICATION_PROVIDERS: Provider[] = [Mailer, Notifier, Outbox, Webhooks, WebhookResolver];
