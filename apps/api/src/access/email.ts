import type { Problem } from '@lintel/design';
import { z } from 'zod';

/** RFC 5321, 4.5.3.1.3, less the angle brackets. */
const MAX_LENGTH = 254;

export function normalEmail(email: string): string {
  return email.trim().toLowerCase();
}

/** ASCII only, so that no look-alike lowers into someone else's address. */
export function emailProblems(email: string): Problem[] {
  const valid = email.length <= MAX_LENGTH && z.regexes.html5Email.test(email.trim());
  return valid ? [] : [{ code: 'email-malformed', figures: {}, path: ['email'] }];
}
