import { sha256 } from '@lintel/event-store';
import type { Language } from '@lintel/messages';
import { Records, type Executed } from '@lintel/read-models';
import { refuseAccount, SERVER, type Grant, type Refused } from '@lintel/review';
import { Injectable } from '@nestjs/common';
import { Directory } from '../directory';
import { emailProblems, normalEmail } from '../email';
import { People } from '../people';

export interface OpenInvitation extends Grant {
  readonly id: string;
  readonly email: string;
  readonly name: string;
  readonly language: Language;
  readonly organizationName: string;
  readonly invitedBy: string;
  readonly mailed: boolean;
  readonly expiresAt: Date;
}

// An invitation dies with its inviter's right to make it.
const OPEN = `
  SELECT i.id, email, name, language, role, mailed, organization_id AS "organizationId", invited_by AS "invitedBy",
    expires_at AS "expiresAt", o.state ->> 'name' AS "organizationName"
  FROM invitations i JOIN organizations o ON o.id = i.organization_id
  WHERE expires_at > now() AND EXISTS (
    SELECT FROM grants g
    WHERE person_id = invited_by AND g.role = 'administrator' AND g.organization_id IN (o.id, '${SERVER}'))`;

/** A role is granted only when its own link is used, so whoever got hold of an address first gains nothing by it. */
@Injectable()
export class Invitations {
  constructor(
    private readonly records: Records,
    private readonly directory: Directory,
    private readonly people: People,
  ) {}

  async open(token: string): Promise<({ ok: true } & OpenInvitation) | Refused> {
    const [invitation] = await this.where('hash = $1', sha256(token));
    return invitation ? { ok: true, ...invitation } : refuseAccount('link-invalid');
  }

  to(organizationIds: readonly string[]): Promise<OpenInvitation[]> {
    return this.where('organization_id = ANY($1)', organizationIds);
  }

  async accept({ id, invitedBy, organizationId, role }: OpenInvitation, personId: string): Promise<Executed> {
    const asker = { actor: { id: invitedBy, role: 'administrator' }, commandId: `invitation-${id}` } as const;
    const granted = await this.directory.grant(personId, { organizationId, role }, asker);
    if (granted.ok) await this.cancel(organizationId, id);
    return granted;
  }

  /** For a newcomer whose address the identity provider has verified. They get no password. */
  async acceptAllFor(email: string): Promise<void> {
    const invitations = emailProblems(email).length > 0 ? [] : await this.where('email = $1', normalEmail(email));
    const [first] = invitations;
    const personId = first && (await this.people.create({ ...first, emailVerified: true, passwordHash: null }));
    if (personId) for (const invitation of invitations) await this.accept(invitation, personId);
  }

  async cancel(organizationId: string, id: string): Promise<void> {
    const sql = 'DELETE FROM invitations WHERE organization_id = $1 AND id::text = $2';
    await this.records.database.pool.query(sql, [organizationId, id]);
  }

  private async where(condition: string, value: unknown): Promise<OpenInvitation[]> {
    const sql = `${OPEN} AND ${condition} ORDER BY email, role`;
    return (await this.records.database.pool.query<OpenInvitation>(sql, [value])).rows;
  }
}
