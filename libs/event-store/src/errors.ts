/** The append cannot be stored as given. Nothing was stored. */
export class InvalidAppend extends Error {
  override readonly name = 'InvalidAppend';
}

export class CorruptBlob extends Error {
  override readonly name = 'CorruptBlob';

  constructor(readonly hash: string) {
    super(`Blob ${hash} does not match its hash: it was altered or damaged. Restore it from a backup.`);
  }
}

/** No fault: the bytes were removed on request. */
export class ErasedBlob extends Error {
  override readonly name = 'ErasedBlob';

  constructor(readonly hash: string) {
    super(`Blob ${hash} was erased.`);
  }
}

export class SubscriptionFailed extends Error {
  override readonly name = 'SubscriptionFailed';
}

/** The wait ran out. The subscription may still get there. */
export class SubscriptionBehind extends Error {
  override readonly name = 'SubscriptionBehind';
}

/** The configured event store cannot serve this database. Trying again will not help; the message says what will. */
export class StoreMisconfigured extends Error {
  override readonly name = 'StoreMisconfigured';
}

/** The event store did not answer. An append may have been stored all the same. */
export class StoreUnavailable extends Error {
  override readonly name = 'StoreUnavailable';
}
