import { KeyFolder, LedgerKeeper } from '@lintel/audit';
import type { Provider, Type } from '@nestjs/common';
import { BundlesController } from './bundles.controller';

/** A manifest is signed with the ledger's key, from the folder that the keeper uses. */
const KEY_FOLDER: Provider = {
  provide: KeyFolder,
  inject: [LedgerKeeper],
  useFactory: (keeper: LedgerKeeper): KeyFolder => keeper['signer']['folder'],
};

export const BUNDLES_PROVIDERS: Provider[] = [KEY_FOLDER];
export const BUNDLES_CONTROLLERS: Type[] = [BundlesController];
