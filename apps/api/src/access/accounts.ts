import { sha256 } from '@lintel/event-store';
import { GrantRow, Records } from '@lintel/read-models';
import type { Principal } from '@lintel/review';
import { Injectable } from '@nestjs/common';

/** People's names and tokens. Neither ever enters an event, and a token is kept only as its hash. */
@Injectable()
export class Accounts {
  constructor(private readonly records: Records) {}

  /** A demo token is public knowledge, so it works only while the server runs as a demo. */
  async add(person: { id: string; name: string; token: string; demo: boolean }): Promise<void> {
    const { pool } = this.records.database;
    await pool.query('INSERT INTO people (id, name) VALUES ($1, $2) ON CONFLICT DO NOTHING', [person.id, person.name]);
    await pool.query('INSERT INTO api_tokens (hash, person_id, demo) VALUES ($1, $2, $3) ON CONFLICT DO NOTHING', [
      sha256(person.token),
      person.id,
      person.demo,
    ]);
  }

  async authenticate(token: string, demo: boolean): Promise<Principal | undefined> {
    const { pool, dataSource } = this.records.database;
    const { rows } = await pool.query<{ id: string }>(
      'SELECT person_id AS id FROM api_tokens WHERE hash = $1 AND ($2 OR NOT demo)',
      [sha256(token), demo],
    );
    const id = rows[0]?.id;
    return id === undefined ? undefined : { id, grants: await dataSource.manager.findBy(GrantRow, { personId: id }) };
  }

  async nameOf(id: string): Promise<string | undefined> {
    const sql = 'SELECT name FROM people WHERE id = $1';
    return (await this.records.database.pool.query<{ name: string }>(sql, [id])).rows[0]?.name;
  }
}
