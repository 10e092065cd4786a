import { hashOf, type Notice } from '@lintel/design';
import type { Warning } from './assessment';

/** One warning for each distinct notice, in the order raised. */
export function warningsOf(notices: readonly Notice[]): Warning[] {
  const warnings = new Map<string, Warning>();
  for (const { code, figures } of notices) {
    const fingerprint = hashOf({ code, figures });
    warnings.set(fingerprint, { code, figures, fingerprint });
  }
  return [...warnings.values()];
}
