import { nameProblems, refuseAccount, refuseInput, type Refused } from '@lintel/review';
import { Controller, HttpCode, Post, Req, Res, UseFilters, UseGuards } from '@nestjs/common';
import type { Request, Response } from 'express';
import { z } from 'zod';
import { Accounts } from '../accounts';
import { Invitations, type OpenInvitation } from '../organizations/invitations';
import { People } from '../people';
import { Public } from '../requires';
import { AuthRefusalFilter, orThrow, readBody, SameOriginGuard } from './http';
import { PasswordCheck } from './password-check';
import { hashPassword, passwordProblems } from './passwords';
import { Sessions, type Session } from './sessions';

const PREVIEW = z.object({ token: z.string() });
const ACCEPT = PREVIEW.extend({
  password: z.string().default(''),
  name: z.string().optional(),
  cookie: z.boolean().optional(),
});

type Preview = Record<'email' | 'name' | 'language' | 'organization' | 'role', string> & { hasAccount: boolean };

@Public()
@Controller('auth/invitation')
@UseGuards(SameOriginGuard)
@UseFilters(AuthRefusalFilter)
export class InvitationController {
  constructor(
    private readonly invitations: Invitations,
    private readonly accounts: Accounts,
    private readonly people: People,
    private readonly passwords: PasswordCheck,
    private readonly sessions: Sessions,
  ) {}

  @Post('preview')
  @HttpCode(200)
  async preview(@Req() request: Request): Promise<Preview> {
    const { token } = await readBody(request, PREVIEW);
    const { email, name, language, role, organizationName } = orThrow(await this.invitations.open(token));
    const hasAccount = (await this.people.withEmail(email)) !== undefined;
    return { email, name, language, organization: organizationName, role: role.toUpperCase(), hasAccount };
  }

  @Post('accept')
  @HttpCode(200)
  async accept(@Req() request: Request, @Res({ passthrough: true }) response: Response): Promise<Session> {
    const { token, cookie, ...given } = await readBody(request, ACCEPT);
    const invitation = orThrow(await this.invitations.open(token));
    const { personId } = orThrow(await this.invitee(invitation, given, request));
    orThrow(await this.invitations.accept(invitation, personId));
    return this.sessions.start(personId, response, { cookie });
  }

  /** A link never opens an account that exists: its owner must be signed in, or give its password. */
  private async invitee(
    { email, language, mailed, name: invitedName }: OpenInvitation,
    { password, name = invitedName }: { password: string; name?: string },
    { headers, ip }: Request,
  ): Promise<{ ok: true; personId: string } | Refused> {
    const account = await this.people.withEmail(email);
    if (account) {
      const principal = (await this.accounts.identify(headers))?.principal;
      if (principal?.id === account.id && !principal.scopes) return { ok: true, personId: account.id };
      return this.passwords.check({ email, password, address: ip }, 'password-wrong');
    }
    const problems = [...nameProblems('name', name), ...passwordProblems(password)];
    if (problems.length > 0) return refuseInput(problems);
    const passwordHash = await hashPassword(password);
    const personId = await this.people.create({ name, email, language, emailVerified: mailed, passwordHash });
    return personId === undefined ? refuseAccount('link-invalid') : { ok: true, personId };
  }
}
