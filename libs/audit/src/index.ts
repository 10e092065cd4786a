export { CalculatorFailure, CalculatorPool } from './calculator-pool';
export { pinnedInputs, requestOf } from './pinned-inputs';
export { replayDecision, type Difference, type Replay } from './replay';
export { hot2000Comparison } from './hot2000-comparison';
export * from './ledger';
export * from './integrity';
export * from './bundle';
export * from './transfer';
