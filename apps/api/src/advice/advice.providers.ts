import type { Provider, Type } from '@nestjs/common';
import { AdviceResolver } from './advice.resolver';
import { Adviser } from './adviser';

export const ADVICE_PROVIDERS: Provider[] = [AdviceResolver, Adviser];
export const ADVICE_CONTROLLERS: Type[] = [];
