import type { Provider, Type } from '@nestjs/common';

export const REPORTS_PROVIDERS: Provider[] = [];
export const REPORTS_CONTROLLERS: Type[] = [];
