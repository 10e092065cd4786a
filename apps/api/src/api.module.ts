import {
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import { ApolloDriver, type ApolloDriverConfig } from '@nestjs/apollo';
import { Module } from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import { CqrsModule } from '@nestjs/cqrs';
import { GraphQLModule } from '@nestjs/graphql';
import { Accounts } from './access/accounts';
import { Directory } from './access/directory';
import { PersonResolver } from './access/person';
import { PermissionGuard } from './access/requires';
import { ReplayDecisionHandler, ReplayDecisionResolver } from './audit/replay-decision';
import { Demo } from './demo/demo';
import { formatError } from './graphql/errors';
import { HealthController } from './health.controller';
import { ChangeSettingsHandler } from './jurisdictions/change-settings';
import { InstallWeatherHandler } from './jurisdictions/install-weather';
import { JurisdictionResolver } from './jurisdictions/jurisdiction.resolver';
import { ListJurisdictionsHandler } from './jurisdictions/list-jurisdictions';
import { SUBMISSION_PROVIDERS } from './submissions/submissions.providers';
import { Workflow } from './workflow';

/** Whoever starts it provides `Records` and `CalculatorPool`. */
@Module({
  imports: [
    CqrsModule.forRoot(),
    GraphQLModule.forRoot<ApolloDriverConfig>({
      driver: ApolloDriver,
      autoSchemaFile: true,
      sortSchema: true,
      introspection: true,
      // Apollo's own pages load from another site, and its reports go to one.
      playground: false,
      plugins: [ApolloServerPluginUsageReportingDisabled(), ApolloServerPluginSchemaReportingDisabled()],
      includeStacktraceInErrorResponses: false,
      stopOnTerminationSignals: false,
      formatError,
    }),
  ],
  controllers: [HealthController],
  providers: [
    { provide: APP_GUARD, useClass: PermissionGuard },
    ...[Accounts, Directory, PersonResolver, Workflow, Demo],
    ...SUBMISSION_PROVIDERS,
    ...[JurisdictionResolver, ListJurisdictionsHandler, InstallWeatherHandler, ChangeSettingsHandler],
    ...[ReplayDecisionResolver, ReplayDecisionHandler],
  ],
})
export class ApiModule {}
