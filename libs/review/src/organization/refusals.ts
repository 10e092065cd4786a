import type { Figures } from '@lintel/design';
import { refuse, type Refused } from '../decision';

export type AccountRefusalCode =
  | 'self-grant'
  | 'roles-conflict'
  | 'last-administrator'
  | 'not-a-member'
  | 'mail-not-sent'
  | 'sign-in-failed'
  | 'password-wrong'
  | 'too-many-attempts'
  | 'link-invalid'
  | 'too-many-tokens'
  | 'request-cross-origin'
  | 'request-malformed'
  | 'request-too-large'
  | 'oidc-failed'
  | 'oidc-email-unverified'
  | 'oidc-not-invited';

export function refuseAccount(code: AccountRefusalCode, figures?: Figures): Refused {
  return refuse(code, figures);
}
