import type { RecordedEvent } from '@lintel/event-store';
import { evolveOrganization } from '@lintel/review';
import type { EntityManager } from 'typeorm';
import { GrantRow, OrganizationRow } from '../entities';
import { ORGANIZATIONS } from '../records/streams';
import { put } from './put';

export async function projectOrganization(manager: EntityManager, id: string, stored: RecordedEvent): Promise<void> {
  const event = ORGANIZATIONS.decode(stored);
  const row = await manager.findOneBy(OrganizationRow, { id });
  const state = evolveOrganization(row?.state, event);
  await put(manager, OrganizationRow, { id, kind: state.kind, state });
  if (event.type === 'RoleGranted') await put(manager, GrantRow, { ...event.data, organizationId: id });
  if (event.type === 'RoleRevoked') await manager.delete(GrantRow, { ...event.data, organizationId: id });
  if (event.type === 'PersonErased') await erasePerson(manager, event.data.personId);
}

/** Done here so that it follows its event without fail, and again after a rebuild. */
async function erasePerson(manager: EntityManager, id: string): Promise<void> {
  for (const sql of [
    'DELETE FROM invitations WHERE invited_by = $1 OR email = (SELECT email FROM people WHERE id = $1)',
    'DELETE FROM api_tokens WHERE person_id = $1',
    'DELETE FROM password_resets WHERE person_id = $1',
    `UPDATE people SET erased = true, name = NULL, email = NULL, language = DEFAULT, password_hash = NULL,
       oidc_issuer = NULL, oidc_subject = NULL WHERE id = $1`,
  ]) {
    await manager.query(sql, [id]);
  }
}
