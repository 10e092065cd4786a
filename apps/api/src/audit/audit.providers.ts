import { ImpactStudies, Replays } from '@lintel/audit';
import { Records } from '@lintel/read-models';
import type { Provider, Type } from '@nestjs/common';
import { TemplatesController } from '../jurisdictions/templates.controller';
import { GetPastSubmissionHandler } from './as-of';
import { AsOfResolver } from './as-of.resolver';
import { LazyAuditQueue } from './audit-queue';
import { ImpactController } from './impact.controller';
import { ImpactResolver } from './impact.resolver';
import { ReplayDecisionHandler, ReplayDecisionResolver } from './replay-decision';
import { DecisionsResolver } from './search-decisions';
import { StudyImpactHandler } from './study-impact';

export const AUDIT_PROVIDERS: Provider[] = [
  { provide: Replays, inject: [Records], useFactory: (records: Records) => new Replays(records) },
  { provide: ImpactStudies, inject: [Records], useFactory: (records: Records) => new ImpactStudies(records) },
  LazyAuditQueue,
  ...[AsOfResolver, GetPastSubmissionHandler, DecisionsResolver],
  ...[ReplayDecisionResolver, ReplayDecisionHandler, ImpactResolver, StudyImpactHandler],
];
export const AUDIT_CONTROLLERS: Type[] = [ImpactController, TemplatesController];
