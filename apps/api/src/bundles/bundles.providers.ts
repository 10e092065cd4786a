import type { Provider, Type } from '@nestjs/common';

export const BUNDLES_PROVIDERS: Provider[] = [];
export const BUNDLES_CONTROLLERS: Type[] = [];
