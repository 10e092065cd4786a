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
import { AUDIT_PROVIDERS } from './audit/audit.providers';
import { Demo } from './demo/demo';
import type { GraphqlContext } from './graphql/context';
import { formatError } from './graphql/errors';
import { HealthController } from './health.controller';
import { JURISDICTION_PROVIDERS } from './jurisdictions/jurisdictions.providers';
import { Mailer } from './notifications/mailer';
import { REVIEWING_CONTROLLERS, REVIEWING_PROVIDERS } from './reviewing/reviewing.providers';
import { SUBMISSION_PROVIDERS } from './submissions/submissions.providers';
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
      plugins: [ApolloServerPluginUsageReportingDisabled(), ApolloServerPluginSchemaReportingDisabled()],
      includeStacktraceInErrorResponses: false,
      stopOnTerminationSignals: false,
      formatError,
      context: ({ req }: { req: Request }): GraphqlContext => ({ req, caller: req.res?.locals.caller }),
    }),
  ],
  controllers: [HealthController, ...ACCESS_CONTROLLERS, ...REVIEWING_CONTROLLERS],
  providers: [
    Workflow,
    Demo,
    Mailer,
    ...ACCESS_PROVIDERS,
    ...SUBMISSION_PROVIDERS,
    ...REVIEWING_PROVIDERS,
    ...JURISDICTION_PROVIDERS,
    ...AUDIT_PROVIDERS,
  ],
})
export class ApiModule {}
