import { sha256 } from '@lintel/event-store';
import { Records } from '@lintel/read-models';
import { Injectable } from '@nestjs/common';
import type { Configuration } from 'openid-client';
import { Settings } from '../../settings';
import { newSecret } from '../secret';

export const ATTEMPT_MS = 10 * 60_000;
const TIMEOUT_SECONDS = 10;

/** Whom the provider vouches for. */
export interface Identity {
  readonly issuer: string;
  readonly subject: string;
  readonly verifiedEmail?: string;
}

type Attempt = Record<'state' | 'nonce' | 'verifier' | 'returnTo', string>;

/** The authorization code flow. Attempts are kept in PostgreSQL, so any process can finish what another began. */
@Injectable()
export class Oidc {
  private readonly provider: Settings['oidc'];
  private discovered?: Configuration;

  constructor(
    private readonly records: Records,
    private readonly settings: Settings,
  ) {
    this.provider = settings.oidc;
  }

  get configured(): boolean {
    return this.provider !== undefined;
  }

  /** Where to send the browser, and the secret by which that browser alone can finish. */
  async begin(returnTo: string): Promise<{ url: string; secret: string }> {
    const [client, configuration] = await this.connect();
    const [secret, state, nonce] = [newSecret(), client.randomState(), client.randomNonce()];
    const verifier = client.randomPKCECodeVerifier();
    await this.records.database.pool.query(
      `WITH swept AS (DELETE FROM oidc_attempts WHERE expires_at < now())
       INSERT INTO oidc_attempts VALUES ($1, $2, $3, $4, $5, $6)`,
      [sha256(secret), state, nonce, verifier, returnTo, new Date(Date.now() + ATTEMPT_MS)],
    );
    const url = client.buildAuthorizationUrl(configuration, {
      redirect_uri: this.callback,
      scope: 'openid email',
      code_challenge: await client.calculatePKCECodeChallenge(verifier),
      code_challenge_method: 'S256',
      state,
      nonce,
    });
    return { url: url.href, secret };
  }

  /** Throws unless the provider's answer belongs to this browser's attempt, which it uses up. */
  async finish(secret: string, query: string): Promise<{ identity: Identity; returnTo: string }> {
    const { rows } = await this.records.database.pool.query<Attempt>(
      `DELETE FROM oidc_attempts WHERE hash = $1 AND expires_at > now()
       RETURNING state, nonce, verifier, return_to AS "returnTo"`,
      [sha256(secret)],
    );
    const [attempt] = rows;
    if (!attempt) throw new Error('This browser began no sign-in, or took too long.');
    const [client, configuration] = await this.connect();
    const tokens = await client.authorizationCodeGrant(configuration, new URL(this.callback + query), {
      pkceCodeVerifier: attempt.verifier,
      expectedState: attempt.state,
      expectedNonce: attempt.nonce,
    });
    const claims = tokens.claims();
    if (!claims) throw new Error('The provider sent no ID token.');
    const { email, email_verified } =
      claims.email === undefined ? await client.fetchUserInfo(configuration, tokens.access_token, claims.sub) : claims;
    const verifiedEmail = email_verified === true && typeof email === 'string' ? email : undefined;
    return { identity: { issuer: claims.iss, subject: claims.sub, verifiedEmail }, returnTo: attempt.returnTo };
  }

  private get callback(): string {
    return `${this.settings.publicUrl}/auth/oidc/callback`;
  }

  /** On first use, so that a provider that is down does not keep Lintel from starting. */
  private async connect(): Promise<[typeof import('openid-client'), Configuration]> {
    if (!this.provider) throw new Error('LINTEL_OIDC_ISSUER is not set.');
    const { issuer, clientId, clientSecret } = this.provider;
    const client = await import('openid-client');
    this.discovered ??= await client.discovery(issuer, clientId, undefined, client.ClientSecretBasic(clientSecret), {
      timeout: TIMEOUT_SECONDS,
      execute: issuer.protocol === 'http:' ? [client.allowInsecureRequests] : [],
    });
    return [client, this.discovered];
  }
}
