export { eventStoreContract } from './event-store-contract';
export { aCommand, anAppend, appendNotes, notes, payloads, type StoreHarness } from './fixtures';
export { subscriptionContract } from './subscription-contract';
