import {
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import { ApolloDriver, type ApolloDriverConfig } from '@nestjs/apollo';
import { Module } from '@nestjs/common';
import { CqrsModule } from '@nestjs/cqrs';
import { GraphQLModule } from '@nestjs/graphql';
import type { Request } from 'express';
import { ACCESS_CONTROLLERS, ACCESS_PROVIDERS } from './access/access.providers';
import type { Caller } from './access/caller';
import { AUDIT_CONTROLLERS, AUDIT_PROVIDERS } from './audit/audit.providers';
import { CalculatorController } from './calculator/calculator.controller';
import { Demo } from './demo/demo';
import type { GraphqlContext } from './graphql/context';
import { formatError } from './graphql/errors';
import { HealthController } from './health.controller';
import { JURISDICTION_PROVIDERS } from './jurisdictions/jurisdictions.providers';
import { DEPTH_AND_COST } from './limits/http-limits';
import { RateLimits } from './limits/rate-limits';
import { LIVE_PROVIDERS } from './live/live.providers';
import { NOTIFICATION_PROVIDERS } from './notifications/notifications.providers';
import { REVIEWING_CONTROLLERS, REVIEWING_PROVIDERS } from './reviewing/reviewing.providers';
import { SUBMISSION_PROVIDERS } from './submissions/submissions.providers';
import { LEDGER_CONTROLLERS, LEDGER_PROVIDERS } from './ledger/ledger.providers';
import { BundlesController } from './bundles/bundles.controller';
import { REPORTS_CONTROLLERS, REPORTS_PROVIDERS } from './reports/reports.providers';
import { ADVICE_CONTROLLERS, ADVICE_PROVIDERS } from './advice/advice.providers';
import { Workflow } from './workflow';

/** Whoever starts it provides `Records`, `Settings` and `CalculatorPool`. */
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
      plugins: [
        ApolloServerPluginUsageReportingDisabled(),
        ApolloServerPluginSchemaReportingDisabled(),
        DEPTH_AND_COST,
      ],
      persistedQueries: false,
      autoTransformHttpErrors: false,
      includeStacktraceInErrorResponses: false,
      stopOnTerminationSignals: false,
      formatError,
      context: ({ req }: { req: Request }): GraphqlContext => ({ req, caller: req.res?.locals.caller as Caller }),
    }),
  ],
  controllers: [
    HealthController,
    CalculatorController,
    ...ACCESS_CONTROLLERS,
    ...AUDIT_CONTROLLERS,
    ...REVIEWING_CONTROLLERS,
    ...ADVICE_CONTROLLERS,
    ...REPORTS_CONTROLLERS,
    BundlesController,
    ...LEDGER_CONTROLLERS,
  ],
  providers: [
    Workflow,
    Demo,
    RateLimits,
    ...LIVE_PROVIDERS,
    ...NOTIFICATION_PROVIDERS,
    ...ACCESS_PROVIDERS,
    ...SUBMISSION_PROVIDERS,
    ...REVIEWING_PROVIDERS,
    ...JURISDICTION_PROVIDERS,
    ...AUDIT_PROVIDERS,
    ...ADVICE_PROVIDERS,
    ...REPORTS_PROVIDERS,
    ...LEDGER_PROVIDERS,
  ],
})
export class ApiModule {}
