import { OrganizationRow, Records } from '@lintel/read-models';
import { ROLES_OF } from '@lintel/review';
import { Query, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { In } from 'typeorm';
import { People } from '../people';
import { Invitations } from './invitations';
import type { OrganizationView } from './organization.view';

export class ListOrganizations extends Query<OrganizationView[]> {
  constructor(readonly ids: readonly string[] | 'all') {
    super();
  }
}

@QueryHandler(ListOrganizations)
export class ListOrganizationsHandler implements IQueryHandler<ListOrganizations> {
  constructor(
    private readonly records: Records,
    private readonly people: People,
    private readonly invitations: Invitations,
  ) {}

  async execute({ ids }: ListOrganizations): Promise<OrganizationView[]> {
    const { manager } = this.records.database.dataSource;
    const rows = await manager.findBy(OrganizationRow, ids === 'all' ? {} : { id: In(ids) });
    const views = new Map<string, OrganizationView>(
      rows.map(({ id, kind, state }) => [id, { id, kind, name: state.name, members: [], invitations: [] }]),
    );
    const roles = rows.flatMap(({ id, kind }) => ROLES_OF[kind].map((role) => ({ organizationId: id, role })));
    for (const { organizationId, id, email, role } of await this.people.holders(roles)) {
      views.get(organizationId)?.members.push({ person: { id }, email, role });
    }
    for (const { organizationId, expiresAt, ...invitation } of await this.invitations.to([...views.keys()])) {
      views.get(organizationId)?.invitations.push({ ...invitation, expiresAt: expiresAt.toISOString() });
    }
    return [...views.values()].sort((a, b) => a.name.localeCompare(b.name, 'en-CA'));
  }
}
