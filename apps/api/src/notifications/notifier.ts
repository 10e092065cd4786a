import { sha256, type RecordedEvent, type Transaction } from '@lintel/event-store';
import { describeNotice } from '@lintel/messages';
import { ORGANIZATIONS, Records, SUBMISSIONS } from '@lintel/read-models';
import type { Grant } from '@lintel/review';
import { Injectable, Logger } from '@nestjs/common';
import { People } from '../access/people';
import { Settings } from '../settings';
import { EMAIL_READERS, emailRecipients, WEBHOOK_TYPES, webhookMessage, type Happening } from './announcements';
import { Mailer } from './mailer';
import { Outbox, type Attempt, type Delivery } from './outbox';
import { Webhooks } from './webhooks';

/** The body of an email's delivery. */
interface Letter {
  readonly submissionId: string;
  readonly title: string;
  /** What entitles the recipient to it. */
  readonly grant: Grant;
}

/** Turns events into emails and webhook messages, which commit with its checkpoint. */
@Injectable()
export class Notifier {
  private readonly logger = new Logger('Notifier');

  constructor(
    private readonly records: Records,
    private readonly outbox: Outbox,
    private readonly webhooks: Webhooks,
    private readonly people: People,
    private readonly mailer: Mailer,
    private readonly settings: Settings,
  ) {}

  async start(): Promise<void> {
    await this.outbox.start({
      webhook: (delivery) => this.webhooks.send(delivery),
      email: this.mailer.configured ? (delivery) => this.sendEmail(delivery) : undefined,
    });
    await this.records.subscriptions.start({
      name: 'notifications',
      handle: (event, within) => this.handle(event, within),
    });
  }

  private async handle(stored: RecordedEvent, transaction: Transaction): Promise<void> {
    const submissionId = SUBMISSIONS.idOf(stored);
    if (submissionId === undefined || !(stored.type in WEBHOOK_TYPES || stored.type in EMAIL_READERS)) return;
    const stream = await this.records.store.readStream(stored.stream);
    const upToCommand = stream.filter(
      ({ version, commandId }) => version <= stored.version || commandId === stored.commandId,
    );
    const state = SUBMISSIONS.fold(upToCommand.map((each) => SUBMISSIONS.decode(each)));
    if (!state) return;
    const happening = { submissionId, eventId: stored.id, event: SUBMISSIONS.decode(stored), state };

    await this.queueWebhooks(happening, stored, transaction);
    // One command sends a person one email, so a request for revisions does not send one for each of its comments.
    const news = upToCommand.filter(({ commandId, type }) => commandId === stored.commandId && type in EMAIL_READERS);
    const headline = news.findLast(({ type }) => type !== 'CommentPosted') ?? news[0];
    if (this.mailer.configured && headline?.id === stored.id) await this.queueEmails(happening, transaction);
  }

  private async queueWebhooks(
    happening: Happening,
    { position }: RecordedEvent,
    transaction: Transaction,
  ): Promise<void> {
    const message = webhookMessage(happening);
    if (!message) return;
    for (const to of await this.webhooks.listening(happening.state.jurisdictionId, position, transaction)) {
      await this.outbox.add('webhook', { id: deliveryId(happening, to), to, ...message }, transaction);
    }
  }

  private async queueEmails(happening: Happening, transaction: Transaction): Promise<void> {
    const { submissionId, event, state } = happening;
    const holders = [...(await this.holdersIn(state.firmId)), ...(await this.holdersIn(state.jurisdictionId))];
    for (const { id: to, role, organizationId } of emailRecipients(happening, holders)) {
      const letter: Letter = { submissionId, title: state.title, grant: { role, organizationId } };
      const delivery = { id: deliveryId(happening, to), to, type: event.type, body: JSON.stringify(letter) };
      await this.outbox.add('email', delivery, transaction);
    }
  }

  /** From the stream, since the read models are empty while they are rebuilt. */
  private async holdersIn(organizationId: string): Promise<(Grant & { id: string })[]> {
    const { state } = await this.records.load(ORGANIZATIONS, organizationId);
    return (state?.members ?? []).map(({ personId, role }) => ({ id: personId, role, organizationId }));
  }

  private async sendEmail({ id, to, type, body }: Delivery): Promise<Attempt> {
    const { submissionId, title, grant } = JSON.parse(body) as Letter;
    const entitled = (await this.holdersIn(grant.organizationId)).some(
      ({ id, role }) => id === to && role === grant.role,
    );
    const [person] = entitled ? await this.people.contacts([to]) : [];
    if (!person?.email) return { outcome: 'dropped' };
    const subject = describeNotice({ code: `email-${type}`, figures: {} }, person.language);
    const figures = {
      subject,
      title,
      submissionId,
      url: `${this.settings.publicUrl}/submissions/${encodeURIComponent(submissionId)}`,
    };
    try {
      await this.mailer.send({
        id,
        to: person.email,
        subject,
        text: describeNotice({ code: 'email-body', figures }, person.language),
      });
      return { outcome: 'delivered' };
    } catch (error) {
      // The server's own words may quote the address.
      const { code, responseCode } = error as { code?: string; responseCode?: number };
      this.logger.warn(`The email ${id} was not taken: ${code} ${responseCode ?? ''}`);
      return { outcome: responseCode ? 'rejected' : 'unreachable', statusCode: responseCode };
    }
  }
}

function deliveryId({ eventId }: Happening, to: string): string {
  return `msg_${sha256(`${eventId} ${to}`).slice(0, 32)}`;
}
