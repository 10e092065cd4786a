const PATIENCE_MS = 3000;

/** Undefined if the work fails or hangs. A probe must answer even when the database does not. */
export function ifAnswered<Value>(work: Promise<Value>): Promise<Value | undefined> {
  return new Promise((resolve) => {
    const timer = setTimeout(() => resolve(undefined), PATIENCE_MS);
    void work.then(resolve, () => resolve(undefined)).finally(() => clearTimeout(timer));
  });
}
