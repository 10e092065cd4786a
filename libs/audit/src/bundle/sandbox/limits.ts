export interface SandboxLimits {
  readonly timeoutMs: number;
  readonly memoryMb: number;
  readonly outputCharacters: number;
}

const MAX_TIMEOUT_MS = 6 * 3_600_000;
/** All that the 32-bit QuickJS build can address. */
const MAX_MEMORY_MB = 2048;
const MAX_OUTPUT_CHARACTERS = 128_000_000;

/** The limits for a design whose JSON has this length. */
export function sandboxLimits(designCharacters: number): SandboxLimits {
  const thousands = Math.ceil(designCharacters / 1000);
  return {
    timeoutMs: Math.min(60_000 + 5000 * thousands, MAX_TIMEOUT_MS),
    memoryMb: Math.min(256 + 4 * thousands, MAX_MEMORY_MB),
    outputCharacters: Math.min(8_000_000 + 100_000 * thousands, MAX_OUTPUT_CHARACTERS),
  };
}
