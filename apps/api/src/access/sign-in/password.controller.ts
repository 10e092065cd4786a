import { Records } from '@lintel/read-models';
import { refuseAccount, refuseInput } from '@lintel/review';
import { Controller, HttpCode, Post, Req, Res, UseFilters, UseGuards } from '@nestjs/common';
import type { Request, Response } from 'express';
import { z } from 'zod';
import { Caller, CurrentCaller } from '../caller';
import { People } from '../people';
import { Public, SessionOnly } from '../requires';
import { AuthRefusal, AuthRefusalFilter, orThrow, readBody, SameOriginGuard } from './http';
import { PasswordCheck } from './password-check';
import { passwordProblems, replacePassword } from './passwords';
import { Resets } from './resets';
import { Sessions, type Session } from './sessions';

const NEW_PASSWORD = { password: z.string(), cookie: z.boolean().optional() };
const CHANGE = z.object({ current: z.string(), ...NEW_PASSWORD });
const REQUEST = z.object({ email: z.string() });
const CONFIRM = z.object({ token: z.string(), ...NEW_PASSWORD });

@Controller('auth')
@UseGuards(SameOriginGuard)
@UseFilters(AuthRefusalFilter)
export class PasswordController {
  constructor(
    private readonly records: Records,
    private readonly people: People,
    private readonly passwords: PasswordCheck,
    private readonly resets: Resets,
    private readonly sessions: Sessions,
  ) {}

  @Post('password')
  @HttpCode(200)
  @SessionOnly()
  async change(
    @Req() request: Request,
    @Res({ passthrough: true }) response: Response,
    @CurrentCaller() { principal }: Caller,
  ): Promise<Session> {
    const { current, password, cookie } = await readBody(request, CHANGE);
    const problems = passwordProblems(password);
    if (problems.length > 0) throw new AuthRefusal(refuseInput(problems));
    const email = (await this.people.contacts([principal.id]))[0]?.email;
    if (!email) throw new AuthRefusal(refuseAccount('password-wrong'));
    orThrow(await this.passwords.check({ email, password: current, address: request.ip }, 'password-wrong'));
    await replacePassword(this.records, principal.id, password);
    return this.sessions.start(principal.id, response, { cookie });
  }

  @Post('reset/request')
  @HttpCode(204)
  @Public()
  async requestReset(@Req() request: Request): Promise<void> {
    const { email } = await readBody(request, REQUEST);
    orThrow(await this.resets.request(email, request.ip));
  }

  @Post('reset/confirm')
  @HttpCode(200)
  @Public()
  async confirmReset(@Req() request: Request, @Res({ passthrough: true }) response: Response): Promise<Session> {
    const { token, password, cookie } = await readBody(request, CONFIRM);
    const { personId } = orThrow(await this.resets.confirm(token, password));
    return this.sessions.start(personId, response, { cookie });
  }
}
