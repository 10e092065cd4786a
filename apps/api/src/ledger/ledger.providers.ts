import type { Provider, Type } from '@nestjs/common';
import { DecisionEvidence } from './decision-evidence';
import { LedgerResolver } from './ledger-state';
import { PublicLedgerController } from './public.controller';
import { ReceiptController, ReceiptResolver } from './receipts';

/** Whoever starts the API provides `LedgerKeeper`. */
export const LEDGER_PROVIDERS: Provider[] = [DecisionEvidence, LedgerResolver, ReceiptResolver];
export const LEDGER_CONTROLLERS: Type[] = [PublicLedgerController, ReceiptController];
