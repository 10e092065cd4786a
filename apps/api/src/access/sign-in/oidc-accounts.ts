import { inTransaction } from '@lintel/event-store';
import { Records } from '@lintel/read-models';
import { refuseAccount, type Refused } from '@lintel/review';
import { Injectable } from '@nestjs/common';
import { Invitations } from '../organizations/invitations';
import { People } from '../people';
import type { Identity } from './oidc';
import { replaceCredentials } from './passwords';

/** The first sign-in finds a person by verified address. Later ones go by subject, since addresses get reassigned. */
@Injectable()
export class OidcAccounts {
  constructor(
    private readonly records: Records,
    private readonly people: People,
    private readonly invitations: Invitations,
  ) {}

  async find({ issuer, subject, verifiedEmail }: Identity): Promise<{ ok: true; personId: string } | Refused> {
    const { pool } = this.records.database;
    const sql = 'SELECT id FROM people WHERE oidc_issuer = $1 AND oidc_subject = $2';
    const [known] = (await pool.query<{ id: string }>(sql, [issuer, subject])).rows;
    if (known) return { ok: true, personId: known.id };
    if (verifiedEmail === undefined) return refuseAccount('oidc-email-unverified');

    if (!(await this.people.withEmail(verifiedEmail))) await this.invitations.acceptAllFor(verifiedEmail);
    const account = await this.people.withEmail(verifiedEmail);
    if (!account) return refuseAccount('oidc-not-invited');
    return inTransaction(pool, async (transaction) => {
      const linked = await transaction.query(
        `UPDATE people SET oidc_issuer = $2, oidc_subject = $3, email_verified = true
         WHERE id = $1 AND oidc_issuer IS DISTINCT FROM $2 AND NOT erased`,
        [account.id, issuer, subject],
      );
      if (linked.rowCount === 0) return refuseAccount('oidc-not-invited');
      // An inviter who was handed the link could have chosen that password.
      if (!account.emailVerified) await replaceCredentials(transaction, account.id, null);
      return { ok: true, personId: account.id };
    });
  }
}
