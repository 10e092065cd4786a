export { LedgerKeeper, type Proved } from './keeper';
export { KeyFolder, writeWhole } from './key-folder';
export { LEDGER, Ledger, LedgerFault } from './ledger';
export type { Leaf, LeafEvent, LedgerExport, StoredCheckpoint } from './ledger';
export * from './pure';
export { LEDGER_KEYS, openReceipt, parseJson, receiptFor, type Receipt } from './receipt';
export { Signer, type Rotation } from './signer';
export { parseWitnessed, witness, type Alarm, type ShownLedger, type Witnessed } from './witness';
