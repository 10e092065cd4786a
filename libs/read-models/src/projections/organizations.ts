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
}
