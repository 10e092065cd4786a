export { LEDGER, Ledger, LedgerFault } from './ledger';
export type { Leaf, LeafEvent, LedgerExport, StoredCheckpoint } from './ledger';
export * from './pure';
