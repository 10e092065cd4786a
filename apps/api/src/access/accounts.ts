import type { IncomingHttpHeaders } from 'node:http';
import { sha256 } from '@lintel/event-store';
import type { Language } from '@lintel/messages';
import { Records } from '@lintel/read-models';
import { rolesWith, type Grant, type Permission } from '@lintel/review';
import { Injectable } from '@nestjs/common';
import { Settings } from '../settings';
import { Caller } from './caller';
import { askedLanguage, bearerToken, Cookie, isCrossOrigin } from './headers';

interface Holder {
  id: string;
  demo: boolean;
  scopes: Permission[] | null;
  personId: string;
  language: Language;
  grants: Grant[];
}

const HOLDER = `
  SELECT t.id, t.demo, t.scopes, p.id AS "personId", p.language, ARRAY(
    SELECT json_build_object('role', role, 'organizationId', organization_id) FROM grants g
    WHERE g.person_id = p.id AND g.organization_id = coalesce(t.organization_id, g.organization_id)
    ORDER BY organization_id, role) AS grants
  FROM api_tokens t JOIN people p ON p.id = t.person_id
  WHERE t.hash = $1 AND ($2 OR NOT t.demo) AND NOT p.erased AND coalesce(t.expires_at > now(), true)`;

/** Tells who is calling. A token is kept only as its hash, and its rights are worked out anew on every call. */
@Injectable()
export class Accounts {
  /** A demo token is public knowledge, so it works only in a process that has loaded the demo. */
  demo = false;

  constructor(
    private readonly records: Records,
    private readonly settings: Settings,
  ) {}

  /** A person with a session that never ends, for the demo and for tests. */
  async add(person: {
    id: string;
    name: string;
    token: string;
    demo: boolean;
    email?: string;
    language?: Language;
  }): Promise<void> {
    const { id, name, token, demo, email, language = 'en' } = person;
    const { pool } = this.records.database;
    const sql = 'INSERT INTO people (id, name, email, language) VALUES ($1, $2, $3, $4) ON CONFLICT DO NOTHING';
    await pool.query(sql, [id, name, email, language]);
    await pool.query('INSERT INTO api_tokens (hash, person_id, demo) VALUES ($1, $2, $3) ON CONFLICT DO NOTHING', [
      sha256(token),
      id,
      demo,
    ]);
    this.demo ||= demo;
  }

  /**
   * The caller of any HTTP request or WebSocket upgrade, by `token` if one is given, else by the Authorization header,
   * else by the session cookie. Whoever holds a connection open asks again, to notice a sign-out or a lost role.
   */
  async identify(headers: IncomingHttpHeaders, token = this.tokenIn(headers)): Promise<Caller | undefined> {
    if (token === undefined) return undefined;
    const [holder] = (await this.records.database.pool.query<Holder>(HOLDER, [sha256(token), this.demo])).rows;
    if (!holder) return undefined;
    const { id, demo, scopes, personId, language } = holder;
    const grants = holder.grants.filter(({ role }) => scopes?.some((scope) => rolesWith(scope).includes(role)) ?? true);
    const principal = { id: personId, grants, ...(scopes && { scopes }) };
    return new Caller(principal, askedLanguage(headers) ?? language, { id, demo });
  }

  private tokenIn(headers: IncomingHttpHeaders): string | undefined {
    const { publicUrl } = this.settings;
    if (headers.authorization !== undefined) return bearerToken(headers);
    return isCrossOrigin(headers, publicUrl) ? undefined : new Cookie('session', publicUrl).read(headers);
  }
}
