import { randomBytes } from 'node:crypto';

/** 256 random bits, so a plain SHA-256 is enough to store it by. The prefix lets a secret scanner find a leak. */
export function newSecret(): string {
  return `lintel_${randomBytes(32).toString('base64url')}`;
}
