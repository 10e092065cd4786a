import { inTransaction, sha256 } from '@lintel/event-store';
import { describeNotice } from '@lintel/messages';
import { Records } from '@lintel/read-models';
import { refuseAccount, refuseInput, type Refused } from '@lintel/review';
import { Injectable, Logger, type OnModuleDestroy } from '@nestjs/common';
import { Mailer } from '../../notifications/mailer';
import { Settings } from '../../settings';
import { normalEmail } from '../email';
import { People } from '../people';
import { newSecret } from '../secret';
import { networkOf } from './password-check';
import { hashPassword, passwordProblems, replaceCredentials } from './passwords';
import { Throttle } from './throttle';

const MINUTES = 60;
const REQUESTS = { network: 30, email: 3 };

@Injectable()
export class Resets implements OnModuleDestroy {
  private readonly sending = new Set<Promise<void>>();

  constructor(
    private readonly records: Records,
    private readonly people: People,
    private readonly throttle: Throttle,
    private readonly mailer: Mailer,
    private readonly settings: Settings,
  ) {}

  /** Answers before it looks for the account, so that neither the answer nor its time shows whether there is one. */
  async request(email: string, address?: string): Promise<{ ok: true } | Refused> {
    if (!this.mailer.configured) return refuseAccount('mail-not-sent');
    const seconds = await this.throttle.spend([
      [`reset network ${networkOf(address)}`, REQUESTS.network],
      [`reset email ${normalEmail(email)}`, REQUESTS.email],
    ]);
    if (seconds > 0) return refuseAccount('too-many-attempts', { seconds });
    const sent: Promise<void> = this.send(email)
      .catch((error: NodeJS.ErrnoException) => new Logger('Accounts').error(`No reset link went out: ${error.code}`))
      .finally(() => this.sending.delete(sent));
    this.sending.add(sent);
    return { ok: true };
  }

  async confirm(token: string, password: string): Promise<{ ok: true; personId: string } | Refused> {
    const { pool } = this.records.database;
    const valid = 'FROM password_resets WHERE hash = $1 AND expires_at > now()';
    if (!(await pool.query(`SELECT ${valid}`, [sha256(token)])).rowCount) return refuseAccount('link-invalid');
    const problems = passwordProblems(password);
    if (problems.length > 0) return refuseInput(problems);
    const hashed = await hashPassword(password);
    return inTransaction(pool, async (transaction) => {
      const used = await transaction.query<{ id: string }>(`DELETE ${valid} RETURNING person_id AS id`, [
        sha256(token),
      ]);
      const personId = used.rows[0]?.id;
      if (personId === undefined) return refuseAccount('link-invalid');
      await transaction.query('UPDATE people SET email_verified = true WHERE id = $1', [personId]);
      await replaceCredentials(transaction, personId, hashed);
      return { ok: true, personId };
    });
  }

  async onModuleDestroy(): Promise<void> {
    await Promise.all(this.sending);
  }

  private async send(email: string): Promise<void> {
    const account = await this.people.withEmail(email);
    // Someone who signs in only through the identity provider must stay out once it drops them.
    if (!account?.passwordHash) return;
    const token = newSecret();
    await this.records.database.pool.query(
      `WITH swept AS (DELETE FROM password_resets WHERE expires_at < now())
       INSERT INTO password_resets VALUES ($1, $2, now() + $3 * interval '1 minute')`,
      [sha256(token), account.id, MINUTES],
    );
    const figures = { link: `${this.settings.publicUrl}/reset#${token}`, minutes: MINUTES };
    await this.mailer.send({
      to: normalEmail(email),
      subject: describeNotice({ code: 'reset-mail-subject', figures }, account.language),
      text: describeNotice({ code: 'reset-mail-text', figures }, account.language),
    });
  }
}
