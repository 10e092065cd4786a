/** docs/limits.md states these. Rates are settings. */
export const LIMITS = {
  bodyBytes: 28_000_000,
  socketMessageBytes: 1_000_000,
  tokens: 10_000,
  brackets: 64,
  fields: 1000,
  aliases: 50,
  depth: 20,
  cost: 100_000,
  operationsPerSocket: 100,
  socketsPerPerson: 100,
  waitingUpdates: 1000,
} as const;
