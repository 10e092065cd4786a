import { refuseAccount, type Refused } from '@lintel/review';
import { Injectable } from '@nestjs/common';
import ipaddr from 'ipaddr.js';
import { normalEmail } from '../email';
import { People } from '../people';
import { isPassword } from './passwords';
import { Throttle, type Budget } from './throttle';

/** Wrong passwords in a window. One network alone cannot lock a person out everywhere. */
const FAILURES = { network: 100, emailFromNetwork: 10, email: 50 };

/** One IPv6 subscriber has a whole /64. */
export function networkOf(address = ''): string {
  if (!ipaddr.isValid(address)) return 'unknown';
  const parsed = ipaddr.process(address);
  return parsed.toByteArray().slice(0, 8).join('.');
}

/** The one place where a password is tried. It treats an unknown address exactly as it does a known one. */
@Injectable()
export class PasswordCheck {
  constructor(
    private readonly people: People,
    private readonly throttle: Throttle,
  ) {}

  async check(
    { email, password, address }: { email: string; password: string; address?: string },
    failure: 'sign-in-failed' | 'password-wrong',
  ): Promise<{ ok: true; personId: string } | Refused> {
    const network = networkOf(address);
    const budgets: Budget[] = [
      [`network ${network}`, FAILURES.network],
      [`pair ${network} ${normalEmail(email)}`, FAILURES.emailFromNetwork],
      [`email ${normalEmail(email)}`, FAILURES.email],
    ];
    const seconds = await this.throttle.spend(budgets);
    if (seconds > 0) return refuseAccount('too-many-attempts', { seconds });
    const account = await this.people.withEmail(email);
    if (!(await isPassword(password, account?.passwordHash)) || !account) return refuseAccount(failure);
    await this.throttle.refund(budgets);
    return { ok: true, personId: account.id };
  }
}
