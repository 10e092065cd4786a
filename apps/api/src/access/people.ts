import { isStorableName } from '@lintel/event-store';
import type { Language } from '@lintel/messages';
import { GrantRow, Records } from '@lintel/read-models';
import type { Grant } from '@lintel/review';
import { Injectable } from '@nestjs/common';
import DataLoader from 'dataloader';
import type { Caller } from './caller';
import { emailProblems, normalEmail } from './email';

/** Today's contact details. They never enter an event, and are null once erased. */
export interface Contact {
  readonly id: string;
  readonly name: string | null;
  readonly email: string | null;
  readonly language: Language;
}

export interface Account extends Contact {
  readonly emailVerified: boolean;
  readonly passwordHash: string | null;
}

type NewAccount = Omit<Account, 'id' | 'name' | 'email'> & { readonly name: string; readonly email: string };

const CONTACT = 'p.id, p.name, p.email, p.language';

@Injectable()
export class People {
  constructor(private readonly records: Records) {}

  /** In one query. Unknown ids are left out. */
  async contacts(ids: readonly string[]): Promise<Contact[]> {
    const sql = `SELECT ${CONTACT} FROM people p WHERE id = ANY($1)`;
    return (await this.records.database.pool.query<Contact>(sql, [ids.filter(isStorableName)])).rows;
  }

  async withEmail(email: string): Promise<Account | undefined> {
    const sql = `SELECT ${CONTACT}, email_verified AS "emailVerified", password_hash AS "passwordHash"
      FROM people p WHERE email = $1`;
    if (emailProblems(email).length > 0) return undefined;
    return (await this.records.database.pool.query<Account>(sql, [normalEmail(email)])).rows[0];
  }

  /** The new person's id, or undefined if the address is taken. */
  async create({ name, email, language, emailVerified, passwordHash }: NewAccount): Promise<string | undefined> {
    const { rows } = await this.records.database.pool.query<{ id: string }>(
      `INSERT INTO people (id, name, email, language, email_verified, password_hash)
       VALUES (gen_random_uuid(), $1, $2, $3, $4, $5) ON CONFLICT DO NOTHING RETURNING id`,
      [name, normalEmail(email), language, emailVerified, passwordHash],
    );
    return rows[0]?.id;
  }

  async change(id: string, { name, language }: { name?: string | null; language?: Language | null }): Promise<void> {
    const sql =
      'UPDATE people SET name = coalesce($2, name), language = coalesce($3, language) WHERE id = $1 AND NOT erased';
    await this.records.database.pool.query(sql, [id, name, language]);
  }

  grantsOf(personId: string): Promise<Grant[]> {
    return this.records.database.dataSource.manager.findBy(GrantRow, { personId });
  }

  /** Whoever holds any of these roles, in one query. A person comes once for each grant of theirs. */
  async holders(grants: readonly Grant[]): Promise<(Contact & Grant)[]> {
    const { rows } = await this.records.database.pool.query<Contact & Grant>(
      `SELECT ${CONTACT}, g.role, g.organization_id AS "organizationId" FROM grants g JOIN people p ON p.id = g.person_id
       WHERE (g.organization_id, g.role) IN (SELECT * FROM unnest($1::text[], $2::text[])) ORDER BY p.name, p.id, g.role`,
      [grants.map(({ organizationId }) => organizationId), grants.map(({ role }) => role)],
    );
    return rows;
  }

  /** Batched with the other look-ups of the same request. */
  contact(id: string, caller: Caller): Promise<Contact | undefined> {
    const load = async (ids: readonly string[]): Promise<(Contact | undefined)[]> => {
      const found = new Map((await this.contacts(ids)).map((contact) => [contact.id, contact]));
      return ids.map((each) => found.get(each));
    };
    return caller.once('contacts', () => new DataLoader(load, { cache: false })).load(id);
  }
}
