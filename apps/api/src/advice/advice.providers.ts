import type { Provider, Type } from '@nestjs/common';

export const ADVICE_PROVIDERS: Provider[] = [];
export const ADVICE_CONTROLLERS: Type[] = [];
