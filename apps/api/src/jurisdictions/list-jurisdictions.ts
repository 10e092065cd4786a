import { OrganizationRow, Records } from '@lintel/read-models';
import { buildingRequirementsOn, requirementsOn, type Settings } from '@lintel/review';
import { Query, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import type { JurisdictionView, SettingsView } from './jurisdiction.view';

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
      .flatMap(({ id, state }) =>
        state.kind === 'jurisdiction' ? { id, tables: [], ...state, settings: settingsView(state.settings) } : [],
      )
      .sort((a, b) => a.name.localeCompare(b.name, 'en-CA'));
  }
}

function settingsView(settings: Settings): SettingsView {
  const { schedule = [], timeZone = 'UTC', secondSignature = false, allowEstimatedWeather } = settings;
  const now = new Date().toISOString();
  const buildings = {
    buildings: buildingRequirementsOn(settings, now),
    buildingSchedule: settings.buildingSchedule ?? [],
  };
  return { ...requirementsOn(settings, now), ...buildings, schedule, timeZone, secondSignature, allowEstimatedWeather };
}
