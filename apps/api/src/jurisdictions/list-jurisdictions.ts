import { OrganizationRow, Records } from '@lintel/read-models';
import { Query, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import type { JurisdictionView } from './jurisdiction.view';

export class ListJurisdictions extends Query<JurisdictionView[]> {
  constructor(readonly only?: { id: string }) {
    super();
  }
}

@QueryHandler(ListJurisdictions)
export class ListJurisdictionsHandler implements IQueryHandler<ListJurisdictions> {
  constructor(private readonly records: Records) {}

  async execute({ only }: ListJurisdictions): Promise<JurisdictionView[]> {
    const { manager } = this.records.database.dataSource;
    const rows = await manager.findBy(OrganizationRow, { kind: 'jurisdiction', ...only });
    return rows
      .flatMap(({ id, state }) => (state.kind === 'jurisdiction' ? { id, ...state } : []))
      .sort((a, b) => a.name.localeCompare(b.name, 'en-CA'));
  }
}
