import { refuse } from '@lintel/review';
import { Controller, Get, Logger, Req, Res, UseFilters, UseGuards } from '@nestjs/common';
import type { Request, Response } from 'express';
import { Settings } from '../../settings';
import { Cookie } from '../headers';
import { Public } from '../requires';
import { AuthRefusal, AuthRefusalFilter, SameOriginGuard } from './http';
import { ATTEMPT_MS, Oidc } from './oidc';
import { OidcAccounts } from './oidc-accounts';
import { Sessions } from './sessions';

const OWN_PATH = /^\/[!-~]{0,1000}$/;

/** A browser is sent through both routes, so they answer with redirects. */
@Public()
@Controller('auth/oidc')
@UseGuards(SameOriginGuard)
@UseFilters(AuthRefusalFilter)
export class OidcController {
  constructor(
    private readonly oidc: Oidc,
    private readonly accounts: OidcAccounts,
    private readonly sessions: Sessions,
    private readonly settings: Settings,
  ) {}

  @Get('start')
  async start(@Req() { query: { returnTo } }: Request, @Res() response: Response): Promise<void> {
    const { name, options } = this.cookie();
    const path = typeof returnTo === 'string' && OWN_PATH.test(returnTo) ? returnTo : '/';
    const begun = await this.oidc.begin(path).catch(logFailure);
    if (!begun) return this.goTo('/sign-in?error=oidc-failed', response);
    response.cookie(name, begun.secret, { ...options, maxAge: ATTEMPT_MS }).redirect(303, begun.url);
  }

  @Get('callback')
  async callback(@Req() { headers, originalUrl }: Request, @Res() response: Response): Promise<void> {
    const cookie = this.cookie();
    response.clearCookie(cookie.name, cookie.options);
    const { search } = new URL(originalUrl, this.settings.publicUrl);
    const finished = await this.oidc.finish(cookie.read(headers) ?? '', search).catch(logFailure);
    if (!finished) return this.goTo('/sign-in?error=oidc-failed', response);
    const found = await this.accounts.find(finished.identity);
    if (!found.ok) return this.goTo(`/sign-in?error=${found.refusal.code}`, response);
    await this.sessions.start(found.personId, response, { cookie: true });
    this.goTo(finished.returnTo, response);
  }

  private cookie(): Cookie {
    if (!this.oidc.configured) throw new AuthRefusal(refuse('not-found'));
    return new Cookie('oidc', this.settings.publicUrl);
  }

  /** Behind our own origin, even a path such as //elsewhere stays here. */
  private goTo(path: string, response: Response): void {
    response.redirect(303, this.settings.publicUrl + path);
  }
}

/** The message alone: the error's other fields may hold tokens. */
function logFailure({ message }: Error): undefined {
  new Logger('Accounts').warn(`OpenID Connect sign-in failed: ${message}`);
}
