import { refuse } from '@lintel/review';
import { Controller, Get, HttpCode, Post, Req, Res, UseFilters, UseGuards } from '@nestjs/common';
import type { Request, Response } from 'express';
import { z } from 'zod';
import { Mailer } from '../../notifications/mailer';
import { Accounts } from '../accounts';
import { Public } from '../requires';
import { AuthRefusal, AuthRefusalFilter, orThrow, readBody, SameOriginGuard } from './http';
import { Oidc } from './oidc';
import { PasswordCheck } from './password-check';
import { Sessions, type Session } from './sessions';

const SIGN_IN = z.object({ email: z.string(), password: z.string(), cookie: z.boolean().optional() });
const DEMO = z.object({ role: z.string(), cookie: z.boolean().optional() });

@Public()
@Controller('auth')
@UseGuards(SameOriginGuard)
@UseFilters(AuthRefusalFilter)
export class SessionController {
  constructor(
    private readonly accounts: Accounts,
    private readonly passwords: PasswordCheck,
    private readonly sessions: Sessions,
    private readonly mailer: Mailer,
    private readonly oidc: Oidc,
  ) {}

  /** What a sign-in page should offer. */
  @Get('methods')
  async methods(
    @Req() request: Request,
  ): Promise<Record<'password' | 'reset' | 'oidc' | 'demo' | 'signedIn', boolean>> {
    const signedIn = (await this.accounts.identify(request.headers)) !== undefined;
    return {
      password: true,
      reset: this.mailer.configured,
      oidc: this.oidc.configured,
      demo: this.accounts.demo,
      signedIn,
    };
  }

  @Post('sign-in')
  @HttpCode(200)
  async signIn(@Req() request: Request, @Res({ passthrough: true }) response: Response): Promise<Session> {
    const { cookie, ...given } = await readBody(request, SIGN_IN);
    const { personId } = orThrow(await this.passwords.check({ ...given, address: request.ip }, 'sign-in-failed'));
    return this.sessions.start(personId, response, { cookie });
  }

  @Post('demo')
  @HttpCode(200)
  async demo(@Req() request: Request, @Res({ passthrough: true }) response: Response): Promise<Session> {
    const { role, cookie } = await readBody(request, DEMO);
    const caller = await this.accounts.identify({}, `demo-${role.toLowerCase()}`);
    if (!caller?.credential?.demo) throw new AuthRefusal(refuse('not-found'));
    return this.sessions.start(caller.principal.id, response, { cookie, demo: true });
  }

  @Post('sign-out')
  @HttpCode(204)
  async signOut(@Req() request: Request, @Res({ passthrough: true }) response: Response): Promise<void> {
    await this.sessions.end(await this.accounts.identify(request.headers), response);
  }
}
