import type { Provider } from '@nestjs/common';
import { AdoptTablesHandler } from './adopt-tables';
import { ChangeSettingsHandler } from './change-settings';
import { InstallWeatherHandler } from './install-weather';
import { JurisdictionResolver } from './jurisdiction.resolver';
import { ListJurisdictionsHandler } from './list-jurisdictions';

export const JURISDICTION_PROVIDERS: Provider[] = [
  JurisdictionResolver,
  ListJurisdictionsHandler,
  InstallWeatherHandler,
  AdoptTablesHandler,
  ChangeSettingsHandler,
];
