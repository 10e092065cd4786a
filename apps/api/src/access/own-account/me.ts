import type { Language } from '@lintel/messages';
import { OrganizationRow, Records } from '@lintel/read-models';
import { nameProblems, refuseInput } from '@lintel/review';
import { Args, Field, ID, InputType, Mutation, ObjectType, Query, Resolver } from '@nestjs/graphql';
import { In } from 'typeorm';
import { orRefusal, refusalView } from '../../graphql/refusal';
import { Caller, CurrentCaller } from '../caller';
import { LanguageEnum, OrganizationKindEnum } from '../enums';
import { People } from '../people';
import { PersonView, RoleEnum } from '../person';
import { SessionOnly, SignedIn } from '../requires';

@ObjectType('Grant')
class GrantView {
  @Field(() => RoleEnum) role!: string;
  @Field(() => ID) organizationId!: string;
  @Field(() => String) organizationName!: string;
  @Field(() => OrganizationKindEnum) organizationKind!: string;
}

@ObjectType('Me')
class MeView {
  @Field(() => PersonView) person!: PersonView;
  @Field(() => String, { nullable: true }) email?: string | null;
  @Field(() => LanguageEnum, { description: 'Of email, and of answers when Accept-Language names neither.' })
  language!: Language;
  @Field(() => [GrantView]) grants!: readonly GrantView[];
}

@InputType({ description: 'What is left out stays as it is.' })
class ChangeProfileInput {
  @Field(() => String, { nullable: true }) name?: string | null;
  @Field(() => LanguageEnum, { nullable: true }) language?: Language | null;
}

const MeResult = orRefusal('MeResult', MeView);

@Resolver()
export class MeResolver {
  constructor(
    private readonly records: Records,
    private readonly people: People,
  ) {}

  @Query(() => MeView, { description: 'The holder of the session or token.' })
  @SignedIn()
  async me(@CurrentCaller() caller: Caller): Promise<MeView> {
    const { id, grants } = caller.principal;
    const contact = await this.people.contact(id, caller);
    const ids = In(grants.map(({ organizationId }) => organizationId));
    const organizations = await this.records.database.dataSource.manager.findBy(OrganizationRow, { id: ids });
    return {
      person: { id },
      email: contact?.email,
      language: contact?.language ?? caller.language,
      grants: grants.flatMap((grant) =>
        organizations
          .filter((organization) => organization.id === grant.organizationId)
          .map(({ kind, state }) => ({ ...grant, organizationKind: kind, organizationName: state.name })),
      ),
    };
  }

  @Mutation(() => MeResult)
  @SessionOnly()
  async changeProfile(
    @Args('input') input: ChangeProfileInput,
    @CurrentCaller() caller: Caller,
  ): Promise<typeof MeResult> {
    const problems = typeof input.name === 'string' ? nameProblems('name', input.name) : [];
    if (problems.length > 0) return refusalView(refuseInput(problems).refusal, caller.language);
    await this.people.change(caller.principal.id, input);
    return this.me(caller);
  }
}
