import type { Provider, Type } from '@nestjs/common';

export const LEDGER_PROVIDERS: Provider[] = [];
export const LEDGER_CONTROLLERS: Type[] = [];
