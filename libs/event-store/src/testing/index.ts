export { eventStoreContract } from './event-store-contract';
export type { StoreHarness } from './fixtures';
export { subscriptionContract } from './subscription-contract';
