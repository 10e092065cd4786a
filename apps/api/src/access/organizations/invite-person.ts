import { randomUUID } from 'node:crypto';
import { sha256 } from '@lintel/event-store';
import { describeNotice, type Language } from '@lintel/messages';
import { ORGANIZATIONS, Records } from '@lintel/read-models';
import {
  decideGrant,
  managerOf,
  nameProblems,
  refuse,
  refuseAccount,
  refuseInput,
  type Refused,
  type Role,
} from '@lintel/review';
import { Logger } from '@nestjs/common';
import { Args, Field, ID, InputType, Mutation, ObjectType, Resolver } from '@nestjs/graphql';
import { orRefusal, refusalView } from '../../graphql/refusal';
import { Mailer } from '../../notifications/mailer';
import { Settings } from '../../settings';
import { Caller, CurrentCaller } from '../caller';
import { emailProblems, normalEmail } from '../email';
import { LanguageEnum } from '../enums';
import { People } from '../people';
import { RoleEnum } from '../person';
import { Requires } from '../requires';
import { newSecret } from '../secret';
import { Throttle } from '../sign-in/throttle';
import { InvitationView } from './organization.view';

const DAYS = 7;
const INVITATIONS_IN_A_WINDOW = 200;

const SAVE = `
  INSERT INTO invitations (hash, id, email, name, language, organization_id, role, invited_by, mailed, expires_at)
  VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10) ON CONFLICT (email, organization_id, role)
  DO UPDATE SET hash = $1, id = $2, name = $4, language = $5, invited_by = $8, mailed = $9, expires_at = $10`;

@InputType()
class InvitePersonInput {
  @Field(() => ID) organizationId!: string;
  @Field(() => RoleEnum) role!: Role;
  @Field(() => String) email!: string;
  @Field(() => String) name!: string;
  @Field(() => LanguageEnum, { defaultValue: 'en' }) language!: Language;
}

@ObjectType('SentInvitation')
class SentInvitationView {
  @Field(() => InvitationView) invitation!: InvitationView;
  @Field(() => String, { nullable: true, description: 'Only on a server without email: pass it on yourself.' })
  link?: string;
}

const InvitePersonResult = orRefusal('InvitePersonResult', SentInvitationView);

@Resolver()
export class InvitePersonResolver {
  constructor(
    private readonly records: Records,
    private readonly people: People,
    private readonly throttle: Throttle,
    private readonly mailer: Mailer,
    private readonly settings: Settings,
  ) {}

  @Mutation(() => InvitePersonResult, { description: 'Offers a role. Inviting again voids the earlier link.' })
  @Requires('people:manage')
  async invitePerson(
    @Args('input') input: InvitePersonInput,
    @CurrentCaller() caller: Caller,
  ): Promise<typeof InvitePersonResult> {
    const checked = await this.check(input, caller);
    const sent = checked.ok ? await this.send(input, checked.organizationName, caller.principal.id) : checked;
    return 'refusal' in sent ? refusalView(sent.refusal, caller.language) : sent;
  }

  private async check(
    { organizationId, role, email, name }: InvitePersonInput,
    { principal }: Caller,
  ): Promise<{ ok: true; organizationName: string } | Refused> {
    if (!managerOf(principal, organizationId)) return refuse('forbidden');
    const { state } = await this.records.load(ORGANIZATIONS, organizationId);
    if (!state) return refuse('not-found');
    const problems = [...emailProblems(email), ...nameProblems('name', name)];
    if (problems.length > 0) return refuseInput(problems);
    const personId = (await this.people.withEmail(email))?.id ?? randomUUID();
    const decision = decideGrant(state, { personId, role }, principal.id);
    if (!decision.ok) return decision;
    if (decision.events.length === 0) return refuse('already-exists');
    const seconds = await this.throttle.spend([[`invite ${principal.id}`, INVITATIONS_IN_A_WINDOW]]);
    return seconds > 0 ? refuseAccount('too-many-attempts', { seconds }) : { ok: true, organizationName: state.name };
  }

  private async send(
    input: InvitePersonInput,
    organization: string,
    by: string,
  ): Promise<SentInvitationView | Refused> {
    const { organizationId, role, name, language } = input;
    const { pool } = this.records.database;
    const [id, token, email, mailed] = [randomUUID(), newSecret(), normalEmail(input.email), this.mailer.configured];
    const expiresAt = new Date(Date.now() + DAYS * 86_400_000).toISOString();
    await pool.query('DELETE FROM invitations WHERE expires_at < now()');
    await pool.query(SAVE, [sha256(token), id, email, name, language, organizationId, role, by, mailed, expiresAt]);
    const invitation = { id, email, name, role, expiresAt };
    const link = `${this.settings.publicUrl}/invitation#${token}`;
    if (!mailed) return { invitation, link };

    const roleName = describeNotice({ code: `account-role-${role}`, figures: {} }, language);
    const figures = { name, organization, role: roleName, link, days: DAYS };
    try {
      await this.mailer.send({
        to: email,
        subject: describeNotice({ code: 'invitation-mail-subject', figures }, language),
        text: describeNotice({ code: 'invitation-mail-text', figures }, language),
      });
      return { invitation };
    } catch (error) {
      new Logger('Accounts').error(`No invitation went out: ${(error as NodeJS.ErrnoException).code}`);
      await pool.query('DELETE FROM invitations WHERE id = $1', [id]);
      return refuseAccount('mail-not-sent');
    }
  }
}
