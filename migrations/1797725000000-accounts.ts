import type { MigrationInterface, QueryRunner } from 'typeorm';

/** Names and secrets stay out of the events, so that they can be erased. These tables are no read models. */
export class Accounts1797725000000 implements MigrationInterface {
  readonly name = 'Accounts1797725000000';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE people (
        id text PRIMARY KEY,
        name text,
        email text UNIQUE,
        -- False while only an inviter, who was handed the link, vouches for the address.
        email_verified boolean NOT NULL DEFAULT false,
        language text NOT NULL DEFAULT 'en',
        password_hash text,
        oidc_issuer text,
        oidc_subject text,
        erased boolean NOT NULL DEFAULT false,
        UNIQUE (oidc_issuer, oidc_subject)
      );

      -- A session has no scopes, and carries all of its person's rights.
      CREATE TABLE api_tokens (
        hash text PRIMARY KEY,
        person_id text NOT NULL REFERENCES people,
        demo boolean NOT NULL,
        id uuid NOT NULL UNIQUE DEFAULT gen_random_uuid(),
        name text,
        scopes text[],
        organization_id text,
        created_at timestamptz NOT NULL DEFAULT now(),
        expires_at timestamptz
      );
      CREATE INDEX api_tokens_of_person ON api_tokens (person_id);

      CREATE TABLE invitations (
        hash text PRIMARY KEY,
        id uuid NOT NULL UNIQUE DEFAULT gen_random_uuid(),
        email text NOT NULL,
        name text NOT NULL,
        language text NOT NULL,
        organization_id text NOT NULL,
        role text NOT NULL,
        invited_by text NOT NULL REFERENCES people,
        mailed boolean NOT NULL DEFAULT false,
        expires_at timestamptz NOT NULL,
        UNIQUE (email, organization_id, role)
      );

      CREATE TABLE password_resets (
        hash text PRIMARY KEY,
        person_id text NOT NULL REFERENCES people,
        expires_at timestamptz NOT NULL
      );

      CREATE TABLE oidc_attempts (
        hash text PRIMARY KEY,
        state text NOT NULL,
        nonce text NOT NULL,
        verifier text NOT NULL,
        return_to text NOT NULL,
        expires_at timestamptz NOT NULL
      );

      -- In the shape that rate-limiter-flexible expects.
      CREATE TABLE sign_in_attempts (key varchar(255) PRIMARY KEY, points integer NOT NULL DEFAULT 0, expire bigint);
      CREATE INDEX sign_in_attempts_by_expiry ON sign_in_attempts (expire);
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE sign_in_attempts, oidc_attempts, password_resets, invitations, api_tokens, people');
  }
}
