export type { OutsideEvidence } from './check-tree';
export type { Inspected } from './inspection';
export { verifyStore, type Verification } from './verify-store';
export { readHeldEvidence } from './held-evidence';
