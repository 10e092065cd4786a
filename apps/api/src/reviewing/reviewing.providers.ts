import type { Provider, Type } from '@nestjs/common';

export const REVIEWING_PROVIDERS: Provider[] = [];
export const REVIEWING_CONTROLLERS: Type[] = [];
