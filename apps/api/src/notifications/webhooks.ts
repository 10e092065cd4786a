import { randomUUID } from 'node:crypto';
import { isStorableName, type Position, type Transaction } from '@lintel/event-store';
import { ORGANIZATIONS, Records } from '@lintel/read-models';
import { grantsWith, refuse, refuseInput, type Principal, type Refused } from '@lintel/review';
import { Injectable } from '@nestjs/common';
import { Settings } from '../settings';
import { Outbox, type Attempt, type Delivery } from './outbox';
import { newSecret, postWebhook } from './post-webhook';
import { faultOfUrl } from './webhook-address';
import type { CreateWebhookInput, WebhookDeliveryView, WebhookView } from './webhook.view';

const MAX_WEBHOOKS = 10;
const WEBHOOK = `id, jurisdiction_id AS "jurisdictionId", url, json_build_object('id', created_by) AS "createdBy", created_at AS "createdAt"`;
const DELIVERY = `id, serial, type, body, status, attempts, next_attempt_at AS "nextAttemptAt", created_at AS "createdAt"`;

export type WithSecret = WebhookView & { readonly secret: string };

/** Where each jurisdiction's messages go. A URL and a secret are credentials, so they are rows and not events. */
@Injectable()
export class Webhooks {
  constructor(
    private readonly records: Records,
    private readonly outbox: Outbox,
    private readonly settings: Settings,
  ) {}

  async create(
    { jurisdictionId, url, commandId }: CreateWebhookInput,
    principal: Principal,
  ): Promise<WithSecret | Refused> {
    if (!managedBy(principal).includes(jurisdictionId)) return refuse('forbidden');
    if ((await this.records.load(ORGANIZATIONS, jurisdictionId)).state?.kind !== 'jurisdiction')
      return refuse('not-found');
    const fault = faultOfUrl(url, this.settings.webhookAllowances);
    if (fault) return refuseInput([{ code: fault, figures: {}, path: ['url'] }]);
    if (!isStorableName(commandId ?? 'none'))
      return refuseInput([{ code: 'command-id-malformed', figures: {}, path: ['commandId'] }]);
    const { href } = new URL(url);
    const position = (await this.records.store.lastPosition()) ?? '';

    return this.outbox.atomically(async (transaction) => {
      await transaction.query("SELECT pg_advisory_xact_lock(hashtext('lintel'), hashtext('webhooks'))");
      const [earlier] = (
        await transaction.query<WithSecret>(`SELECT ${WEBHOOK}, secret FROM webhooks WHERE command_id = $1`, [
          commandId,
        ])
      ).rows;
      if (earlier) {
        const same =
          earlier.jurisdictionId === jurisdictionId && earlier.url === href && earlier.createdBy.id === principal.id;
        return same ? earlier : refuse('command-id-reused');
      }
      const { rows } = await transaction.query<WithSecret>(
        `INSERT INTO webhooks (id, jurisdiction_id, url, secret, after_position, command_id, created_by)
         SELECT $1, $2, $3, $4, $5, $6, $7 WHERE (SELECT count(*) FROM webhooks WHERE jurisdiction_id = $2) < $8
         RETURNING ${WEBHOOK}, secret`,
        [randomUUID(), jurisdictionId, href, newSecret(), position, commandId, principal.id, MAX_WEBHOOKS],
      );
      return rows[0] ?? refuseInput([{ code: 'webhooks-too-many', figures: { max: MAX_WEBHOOKS } }]);
    });
  }

  list(principal: Principal): Promise<WebhookView[]> {
    return this.rows(`SELECT ${WEBHOOK} FROM webhooks WHERE jurisdiction_id = ANY($1) ORDER BY created_at`, [
      managedBy(principal),
    ]);
  }

  /** The old secret signs as well for a day, so the receiver can change over without missing a message. */
  rotateSecret(id: string, principal: Principal): Promise<WithSecret | Refused> {
    const sql = `UPDATE webhooks SET former_secret = secret, former_secret_until = now() + interval '1 day', secret = $3
      WHERE id = $1 AND jurisdiction_id = ANY($2) RETURNING ${WEBHOOK}, secret`;
    return this.one(sql, id, principal, newSecret());
  }

  delete(id: string, principal: Principal): Promise<WebhookView | Refused> {
    return this.one(
      `DELETE FROM webhooks WHERE id = $1 AND jurisdiction_id = ANY($2) RETURNING ${WEBHOOK}`,
      id,
      principal,
    );
  }

  /** Newest first. */
  deliveries(
    webhookId: string,
    principal: Principal,
    page: { limit: number; after?: string | null; status?: string | null },
  ): Promise<WebhookDeliveryView[]> {
    if (!isStorableName(webhookId)) return Promise.resolve([]);
    return this.rows(
      `SELECT ${DELIVERY} FROM deliveries
       WHERE webhook_id = (SELECT id FROM webhooks WHERE id = $1 AND jurisdiction_id = ANY($2))
       AND ($3::bigint IS NULL OR serial < $3) AND status = coalesce($4, status) ORDER BY serial DESC LIMIT $5`,
      [webhookId, managedBy(principal), page.after, page.status, page.limit],
    );
  }

  async redeliver(id: string, principal: Principal): Promise<WebhookDeliveryView | Refused> {
    const sql = `SELECT ${DELIVERY} FROM deliveries
      WHERE id = $1 AND webhook_id IN (SELECT id FROM webhooks WHERE jurisdiction_id = ANY($2))`;
    const found = await this.one<WebhookDeliveryView>(sql, id, principal);
    if ('refusal' in found) return found;
    await this.outbox.redeliver(id);
    return this.one(sql, id, principal);
  }

  /** The ids of those made before an event. None can be deleted until the transaction ends. */
  async listening(jurisdictionId: string, position: Position, transaction: Transaction): Promise<string[]> {
    const sql = 'SELECT id FROM webhooks WHERE jurisdiction_id = $1 AND after_position < $2 FOR KEY SHARE';
    return (await transaction.query<{ id: string }>(sql, [jurisdictionId, position])).rows.map(({ id }) => id);
  }

  async send({ id, to, body }: Delivery): Promise<Attempt> {
    const [webhook] = await this.rows<{ url: string; secrets: string[] }>(
      `SELECT url, CASE WHEN former_secret_until > now() THEN ARRAY[secret, former_secret] ELSE ARRAY[secret] END AS secrets
       FROM webhooks WHERE id = $1`,
      [to],
    );
    return webhook ? postWebhook({ ...webhook, id, body }, this.settings.webhookAllowances) : { outcome: 'dropped' };
  }

  /** In `sql`, $1 is the id and $2 the jurisdictions that the person manages. */
  private async one<Row extends object>(
    sql: string,
    id: string,
    principal: Principal,
    ...more: string[]
  ): Promise<Row | Refused> {
    const [row] = isStorableName(id) ? await this.rows<Row>(sql, [id, managedBy(principal), ...more]) : [];
    return row ?? refuse('not-found');
  }

  private async rows<Row extends object>(sql: string, values: unknown[]): Promise<Row[]> {
    return (await this.records.database.pool.query<Row>(sql, values)).rows;
  }
}

function managedBy(principal: Principal): string[] {
  return grantsWith(principal, 'webhook:manage').map(({ organizationId }) => organizationId);
}
