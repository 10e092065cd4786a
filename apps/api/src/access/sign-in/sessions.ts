import { sha256 } from '@lintel/event-store';
import { Records } from '@lintel/read-models';
import { Injectable } from '@nestjs/common';
import type { Response } from 'express';
import { Settings } from '../../settings';
import type { Caller } from '../caller';
import { Cookie } from '../headers';
import { newSecret } from '../secret';

const SESSION_MS = 12 * 3_600_000;

export interface Session {
  /** Left out when it went into a cookie, where no script can read it. */
  readonly token?: string;
  readonly expiresAt: string;
}

@Injectable()
export class Sessions {
  constructor(
    private readonly records: Records,
    private readonly settings: Settings,
  ) {}

  async start(personId: string, response: Response, how: { cookie?: boolean; demo?: boolean }): Promise<Session> {
    const token = newSecret();
    const expiresAt = new Date(Date.now() + SESSION_MS).toISOString();
    await this.records.database.pool.query(
      `WITH swept AS (DELETE FROM api_tokens WHERE person_id = $2 AND scopes IS NULL AND expires_at < now())
       INSERT INTO api_tokens (hash, person_id, demo, expires_at) VALUES ($1, $2, $3, $4)`,
      [sha256(token), personId, how.demo ?? false, expiresAt],
    );
    if (!how.cookie) return { token, expiresAt };
    const { name, options } = new Cookie('session', this.settings.publicUrl);
    response.cookie(name, token, { ...options, maxAge: SESSION_MS });
    return { expiresAt };
  }

  /** The demo's own tokens, which have no expiry, are shared and stay. */
  async end(caller: Caller | undefined, response: Response): Promise<void> {
    const sql = 'DELETE FROM api_tokens WHERE id = $1 AND expires_at IS NOT NULL';
    await this.records.database.pool.query(sql, [caller?.credential?.id]);
    const { name, options } = new Cookie('session', this.settings.publicUrl);
    response.clearCookie(name, options);
  }
}
