import type { Provider, Type } from '@nestjs/common';
import { ReplayDecisionHandler, ReplayDecisionResolver } from './replay-decision';

export const AUDIT_PROVIDERS: Provider[] = [ReplayDecisionResolver, ReplayDecisionHandler];
export const AUDIT_CONTROLLERS: Type[] = [];
