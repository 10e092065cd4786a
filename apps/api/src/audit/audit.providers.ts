import type { Provider } from '@nestjs/common';
import { ReplayDecisionHandler, ReplayDecisionResolver } from './replay-decision';

export const AUDIT_PROVIDERS: Provider[] = [ReplayDecisionResolver, ReplayDecisionHandler];
